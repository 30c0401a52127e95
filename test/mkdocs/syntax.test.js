import assert from "node:assert/strict";
import { test } from "node:test";
import { builtSite } from "../html/site-files.js";
import { EXTENSIONS, PAGES } from "./pages.js";
import { findingsOf, plainHtml, testPages } from "./support.js";

const site = await testPages({ "mkdocs.yml": `site_name: Box\n${EXTENSIONS}` }, PAGES);

test("none of these pages has a finding", () => assert.deepEqual(findingsOf(site.report), []));

test("syntax whose extension is off stays text, and each kind gets one warning with its count", async () => {
  const { report, read } = await builtSite({
    "mkdocs.yml": "site_name: Box\n",
    "docs/index.md": "# Box\n\n==a== 1~5 or 6~9 [b](b.md){ .wide }\n\n::: box.Lid\n",
    "docs/b.md": "# B\n\n::: box.Box\n\n```mermaid\ngraph\n```\n",
  });
  assert.match(plainHtml(read("index.html")), /==a== 1<span>~5 or 6~<\/span>9/);
  assert.deepEqual(findingsOf(report), [
    "docs/b.md:3 warning unrendered",
    "docs/b.md:5 warning unrendered",
    "docs/index.md:3 warning unrendered",
  ]);
  assert.match(
    report.diagnostics[0].message,
    /::: blocks \(::: box.Box, ::: box.Lid\).*the first of 2 places/,
  );
  for (const { help } of report.diagnostics) assert.match(help, /set `builder`/);
});

test("tabs and headings get their anchors from the site's own slugify", async () => {
  const slugify = "slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } }";
  const { report, read } = await builtSite({
    "mkdocs.yml": `site_name: Box\nmarkdown_extensions:\n  - toc: { ${slugify} }\n  - pymdownx.tabbed: { combine_header_slug: true, ${slugify} }\n`,
    "docs/index.md":
      '## Café & tea\n\n=== "With pip"\n    [a](#café--tea-with-pip_1)\n\n=== "With pip"\n    b\n',
  });
  assert.deepEqual(findingsOf(report), []);
  assert.match(read("index.html"), /id="café--tea".*id="café--tea-with-pip".*id="café--tea-with-pip_1"/s);
});
