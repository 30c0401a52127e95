import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { fence, lines, needs, project, temporaryFolder } from "../support/project.js";
import { documented, failedUnderPytest, findings, needsPackages, reasons } from "./support.js";

const pytest = needsPackages("pytest");
const MODULES = "[pytest]\naddopts = --doctest-modules\n";

const CONFTEST = `import pytest

collect_ignore = ["needs_kiln.py"]
collect_ignore_glob = ["*_old.py"]


@pytest.fixture(autouse=True)
def names(doctest_namespace, monkeypatch):
    print("not a part of any output")
    doctest_namespace["DOZEN"] = 12
    monkeypatch.setenv("JAR", "open")


@pytest.fixture
def beans():
    return []


def pytest_collection_modifyitems(items):
    for item in items:
        if item.name.endswith("slow"):
            item.add_marker(pytest.mark.skip(reason="too slow"))
`;

test("pytest supplies fixtures, skips and warning filters, and its verdicts are ours", pytest, async () => {
  const beans = [">>> beans = getfixture('beans'); beans.append(1); beans", "[1]"];
  const docs = project({
    "pytest.ini": `${MODULES}  --doctest-glob=*.rst --doctest-glob=*.txt\nfilterwarnings = error\n`,
    "conftest.py": CONFTEST,
    "jar.py": [
      documented("fill", ">>> import os; DOZEN, os.environ['JAR']", "(12, 'open')"),
      documented("wrong", ">>> DOZEN", "13"),
      documented("warns", ">>> import warnings; warnings.warn('old')"),
      documented("slow", ">>> 1", "2"),
      documented("glaze", ">>> import pytest; _ = pytest.importorskip('kiln_extra')", ">>> 1", "2"),
      documented("first", ...beans),
      documented("second", ...beans),
    ].join(""),
    "needs_kiln.py": `${documented("f", ">>> 1", "1")}import kiln_extra\n`,
    "jar_old.py": documented("f", ">>> 1", "2"),
    "tests/helpers.py": documented("f", ">>> DOZEN", "11"),
    "guide.rst": lines(">>> n = DOZEN", "", ".. a comment", "   >>> n + 1", "   14"),
    "notes/more.txt": lines("Text.", "  >>> list(range(DOZEN))", "  [0, ..., 11]"),
  });
  assert.deepEqual(failedUnderPytest(docs), [
    "guide.rst::guide.rst",
    "jar.py::jar.warns",
    "jar.py::jar.wrong",
    "tests/helpers.py::helpers.f",
  ]);
  const report = await docs.check();
  assert.deepEqual(findings(report), [
    "error guide.rst:4",
    "error jar.py:8",
    "error jar.py:13",
    "error tests/helpers.py:3",
  ]);
  assert.equal(report.doctests.passed, 5);
  assert.deepEqual(
    reasons(report).map((row) => row.replace(/: could not.*/, "")),
    [
      "jar.py:17 is skipped at run time: too slow",
      "jar.py:22 is skipped at run time",
      "jar.py:23 is skipped at run time",
      "jar_old.py:3 is in a file that conftest.py tells pytest to ignore",
      "needs_kiln.py:3 is in a file that conftest.py tells pytest to ignore",
    ],
  );
  await docs.fix();
  assert.deepEqual(failedUnderPytest(docs), ["jar.py::jar.warns"]);
});

test("a conftest.py that fails is one finding at its line", pytest, async () => {
  const modules = { "a.py": documented("f", ">>> 1", "1"), "b.py": documented("f", ">>> 2", "2") };
  for (const [conftest, line, message] of [
    ["x = 1\n1 / 0\n", 2, /ZeroDivisionError/],
    ["x = 1\n\ndef (:\n", 3, /SyntaxError/],
    ["import kiln_extra\n", 1, /need the package kiln_extra/],
    ["import pytest\n@pytest.fixture(autouse=True)\ndef f():\n    raise OSError('no lid')\n", 4, /no lid/],
    ["def pytest_configure(config):\n    {}['lid']\n", 2, /KeyError/],
  ]) {
    const report = await project({ "pytest.ini": MODULES, "conftest.py": conftest, ...modules }).check(
      "--jobs",
      "1",
    );
    assert.deepEqual(findings(report), [`error conftest.py:${line}`]);
    assert.match(report.diagnostics[0].message, message);
    assert.equal(report.doctests.skipped, 2);
  }
});

test("a flag and a checker of the project's own decide as they do under pytest", pytest, async () => {
  const docs = project({
    "pytest.ini": MODULES,
    "conftest.py": lines(
      "import doctest",
      "ANY_CASE = doctest.register_optionflag('ANY_CASE')",
      "class Checker(doctest.OutputChecker):",
      "    def check_output(self, want, got, flags):",
      "        return super().check_output(want, got.lower() if flags & ANY_CASE else got, flags)",
      "doctest.OutputChecker = Checker",
    ),
    "a.py": documented("f", ">>> 'A'  # doctest: +ANY_CASE", "'a'", ">>> 'B'  # doctest: +ANY_CASE", "'a'"),
  });
  assert.deepEqual(findings(await docs.check()), ["error a.py:5"]);
});

test(
  "without pytest, the names of its fixtures are one finding that says to install it",
  needs("python3"),
  async () => {
    const bare = temporaryFolder();
    assert.equal(spawnSync("python3", ["-m", "venv", "--without-pip", bare]).status, 0);
    const python = join(bare, process.platform === "win32" ? "Scripts" : "bin", "python");
    const report = await project({
      "docmend.yml": JSON.stringify({ doctest: { commands: { python } } }),
      "pytest.ini": MODULES,
      "conftest.py": CONFTEST,
      "a.py": documented("f", ">>> DOZEN", "12") + documented("g", ">>> 1", "1"),
      "b.py": documented("f", ">>> DOZEN", "12"),
    }).check();
    assert.deepEqual([findings(report), report.doctests.passed], [["error a.py:3"], 1]);
    assert.match(report.diagnostics[0].help, /pip install pytest/);
  },
);

test("pytest's paths and ignores say which failures are errors", needs("python3"), async () => {
  const wrong = documented("f", ">>> 1", "2");
  const report = await project({
    "pyproject.toml": lines(
      "[tool.pytest]",
      'testpaths = ["box", "guide"]',
      'addopts = ["--doctest-modules", "--doctest-glob", "*.md", "--ignore=box/old", "--ignore-glob=*_draft.*"]',
    ),
    "box/a.py": wrong,
    "box/old/b.py": wrong,
    "box/c_draft.py": wrong,
    "tools/d.py": wrong,
    "guide/e.md":
      fence("python name=a", ">>> x = 1") + fence("text", ">>> x", "2") + fence("pycon skip", ">>> 1", "2"),
    "guide/build/f.md": fence("pycon", ">>> 1", "2"),
    "other/pytest.ini": "[pytest]\naddopts = --doctest-modules\ndoctest_optionflags = NUMBER\n",
    "other/g.py": documented("f", ">>> 22 / 7", "3.14"),
  }).check();
  assert.deepEqual(findings(report), ["error box/a.py:3", "error guide/e.md:6", "warning tools/d.py:3"]);
  assert.deepEqual(
    reasons(report).filter((row) => row.includes("ignore")),
    ["box/c_draft.py:3", "box/old/b.py:3"].map(
      (place) => `${place} is in a file that pytest is told to ignore`,
    ),
  );
});
