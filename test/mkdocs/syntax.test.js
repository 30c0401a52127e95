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
