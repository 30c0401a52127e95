import assert from "node:assert/strict";
import { test } from "node:test";
import { RULES } from "#src/model/rules/index.js";
import { lines, places, project } from "../support/project.js";
import { siteOf } from "../support/site.js";

/** Markdown, and the line, column and rule of its one finding. */
const FAULTS = [
  ["It costs $5 now.", 1, 10, "stray-dollar"],
  ["Text[^gone].", 1, 5, "footnote"],
  ["A[^1]\n\n[^1]: a\n\n[^1]: b", 5, 1, "footnote"],
  ["!!! warnig\n    a", 1, 5, "admonition"],
  ["> [!NOET]\n> a", 1, 5, "admonition"],
  ["```jldoctets\njulia> 1\n1\n```", 1, 4, "fence-tag"],
  ["```@exmaple\n1\n```", 1, 4, "fence-tag"],
  ["```jldoctest\n1 + 1\n```", 1, 1, "empty-doctest"],
  ["```pycon\n1 + 1\n```", 1, 1, "empty-doctest"],
  ["```jldoctest\njulia> 1\n1", 1, 1, "unterminated-fence"],
  ["```julia\n1\n\nText\n\n```julia\n2\n```", 1, 1, "unterminated-fence"],
  ["!!! note\n    ```julia\n    1\n\nText", 2, 5, "unterminated-fence"],
];
const JULIA = { "Project.toml": 'name = "Tin"\n', "docs/make.jl": 'makedocs(sitename = "Tin")\n' };
const unrun = { doctest: false };

test("each fault of syntax is at its line and column in a page", async () => {
  const name = (at) => `docs/src/p${String(at).padStart(2, "0")}.md`;
  const { report } = await siteOf(
    { ...JULIA, ...Object.fromEntries(FAULTS.map(([text], at) => [name(at), text])) },
    unrun,
  );
  assert.deepEqual(
    places(report()),
    FAULTS.map(([, line, column, rule], at) => `${name(at)}:${line}:${column} ${rule}`),
  );
  for (const [, , , rule] of FAULTS) assert.ok(RULES.some(({ name }) => name === rule));
});

for (const [when, page] of [
  ["a page includes", "```@autodocs\nModules = [Tin]\n```\n"],
  ["no page includes", ""],
]) {
  test(`each fault of syntax is at its line and column in a docstring that ${when}`, async () => {
    const source = ["module Tin"];
    const expected = [...FAULTS, ["```@example\n1\n```", 1, 4, "misplaced-block"]].map(
      ([text, line, column, rule], at) => {
        source.push('  @doc raw"""', "  Does.", "");
        const place = `src/Tin.jl:${source.length + line}:${column + 2} ${rule}`;
        source.push(...text.split("\n").map((each) => `  ${each}`), '  """', `  function f${at} end`);
        return place;
      },
    );
    const { report } = await siteOf(
      { ...JULIA, "src/Tin.jl": lines(...source, "end"), "docs/src/index.md": page },
      unrun,
    );
    assert.deepEqual(places(report()), expected);
    for (const { message } of report().diagnostics) assert.match(message, /in the docstring of Tin\.f\d+$/);
  });
}

test("docstrings of Python and TypeScript are checked without any page", async () => {
  const { report } = await siteOf(
    {
      "a.py": lines("def f():", '    """Does.', "", "    ```pycon", "    >>> 1", "    1", '    """'),
      "b.ts": lines(
        "/**",
        " * Does.",
        " *",
        " * ```javascrpt",
        " * 1 // => 1",
        " * ```",
        " */",
        "export function g() {}",
      ),
    },
    unrun,
  );
  assert.deepEqual(places(report()), ["a.py:4:5 unterminated-fence", "b.ts:4:7 fence-tag"]);
});

test("what only looks like a fault is left alone", async () => {
  const common = lines(
    "Match [^a-z] or \\[^1] or `[^2]`.",
    "rows[first][last], `rows`[first][last], [1][2], [a-z][0-9], [OPTIONS][FILE], \\[text][label], `[text][label]`",
    "",
    "````markdown",
    "```@exmaple",
    "````",
    "```cython",
    ">>> 1",
    "```",
    "```pyhton",
    "x",
    "```",
    "```",
    "```",
  );
  const pages = async (dialect, text) =>
    places(
      (
        await siteOf({ "docmend.yml": `dialect: ${dialect}\n`, "docs/index.md": common + text }, unrun)
      ).report(),
    );
  assert.deepEqual(await pages("github", "It costs $5.\n\n!!! hint\n    a\n"), []);
  assert.deepEqual(
    await pages("documenter", "\\$5, $x^2$, ``y``, `$z`, 5 $ each, <https://example.org/$a>\n"),
    [],
  );
});

test("fix corrects a slip with one reading, in pages and docstrings, and leaves a type of one's own", async () => {
  const made = project({
    "a.py": lines("def f():", '    """Does.', "", "    !!! ntoe", "        a", '    """'),
    "docs/index.md": "> [!WARNNG]\r\n> a\r\n\r\n!!! theorem\r\n    b\r\n\r\n```@content\r\n```\r\n",
  });
  const report = await made.fix("--no-doctest");
  assert.deepEqual([report.status, ...places(report)], [0, "docs/index.md:4:5 admonition"]);
  assert.equal(
    made.read("docs/index.md"),
    "> [!WARNING]\r\n> a\r\n\r\n!!! theorem\r\n    b\r\n\r\n```@contents\r\n```\r\n",
  );
  assert.match(made.read("a.py"), /^ {4}!!! note$/m);
});

test("a link whose label is not defined, and a shell doctest under another tag, are reported", async () => {
  const { report } = await siteOf(
    {
      "docs/index.md": lines(
        "See [the guide][nope], [`box`][1], [setup][] and [this][ok].",
        "",
        "```bash doctest",
        "$ echo 1",
        "```",
        "```bash",
        "$ echo 1",
        "```",
        "",
        "[ok]: index.md",
      ),
    },
    unrun,
  );
  assert.deepEqual(
    places(report()),
    ["1:5 link", "1:24 link", "1:36 link", "3:4 fence-tag"].map((place) => `docs/index.md:${place}`),
  );
  assert.equal(report().diagnostics[0].severity, "warning");
  assert.equal(report().diagnostics[3].fix.text, "```console doctest\n");
});
