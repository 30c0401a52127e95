// The small pages that a deploy writes itself.
import { SCRIPT } from "../names.js";
import { addressOf } from "./addresses.js";

/** Starts each of them. A file without it is someone else's. */
const MARK =
  "<!doctype html>\n<!-- Written by docmend at each deploy. Remove this line to keep your own version. -->\n";

export const isOurPage = (html: string | undefined): boolean =>
  html?.includes("<!-- Written by docmend at each deploy.") ?? false;

const page = (title: string, head: string, body: string): string => `${MARK}<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
${head}
<main>${body}</main>
</html>
`;

/** The page at `from` that leads to the file `to`, keeping query and fragment. Both are paths from the site's top. */
export function redirectPage(from: string, to: string): string {
  const href = ("../".repeat(from.split("/").length - 1) || "./") + addressOf(to);
  const head = `<script>location.replace("${href}" + location.search + location.hash)</script>
<noscript><meta http-equiv="refresh" content="0; url=${href}"></noscript>`;
  return page("Redirecting", head, `<a href="${href}">Continue to ${addressOf(to)}</a>`);
}

/** Pages serves it at any depth, so its links start from the host's root. The script forwards what has only moved. */
export function notFoundPage(siteUrl: string): string {
  const top = new URL(siteUrl).pathname.replaceAll("&", "&amp;");
  const head = `<meta name="robots" content="noindex">
<style>main { font: 1.1rem/1.6 system-ui, sans-serif; max-width: 36rem; margin: 20vh auto; padding: 0 1.5rem }</style>
<script defer src="${top}${SCRIPT}" data-not-found></script>`;
  const body = `<h1>Page not found</h1>
<p>There is no page at this address. It may have moved, or belong to another version.</p>
<ul id="docmend-elsewhere"><li><a href="${top}">Start of the documentation</a></li></ul>`;
  return page("Page not found", head, body);
}
