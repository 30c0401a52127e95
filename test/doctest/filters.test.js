import assert from "node:assert/strict";
import { test } from "node:test";
import { lines, needs, places, project } from "../support/project.js";

const python = needs("python3");
const fence = (info, ...body) => lines(`\`\`\`pycon${info}`, ...body, "```", "");

test("global, page and block filters apply to each side alone", python, async () => {
  const report = await project({
    "docmend.yml": lines(
      "doctest:",
      "  filters:",
      "    - { match: '1\\.9999\\d+', replace: '2.0' }",
      "    - { match: '(\\.\\d{4})\\d+', replace: '$1' }",
    ),
    "docs/global.md": fence("", ">>> 1.9999999", "2.0", ">>> 3.14159265", "3.14150000"),
    "docs/front.md":
      lines("---", "doctest: { filters: ['\\d+ ms'] }", "---") + fence("", ">>> print('in 5 ms')", "in 9 ms"),
    "docs/meta.md":
      lines("```@meta", 'DocTestFilters = [r"id\\d+" => s"id"]', "```") +
      fence("", ">>> print('id5')", "id9"),
    "docs/block.md":
      fence(' filter=" +#.*"', ">>> 1 + 1", "2    # 1 + 1") +
      fence('; filter = r"(a)\\d" => s"\\1"', ">>> print('a1')", "a2"),
    "docs/other.md": fence("", ">>> print('in 5 ms')", "in 9 ms"),
  }).check();
  assert.deepEqual(places(report), ["docs/other.md:2:1 doctest"]);
  assert.equal(report.doctests.passed, 6);
});

test(
  "filter_mode both applies a filter only where it matches both sides, and the failure says so",
  python,
  async () => {
    const page = fence(
      ' filter="\\d+" filter="x"',
      ">>> print('FOO:1234')",
      "FOO:",
      ">>> print('FOO:1234')",
      "FOO:1",
    );
    assert.deepEqual(places(await project({ "README.md": page }).check()), []);

    const report = await project({
      "docmend.yml": "doctest: { filter_mode: both }\n",
      "README.md": page,
    }).check();
    assert.deepEqual(places(report), ["README.md:2:1 doctest"]);
    assert.deepEqual(report.diagnostics[0].notes, [
      "filter /\\d+/ matched only the actual output, so it was not applied\nfilter /x/ matched neither side",
      "expected, after filters:\nFOO:",
      "actual, after filters:\nFOO:1234",
    ]);
  },
);

test("output that varies only where a filter matches can be fixed", python, async () => {
  const docs = project({
    "README.md": fence(' filter="\\d+"', ">>> import os; print('process', os.getpid())", "thread 1"),
  });
  assert.equal((await docs.fix()).status, 0);
  assert.match(docs.read("README.md"), /^process \d+$/m);
});

test("a pattern that backtracks without end is stopped and named", python, async () => {
  const report = await project({
    "README.md": fence(' filter="(a+)+$" timeout=2', ">>> print('a' * 60 + 'b')", "c"),
  }).check();
  assert.deepEqual(places(report), ["README.md:2:1 doctest"]);
  assert.match(report.diagnostics[0].message, /the filter \/\(a\+\)\+\$\/\w* did not finish in 2 s/);
});
