import assert from "node:assert/strict";
import { test } from "node:test";
import { lines, needs, project, run } from "../support/project.js";
import { documented, findings } from "./support.js";

const LOOSE = [">>> list(range(9))", "[0, ..., 8]"];

test("the files and flags that a project gives to doctest itself are ours", needs("python3"), async () => {
  const docs = project({
    Makefile: "test:\n\t$(PYTHON) -m doctest -o ELLIPSIS -v guide/*.txt\n",
    "guide/start.txt": lines(...LOOSE, ">>> 1", "2"),
    "README.rst": lines(">>> [1, 2]", "[1,   2]", ">>> 1", "2"),
    "NOTES.rst": lines(">>> lid", "2"),
    "jar/__init__.py": "",
    "jar/fill.py": documented("fill", ...LOOSE),
    "jar/pour.py": documented("pour", ...LOOSE),
    "jar/seal.py": documented("seal", ">>> lid", "2"),
    "solo.py": `${documented("solo", ...LOOSE)}if __name__ == "__main__":\n    import doctest\n    doctest.testmod(optionflags=doctest.ELLIPSIS)\n`,
    "tests/test_docs.py": lines(
      "import doctest",
      "from jar import fill",
      "FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE",
      "def load_tests(loader, tests, pattern):",
      "    tests.addTests(doctest.DocTestSuite(fill, optionflags=FLAGS))",
      '    tests.addTests(doctest.DocTestSuite("jar.pour"))',
      '    tests.addTests(doctest.DocTestSuite("jar.seal", extraglobs={"lid": 2}))',
      '    tests.addTests(doctest.DocFileSuite("../README.rst", optionflags=FLAGS))',
      '    tests.addTests(doctest.DocFileSuite("../NOTES.rst", globs={"lid": 2}))',
      "    return tests",
    ),
  });
  const { stderr } = await run("python3", ["-B", "-m", "unittest", "tests/test_docs.py"], { cwd: docs.root });
  const failed = Array.from(stderr.matchAll(/^FAIL: \S*?([\w.]+)(?: |$)/gm), ([, name]) => name);
  assert.deepEqual(failed, ["pour", "README.rst"]);
  assert.deepEqual(findings(await docs.check()).sort(), [
    "error README.rst:3",
    "error guide/start.txt:3",
    "error jar/pour.py:3",
  ]);
});
