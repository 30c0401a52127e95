import assert from "node:assert/strict";
import { test } from "node:test";
import { fence, lines, needs, project } from "../support/project.js";
import { documented, failedUnderPytest, findings, needsPackages } from "./support.js";

const python = needs("python3");
const MODULES = "[pytest]\naddopts = --doctest-modules\n";

test("packages that are not installed are found in a monorepo, and in lib/", python, async () => {
  const report = await project({
    "pyproject.toml": "",
    "lib/jar/__init__.py": "SIZE = 1\n",
    "packages/lid/pyproject.toml": "",
    "packages/lid/src/acme/lid/__init__.py": documented("f", ">>> import acme.seal; acme.seal.SIZE", "2"),
    "packages/seal/pyproject.toml": "",
    "packages/seal/src/acme/seal/__init__.py": "SIZE = 2\n",
    "README.md": fence("pycon", ">>> import jar; jar.SIZE", "1"),
  }).check();
  assert.deepEqual([findings(report), report.doctests.passed], [[], 2]);
});

test("a text file is read as reStructuredText, and its literal blocks define names", python, async () => {
  const docs = project({
    "docs/guide.txt": lines("First::", "", "   size = 1", "", "Then:", "", ">>> size", "2"),
  });
  assert.deepEqual(findings(await docs.check()), ["warning docs/guide.txt:7"]);
});

test("a settings file that a command names holds, and a broken package is one error", python, async () => {
  const report = await project({
    Makefile: "test:\n\tpytest -c ci/checks.ini\n",
    "ci/checks.ini": `${MODULES}doctest_optionflags = NUMBER\n`,
    "third.py": documented("f", ">>> 2 / 3", "0.67"),
    "jar/__init__.py": "import kiln_extra\n",
    "jar/a.py": documented("f", ">>> 1", "1"),
    "jar/b.py": documented("f", ">>> 1", "1"),
  }).check();
  assert.deepEqual([findings(report), report.doctests.passed], [["error jar/a.py:3"], 1]);
  assert.match(report.diagnostics[0].message, /package kiln_extra/);
});

test("docstrings for xdoctest give no error", python, async () => {
  const report = await project({
    "pytest.ini": "[pytest]\naddopts = --xdoctest\n",
    "a.py":
      documented("f", ">>> for each in range(2):", ">>>     print(each)", ">>> 1", "2") +
      documented("g", ">>> # xdoctest: +SKIP", ">>> 1", "2"),
  }).check();
  assert.deepEqual(
    [findings(report), report.doctests],
    [["warning a.py:5"], { passed: 1, failed: 1, skipped: 1 }],
  );
});

test(
  "modules that share a process keep their fixtures, and survive each other",
  needsPackages("pytest"),
  async () => {
    const uses = documented("f", '>>> getfixture("tmp_path").is_dir(), size', "(True, 2)");
    const counted = '>>> import jar; print(".", end="", file=open(jar.__path__[0] + "/runs", "a"))';
    const docs = project({
      "pytest.ini": `${MODULES}  -k "not slow"\n`,
      "jar/slow.py": documented("f", ">>> 1", "2"),
      "jar/__init__.py": "STATE = []\n",
      "jar/conftest.py": lines(
        "import pytest",
        "@pytest.fixture(autouse=True)",
        "def names(doctest_namespace):",
        '    doctest_namespace["size"] = 2',
      ),
      "jar/a.py": uses + documented("g", ">>> import jar; jar.STATE.append(1)"),
      "jar/b/__init__.py": documented("f", counted, '>>> getfixture("tmp_path").is_dir(), size', "(True, 2)"),
      "jar/c.py": documented("f", ">>> import jar; jar.STATE", "[]") + documented("g", ">>> size", "3"),
      "jar/e.py": uses,
    });
    assert.deepEqual(failedUnderPytest(docs), ["jar/c.py::jar.c.f", "jar/c.py::jar.c.g"]);
    docs.write({ "jar/d.py": documented("f", ">>> import os; os._exit(3)"), "jar/runs": "" });
    assert.deepEqual(findings(await docs.check("--jobs", "1")), ["error jar/c.py:8", "error jar/d.py:3"]);
    assert.equal(docs.read("jar/runs"), ".", "it passed at its first run");
  },
);

test("a project that must be installed first says so once", python, async () => {
  const report = await project({
    "jar/__init__.py": 'from importlib.metadata import version\nVERSION = version("jar")\n',
    "README.md": fence("pycon", ">>> import jar") + fence("pycon", ">>> import jar; jar.VERSION", "'1'"),
  }).check();
  assert.deepEqual(findings(report), ["error README.md:2"]);
  assert.match(report.diagnostics[0].help, /pip install -e \./);
});

test("blank lines of a copied session are output, and no fix empties or doubles it", python, async () => {
  const session = [
    ...[">>> print('a', 'b', sep='\\n\\n')", "a", "", "b"],
    ...[">>> print('a\\n')", "a", "", ">>> int", "int"],
    ...[">>> print('a', 'c', sep='\\n\\n')", "a", "", "b"],
    ...[">>> None", "INFO started"],
  ];
  const page = lines("::", "", ...session.map((line) => line && `   ${line}`));
  const docs = project({ "README.rst": page });
  assert.deepEqual(findings(await docs.fix()), ["warning README.rst:12", "warning README.rst:16"]);
  assert.equal(docs.read("README.rst"), page);
});
