import assert from "node:assert/strict";
import { test } from "node:test";
import { needsPackages } from "../python/support.js";
import { project } from "../support/project.js";
import { SITE } from "./sites.js";
import { failedUnderDocmend, failedUnderSphinx, staleIn } from "./support.js";

test(
  "the errors are the examples that Sphinx fails, and Sphinx passes the fixes",
  needsPackages("sphinx", "myst_parser"),
  async () => {
    const docs = project(SITE);
    assert.deepEqual(await failedUnderSphinx(docs), staleIn(SITE));
    const report = await docs.check();
    assert.deepEqual(failedUnderDocmend(report, docs), staleIn(SITE));
    const warnings = report.diagnostics.filter(({ severity }) => severity === "warning");
    assert.deepEqual(
      warnings.map(({ file, line }) => `${file}:${line}`),
      ["docs/drafts/old.rst:1"],
    );

    await docs.fix();
    assert.deepEqual(await failedUnderSphinx(docs), []);
    for (const [path, before] of Object.entries(SITE).filter(([name]) => !name.includes("drafts"))) {
      const escaped = before.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
      assert.match(
        docs.read(path),
        new RegExp(`^${escaped.replaceAll("WRONG", "[^>]{1,40}?(?:<BLANKLINE>[^>]{1,20}?)?")}$`),
        path,
      );
    }
    assert.match(docs.read("docs/windows.rst"), /\r\né\r\nb\r\n$/);
  },
);
