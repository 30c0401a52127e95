// Many small pages in one build, each held to the HTML that it must give.
import assert from "node:assert/strict";
import { test } from "node:test";
import { articleOf, builtSite } from "../html/site-files.js";

/** Without permalinks, the colours of code, and the attributes that only the theme needs. */
export const plainHtml = (html) =>
  articleOf(html)
    .replace(/<a class="permalink".*?<\/a>|<!---->|^<article>/g, "")
    .replace(/<pre.*?<\/pre>/gs, (code) => code.replace(/<\/?(span|code)[^>]*>/g, ""))
    .replace(/ (tabindex|role|aria-label|loading|decoding|name|value|type)="[^"]*"| class="unbroken"/g, "")
    .replace(/>\n+</g, "><")
    .trim();

/** `cases` maps what is tested to its Markdown, and then the pieces that its page must have. */
export async function testPages(files, cases) {
  const entries = Object.entries(cases);
  const site = await builtSite({
    "docs/index.md": "# Home\n",
    ...files,
    ...Object.fromEntries(entries.map(([, [markdown]], at) => [`docs/p${at}.md`, `${markdown}\n`])),
  });
  for (const [at, [name, [, ...pieces]]] of entries.entries())
    test(name, () => {
      const html = plainHtml(site.read(`p${at}/index.html`));
      for (const piece of pieces) assert.ok(html.includes(piece), `no ${piece} in:\n${html}`);
    });
  return site;
}

/** The text of each link in a page's menu, and of each group. */
export const menuOf = (html) =>
  /<nav class="sidebar".*?<\/nav>/s
    .exec(html)[0]
    .replace(/<ul>/g, "(")
    .replace(/<\/ul>/g, ")")
    .replace(/<\/li><li/g, ", <")
    .replace(/<[^>]*>/g, "");

export const redirectOf = (html) => /url=([^"]*)"/.exec(html)?.[1];

/** `file:line severity rule` for each finding. */
export const findingsOf = ({ diagnostics }) =>
  diagnostics.map(({ file, line, severity, rule }) => `${file}:${line} ${severity} ${rule}`);
