// The small pages that a deploy writes itself.
import { SCRIPT } from "../../model/deploy-names.js";
import { addressOf } from "./addresses.js";

const MARK = "<!-- Written by docmend at each deploy.";

/** A file without the mark is someone else's. */
export const isOurPage = (text: string | undefined): boolean => text?.includes(MARK) ?? false;

/** The mark goes after the doctype or the XML declaration. */
export const marked = (text: string): string =>
  text.replace(">", `>\n${MARK} Remove this line to keep your own version. -->`);

const page = (title: string, head: string, body: string): string =>
  marked(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
${head}
<main>${body}</main>
</html>
`);

/** The page at `from` that leads to the file `to`, keeping query and fragment. Both are paths from the site's top. */
export function redirectPage(from: string, to: string): string {
  const href = ("../".repeat(from.split("/").length - 1) || "./") + addressOf(to);
  const head = `<script>location.replace("${href}" + location.search + location.hash)</script>
<noscript><meta http-equiv="refresh" content="0; url=${href}"></noscript>`;
  return page("Redirecting", head, `<a href="${href}">Continue to ${addressOf(to)}</a>`);
}

/** It is served at any depth, so `top` is a path from the host's root. The script forwards what has only moved. */
export function plainNotFoundPage(top: string): string {
  const head = `<meta name="robots" content="noindex">
<style>main { font: 1.1rem/1.6 system-ui, sans-serif; max-width: 36rem; margin: 20vh auto; padding: 0 1.5rem }</style>
<script defer src="${top}${SCRIPT}" data-not-found></script>`;
  const body = `<article><h1>Page not found</h1>
<p>There is no page at this address. Go to the <a href="${top}">start of the documentation</a>.</p></article>`;
  return page("Page not found", head, body);
}
