import assert from "node:assert/strict";
import { test } from "node:test";
import { lines, places, project } from "../support/project.js";
import { REPOSITORY, siteOf, targetOf } from "../support/site.js";

const R15 = lines(
  "# A header comment,",
  "# two lines long.",
  "",
  "def lid():",
  '    """Close the box.',
  "",
  "    Opposite of [`unlid`](@ref).",
  '    """',
);
const R28 = lines("# Linux", "## Setup", "# Windows", "## Setup", "");

test("R15: a broken reference in a docstring is one error there, however many pages include it", async () => {
  const made = project({ "r15.py": R15 });
  assert.deepEqual(places(await made.check()), ["r15.py:7:17 reference"]);
  made.write({
    "docs/a.md": "```@docs\nr15.lid\n```\n",
    "docs/b.md": "\n```@docs; canonical=false\nr15.lid\n```\n",
  });
  const report = await made.check();
  assert.deepEqual(places(report), ["r15.py:7:17 reference"]);
  const [{ message, help, related }] = report.diagnostics;
  assert.match(message, /"unlid".*in the docstring of r15\.lid$/);
  assert.equal(help, 'The closest is "lid".');
  assert.deepEqual(
    related.map(({ file, line }) => `${file}:${line}`),
    ["docs/a.md:2", "docs/b.md:3"],
  );
});

test("R28: a reference to a repeated heading is ambiguous, even if a function has that name", async () => {
  const files = { "a.py": 'def Setup():\n    """Sets up."""\n', "docs/api.md": "```@docs\na.Setup\n```\n" };
  const { report } = await siteOf({ ...files, "docs/r28.md": `${R28}See [Setup](@ref).\n` });
  assert.deepEqual(places(report()), ["docs/r28.md:6:5 reference"]);
  assert.deepEqual(
    report().diagnostics[0].related.map(({ line }) => line),
    [2, 4],
  );

  const without = await siteOf({ ...files, "docs/r28.md": R28 });
  assert.deepEqual(places(without.report()), []);
  assert.deepEqual(
    without.page("r28.md").outline.map(({ id }) => id),
    ["setup", "windows", "setup-1"],
  );
});

test("@ref resolves in every form", async () => {
  const cases = {
    "[On Something](@ref)": "more.md#on-something",
    '[text](@ref "On Something")': "more.md#on-something",
    "[text](@ref On-Something)": "more.md#on-something",
    "[text](@ref On Something)": "more.md#on-something",
    "[text](@ref\nnamed)": "more.md#named",
    "[text](@ref spot)": "more.md#spot",
    "[`box.lid`](@ref)": "more.md#box.lid",
    "[the lid](@ref box.lid)": "more.md#box.lid",
    "[#42](@ref)": `${REPOSITORY.url}/issues/42`,
  };
  const { nodes, report } = await siteOf({
    "box.py": 'def lid():\n    """Closes."""\n',
    "docs/index.md": Object.keys(cases).join("\n\n"),
    "docs/more.md": lines(
      "# On Something",
      "## named",
      "## [Other](@id named)",
      "A [word](@id spot).",
      "```@docs",
      "box.lid",
      "```",
    ),
  });
  assert.deepEqual(places(report()), []);
  assert.deepEqual(nodes("index.md", "link").map(targetOf), Object.values(cases));
  assert.deepEqual(
    nodes("more.md", "link", "anchor").map(({ id }) => id),
    ["spot"],
  );
});

test("an unresolved reference says why, and becomes its text", async () => {
  const { nodes, report } = await siteOf({
    "box.py": lines("def lid():", '    """Closes."""', "def bare(): pass"),
    "docs/index.md": lines(
      "# Getting started",
      "[Geting started](@ref) [`box.lid`](@ref)",
      "[`box.bare`](@ref) [a](@rf)",
    ),
  });
  assert.deepEqual(
    places(report()),
    ["2:1", "2:24", "3:1", "3:20"].map((place) => `docs/index.md:${place} reference`),
  );
  const [title, unshown, bare] = report().diagnostics;
  assert.equal(title.help, 'The closest is "Getting started".');
  assert.match(unshown.message, /no page includes the docstring of box\.lid/);
  assert.match(bare.message, /no docstring/);
  assert.deepEqual(nodes("index.md", "link"), []);
});

test("a name that two languages define is ambiguous until @meta chooses", async () => {
  const { report } = await siteOf({
    "box.py": 'def lid():\n    """Closes."""\n',
    "box.js": "/** Closes. */\nexport function lid() {}\n",
    "docs/index.md": lines(
      "[`lid`](@ref)",
      "```@meta",
      "Language = python",
      "```",
      "[`lid`](@ref)",
      "```@docs",
      "lid",
      "```",
    ),
  });
  assert.deepEqual(places(report()), ["docs/index.md:1:1 reference"]);
  assert.match(report().diagnostics[0].message, /ambiguous/);
});

test("in a docstring that no page shows, only what is certainly wrong is reported", async () => {
  const { report } = await siteOf({
    "box.py": lines(
      "def lid():",
      '    """See [`pack`](@ref), [Home](@ref) and [a page](page.md)."""',
      "def pack():",
      '    """Packs."""',
    ),
    "docs/index.md": "# Home\n",
  });
  assert.deepEqual(places(report()), []);
});

test("an id that is used twice is reported at the second, in a page or a docstring", async () => {
  const { report } = await siteOf({
    "box.py": 'def lid():\n    """A [lid](@id same)."""\n',
    "docs/index.md": lines("# [A](@id same)", "## B {#own}", "## C {#own}"),
    "docs/more.md": lines("## [D](@id same)", "## E {#own}", "```@docs", "box.lid", "```"),
  });
  assert.deepEqual(
    places(report()),
    ["box.py:2:10", "docs/index.md:3:1", "docs/more.md:1:1"].map((place) => `${place} duplicate-id`),
  );
});
