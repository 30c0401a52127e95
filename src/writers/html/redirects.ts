import type { SiteRedirect } from "../../model/site.js";
import type { SiteUrls } from "../../site/urls.js";
import { escapeHtml } from "../code/escape.js";

// Only a script can carry the anchor over; the refresh is for readers without one.
const SCRIPT =
  "<script>{let u=new URL(document.links[0].href);u.search||=location.search;u.hash=location.hash||u.hash;location.replace(u)}</script>";

export function redirectPage({ from, to }: SiteRedirect, urls: SiteUrls): string {
  const up = "../".repeat(from.split("/").length - 1) || "./";
  const url = escapeHtml(typeof to === "string" ? to : up + urls.address(to));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<link rel="canonical" href="${url.replace(/#.*/, "")}">
<title>This page has moved</title>
<link rel="icon" href="data:,">
<noscript><meta http-equiv="refresh" content="0; url=${url}"></noscript>
<p>This page has moved to <a href="${url}">a new address</a>.</p>
${SCRIPT}
</html>
`;
}
