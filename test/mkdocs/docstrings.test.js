import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { decodeInventory } from "#src/site/inventory.js";
import { assertHas, builtSite, textOf } from "../html/site-files.js";
import { project, temporaryFolder, writeFiles } from "../support/project.js";
import { LIBRARY, PLUGINS } from "./library.js";
import { findingsOf, plainHtml } from "./support.js";

const SETTINGS = { "mkdocs.yml": `site_name: Box\n${PLUGINS}` };

const site = await builtSite({
  ...SETTINGS,
  ...LIBRARY,
  "docs/index.md":
    "# Box\n\n[a][box.pack], [box.Crate.shut][], [b][box.core.pack(size)], [Start][box--start], x[0][1]\n\n[c][box.pakc]\n\n::: box.gone\n",
});
const page = (name) => plainHtml(site.read(`${name}/index.html`));
const shown = (name) =>
  Array.from(page(name).matchAll(/<section class="docstring" id="([^"]*)"/g), ([, id]) =>
    id.replace(/.*\./, ""),
  );

test("the options choose the members, and their order", () => {
  assert.deepEqual(shown("all"), ["Crate", "size", "__init__", "shut", "pack"]);
  assert.deepEqual(shown("quoted"), ["weigh"]);
  assert.deepEqual(shown("chosen"), ["Crate", "shut", "weigh"]);
  assert.deepEqual(shown("merged"), ["Crate", "size", "shut", "open"]);
  assert.deepEqual(shown("deep"), [
    "Crate",
    "size",
    "shut",
    "pack",
    "core",
    "Crate",
    "size",
    "shut",
    "pack",
    "styles",
    "sphinx",
  ]);
  assertHas(textOf(page("merged")), "Bases: Base", "A crate.\nMakes one.");
  assertHas(page("headed"), 'id="box.core-functions"', 'id="box.core.pack(*things)"');
  assert.doesNotMatch(page("headed"), /ValueError/);
});

test("each style shows its parameters as a list", () => {
  for (const name of ["all", "numpy", "sphinx"])
    assertHas(
      page(name),
      "Parameters</p><ul><li><strong><code>size</code></strong> (<code>int</code>) – In litres.</li>",
    );
  assertHas(textOf(page("all")), "tight (bool, default False) – No air.", "ValueError – If it is too small.");
});

test("readers see no doctest flag and no <BLANKLINE>", () => {
  assertHas(textOf(page("all")), '>>> print("a\\n\\nb")\na\n\nb');
});

test("references lead to docstrings, parameters and headings, and a wrong name is reported", () => {
  assertHas(
    site.read("index.html"),
    'href="all/#box.pack">a',
    'href="all/#box.Crate.shut">box.Crate.shut',
    'href="headed/#box.core.pack(size)">b',
    'href="all/#box--start">Start',
    "x[0][1]",
  );
  assert.deepEqual(findingsOf(site.report), [
    "docs/index.md:5 warning reference",
    "docs/index.md:7 warning docs-block",
  ]);
  assert.match(site.report.diagnostics[0].help, /"box.pack"/);
});

test("objects.inv has each name under which a definition can be imported", () => {
  const names = decodeInventory(site.bytes(".docmend/site/objects.inv")).map(({ name }) => name);
  for (const name of ["box.pack", "box.core.pack", "box.Crate.weigh", "box.core.Base.weigh"])
    assert.ok(names.includes(name), name);
});

test("an installed package is read without being run or judged", async () => {
  const outside = temporaryFolder();
  writeFiles(outside, { "linked.py": '"""The secret."""\n' });
  const packages = ".venv/lib/python3.12/site-packages";
  const made = project({
    ...SETTINGS,
    "docs/index.md": "# Box\n\n::: tape\n\n::: linked\n",
    [`${packages}/tape/__init__.py`]: 'raise SystemExit\nfrom ._roll import cut\n__all__ = ["cut"]\n',
    [`${packages}/tape/_roll.py`]: 'def cut():\n    """Cuts [it](gone.md), {% as %} [a][b.c] does."""\n',
  });
  symlinkSync(join(outside, "linked.py"), join(made.root, packages, "linked.py"));
  const report = await made.build("--no-doctest");
  assert.deepEqual(findingsOf(report), ["docs/index.md:5 warning unrendered"]);
  assert.match(report.diagnostics[0].message, /packages that are not installed \(linked\)/);
  const html = made.read(".docmend/site/index.html");
  assertHas(html, 'id="tape.cut"', "Cuts ");
  assert.doesNotMatch(html, /secret|docstring-source/);
});
