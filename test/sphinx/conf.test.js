import assert from "node:assert/strict";
import { test } from "node:test";
import { findings, needsPackages, reasons } from "../python/support.js";
import { lines, needs, project } from "../support/project.js";
import { failedUnderDocmend, failedUnderSphinx, staleIn, text } from "./support.js";

const python = needs("python3");
const EXTENSIONS = 'extensions = ["sphinx.ext.doctest", "sphinx.ext.autodoc"]';
const TWO_PAGES = { "docs/index.rst": ">>> 1\n1\n\n>>> 2\n2\n", "docs/more.rst": ">>> 3\n4\n" };

test(
  "what only running conf.py gives has the effect that it has under Sphinx",
  needsPackages("sphinx"),
  async () => {
    const files = {
      "docs/conf.py": text`
import doctest, functools, operator, os, sys

for folder in ["lib"]:
    sys.path.append(os.path.abspath(f"../{folder}"))
os.environ["JAR_SIZE"] = "3"
${EXTENSIONS}
if tags.has("draft"):
    raise SystemExit
doctest_global_setup = open("setup.txt").read()
doctest_default_flags = functools.reduce(operator.or_, [doctest.NORMALIZE_WHITESPACE])
ANY_RESULT = doctest.register_optionflag("ANY_RESULT")


class Checker(doctest.OutputChecker):
    def check_output(self, want, got, flags):
        return bool(flags & ANY_RESULT) or super().check_output(want, got, flags)


doctest.OutputChecker = Checker
`,
      "docs/setup.txt": "import jar\n",
      "lib/jar/__init__.py": 'import os\nSIZE = os.environ["JAR_SIZE"]\n',
      "lib/jar/lids.py": "WIDTH = 7\n",
      "docs/index.rst": text`
.. automodule:: jar.lids

>>> jar.SIZE  # ok:environment
'3'
>>> jar.lids.WIDTH  # ok:imported-by-autodoc
7
>>> [1, 2]  # ok:flags
[1,   2]
>>> 1  # doctest: +ANY_RESULT
2
>>> 1  # stale:checker
2
`,
    };
    const docs = project(files);
    assert.deepEqual(await failedUnderSphinx(docs), staleIn(files));
    assert.deepEqual(failedUnderDocmend(await docs.check(), docs), staleIn(files));
  },
);

test("a conf.py that fails is one finding at its line", python, async () => {
  const docs = project(TWO_PAGES);
  for (const [code, message] of [
    ["version = {}['name']", /KeyError: 'name'/],
    ["version = = 1", /SyntaxError/],
    ["doctest_global_setup = 'from os import lid'", /ImportError: cannot import name 'lid'/],
  ]) {
    docs.write({ "docs/conf.py": lines(EXTENSIONS, code, "") });
    const report = await docs.check();
    assert.deepEqual(findings(report), ["error docs/conf.py:2"], code);
    assert.match(report.diagnostics[0].message, message);
    assert.deepEqual(report.doctests, { passed: 0, failed: 0, skipped: 3 });
  }
});

test("a theme that is not installed is one warning, and the examples still run", python, async () => {
  const conf = lines("import kiln_theme", "html_theme_path = kiln_theme.paths()", EXTENSIONS);
  const report = await project({ ...TWO_PAGES, "docs/conf.py": conf }).check();
  assert.deepEqual(findings(report), ["warning docs/conf.py:1", "error docs/more.rst:1"]);
  assert.match(report.diagnostics[0].message, /needs the package kiln_theme/);
  assert.equal(report.doctests.passed, 2);
});

test(
  "examples find files from the top, and from the folder in which `make doctest` runs",
  python,
  async () => {
    const reads = (path) => `>>> open("${path}").read()\n'lid'\n`;
    const report = await project({
      "docs/conf.py": EXTENSIONS,
      "docs/data/part.csv": "lid",
      "docs/index.rst": reads("data/part.csv"),
      "docs/more.rst": reads("docs/data/part.csv"),
    }).check();
    assert.deepEqual([findings(report), report.doctests.passed], [[], 2]);
  },
);

test("the project's commands say which stale examples are errors", python, async () => {
  const workflow = (command) => ({ ".github/workflows/ci.yml": `steps:\n  - run: ${command}\n` });
  const docs = project({
    "docs/conf.py": 'extensions = ["sphinx.ext.doctest", "myst_parser"]\n',
    "docs/index.rst": ">>> 1\n2\n",
    "docs/shown.md": "```pycon\n>>> 1\n2\n```\n",
    ...workflow("pytest"),
  });
  assert.deepEqual(findings(await docs.check()), ["warning docs/index.rst:1", "error docs/shown.md:2"]);
  docs.write(workflow("make -C docs doctest"));
  assert.deepEqual(findings(await docs.check()), ["error docs/index.rst:1", "warning docs/shown.md:2"]);
});

test("a session that no tool runs is read as its reader would read it", python, async () => {
  const page = text`
Jar
===

.. code-block:: pycon

   >>> jar.fill(2)
   'oo'
   # Now with a warning.
   >>> jar.fill(0)
   empty
   ''
   >>> jar.fill(3)
   'o'
   # That is all.

Or else::

   >>> jar.fill(-1)
   nothing
   ''
   >>> open("lid.txt", "w")
`;
  const docs = project({
    "README.rst": page,
    "jar/__init__.py":
      'import sys\ndef fill(n):\n    n > 0 or print("empty", file=sys.stderr)\n    return "o" * n\n',
  });
  const report = await docs.fix();
  assert.deepEqual(findings(report), ["warning README.rst:18"]);
  assert.match(report.diagnostics[0].help, /standard error/);
  assert.deepEqual(reasons(report), ["README.rst:21 tries to write outside a scratch folder"]);
  assert.equal(docs.read("README.rst"), page.replace("'o'", "'ooo'"));
});

test(
  "docstrings that autosummary includes have their directives heeded",
  needsPackages("sphinx"),
  async () => {
    const files = {
      "docs/conf.py": lines(
        EXTENSIONS,
        'extensions += ["sphinx.ext.autosummary"]',
        'import os, sys; sys.path[:0] = [os.path.abspath("..")]',
      ),
      "docs/index.rst": lines(".. autosummary::", "   :toctree: made", "", "   jar.fill", "   jar.pour"),
      "jar.py": text`
def fill():
    """Fill.

    .. testsetup::

       size = 2

    .. doctest::
       :options: +NORMALIZE_WHITESPACE

       >>> [1, size]  # ok:options
       [1,   2]
       >>> size  # stale:prompt
       3
    """


def pour():
    """Pour.

    .. testcode::

       print(1)  # stale:no-prompt

    .. testoutput::

       2
    """
`,
    };
    assert.deepEqual(await failedUnderSphinx(project(files)), staleIn(files));
    const docs = project(files);
    assert.deepEqual(failedUnderDocmend(await docs.check(), docs), staleIn(files));
  },
);

test("MyST's targets, roles and comments give no finding, but a dead link does", async () => {
  const page = text`
(top)=
# Jar

{ref}´Up <top>´, {doc}´lids´, [](top), [up](#top), [](lids), [sizes](#sizes), [](jar.fill) and <inv:python#os>.
% [a comment](gone.md)

% [another](gone.md)

[dead](gone.md)
`;
  const report = await project({
    "docs/conf.py": 'extensions = ["myst_parser"]',
    "docs/index.md": page,
    "docs/lids.rst": ".. _sizes:\n\nLids\n====\n",
  }).check();
  assert.deepEqual(findings(report), ["error docs/index.md:9"]);
});
