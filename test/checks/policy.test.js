import assert from "node:assert/strict";
import { test } from "node:test";
import { lines, places, project } from "../support/project.js";
import { siteOf } from "../support/site.js";

test("warnonly takes rule names, Documenter's classes, and true", async () => {
  const severities = async (warnonly) => {
    const { report } = await siteOf({
      "docmend.yml": `warnonly: ${warnonly}\n`,
      "docs/index.md": "[a](b.md) [c](@ref) d[^1]\n",
    });
    return report()
      .diagnostics.map(({ severity }) => severity[0])
      .join("");
  };
  assert.equal(await severities("[reference]"), "ewe");
  assert.equal(await severities("[cross_references, missing_docs]"), "wwe");
  assert.equal(await severities("true"), "www");
});

test("an unknown rule under warnonly is a configuration error with the nearest name", async () => {
  const { status, stdout, stderr } = await project({
    "docmend.yml": "warnonly: [link, refrence]\n",
    "README.md": "",
  }).docmend("check");
  assert.equal(status, 2);
  assert.match(stdout + stderr, /docmend\.yml:1:18/);
  assert.match(stdout + stderr, /The closest is "reference"/);
});

test("a comment silences the rules that it names, at one place", async () => {
  const { report } = await siteOf({
    "a.py": lines(
      "def f():",
      "    # docmend-ignore reference",
      '    """Does.',
      "",
      "    [`gone`](@ref)",
      '    """',
      "def g():",
      '    """[`gone`](@ref)"""',
    ),
    "b.js": lines(
      "// docmend-ignore cross_references",
      "/**",
      " * [`gone`](@ref)",
      " */",
      "export function h() {}",
    ),
    "docs/all.md": "[a](gone.md)\n\n<!-- docmend-ignore-file link -->\n",
    "docs/index.md": lines(
      "[a](gone.md) b[^1] <!-- docmend-ignore link, footnote -->",
      "[a](gone.md) <!-- docmend-ignore footnote -->",
      "",
      "<!-- docmend-ignore link -->",
      "",
      "[a](gone.md)",
      "[a](gone.md) `<!-- docmend-ignore link -->`",
      "",
      "<!-- docmend-ignore docs-block -->",
      "```@docs",
      "a.gone",
      "```",
    ),
  });
  assert.deepEqual(places(report()), [
    "a.py:8:8 reference",
    "docs/index.md:2:1 link",
    "docs/index.md:7:1 link",
  ]);
});
