import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { lines, needs, places, project } from "../support/project.js";

const python = needs("python3");
const HEADER = "Traceback (most recent call last):";

// Half of these fail on purpose: the test is that docmend and doctest say the same of each.
const EXAMPLES = [
  [">>> 1 == 1", "1"],
  [">>> 1 == 1  # doctest: +DONT_ACCEPT_TRUE_FOR_1", "1"],
  [">>> 1", "True"],
  [">>> print()", "<BLANKLINE>"],
  [">>> print('  ')", "<BLANKLINE>"],
  [">>> print()"],
  [">>> print()  # doctest: +DONT_ACCEPT_BLANKLINE", "<BLANKLINE>"],
  [">>> print('a ')", "a"],
  [">>> print('a', end='')", "a"],
  [">>> list(range(9))  # doctest: +ELLIPSIS, +NORMALIZE_WHITESPACE", "[0,   1, ...,", "  8]"],
  [">>> list(range(9))", "[0, 1, ..., 8]"],
  [">>> print('aa')  # doctest: +ELLIPSIS", "aa...aa"],
  [">>> print('x')  # doctest: +ELLIPSIS", "x..."],
  [">>> (1 +", "...  1)  # doctest: +SKIP", "3"],
  [">>> # only a comment"],
  [">>> print('# doctest: +SKIP')", "other"],
  [">>> print('é')", "\\xe9"],
  [">>> print('a' + chr(9) + 'b')", "a\tb"],
  [">>> 7", "7", ">>> _ + 1", "8"],
  [">>> import sys; print('noise', file=sys.stderr)"],
  [">>> import os; _ = os.system('echo noise')"],
  [">>> int('x')", HEADER, "  File anything", "ValueError: invalid literal for int() with base 10: 'x'"],
  [">>> int('x')", HEADER, "ValueError: other"],
  [">>> int('x')  # doctest: +IGNORE_EXCEPTION_DETAIL", HEADER, "some.module.ValueError: other"],
  [">>> int('x')  # doctest: +IGNORE_EXCEPTION_DETAIL", HEADER, "TypeError: other"],
  [">>> raise ValueError('a' + chr(10) + 'b')", "Traceback (innermost last):", "...", "ValueError: a", "b"],
  [">>> print('before'); 1 / 0", HEADER, "ZeroDivisionError: division by zero"],
  [">>> 1 +", HEADER, "SyntaxError: invalid syntax"],
  [">>> 1", HEADER, "ValueError"],
  [">>> raise SystemExit(3)", HEADER, "SystemExit: 3"],
  [">>> input()", HEADER, "  ...", "EOFError: EOF when reading a line", ">>> 2 + 2", "4"],
  [">>> __name__, GLOBAL", "('sample', 5)"],
  [">>> def f(x: undefined): pass"],
  [">>> if True:", "...     1", "...", "1"],
];

const NATIVE = `
import doctest, json, sample
failed = []
class Runner(doctest.DocTestRunner):
    def report_failure(self, out, test, example, got):
        failed.append(test.lineno + example.lineno + 1)
    report_unexpected_exception = report_failure
runner = Runner(verbose=False)
for test in doctest.DocTestFinder().find(sample):
    runner.run(test)
print(json.dumps(sorted(failed)))
`;

test("verdicts are those of Python's doctest, example by example", python, async () => {
  const functions = EXAMPLES.map((body, at) =>
    lines(`def f${at}():`, '    r"""', ...body.map((line) => `    ${line}`), '    """'),
  );
  const docs = project({
    "sample.py": `from __future__ import annotations\nGLOBAL = 5\n${functions.join("")}`,
  });
  const { stdout } = spawnSync("python3", ["-B", "-X", "utf8", "-c", NATIVE], {
    cwd: docs.root,
    input: "",
    encoding: "utf8",
  });
  const expected = JSON.parse(stdout.trim().split("\n").at(-1));
  assert.ok(expected.length > 10);
  assert.deepEqual(
    (await docs.check()).diagnostics.map(({ line }) => line),
    expected,
  );
});

const failing = (indent) => `${indent}"""\n${indent}>>> 1\n${indent}2\n${indent}"""\n`;

test("only the docstrings that doctest would find are run", python, async () => {
  const source = [
    `if False:\n    def dead():\n${failing("        ")}`,
    `def twice():\n${failing("    ")}def twice():\n    pass\n`,
    `def outer():\n    def inner():\n${failing("        ")}`,
    `TEMPLATE = ${failing("")}`,
    `MALFORMED = """\n>>> 1\n1\n>>>x\n"""\n`,
    `if True:\n    def live():\n        """\n        >>> 1\n        1\n        """\n`,
    `__test__ = {"extra": ">>> 2\\n2"}\n`,
    `f"""\n>>> {1}\n3\n"""\n`,
  ];
  // doctest itself imports a module of this name.
  const report = await project({ "a.py": source.join(""), "cmd.py": "raise SystemExit(3)\n" }).check();
  assert.deepEqual(places(report), []);
  assert.deepEqual(report.doctests, { passed: 2, failed: 0, skipped: 0 });
});

test(
  "a docstring that another module borrows runs there too, and that output is never written",
  python,
  async () => {
    const files = {
      "pkg/__init__.py": "",
      "pkg/a.py": lines("def size():", '    """', "    >>> size()", "    1", '    """', "    return 1"),
      "pkg/b.py": lines("from . import a", "def size():", "    return 2", "size.__doc__ = a.size.__doc__"),
    };
    const report = await project(files).check();
    assert.deepEqual(report.doctests, { passed: 1, failed: 1, skipped: 0 });
    assert.match(report.diagnostics[0].help, /also documents size in pkg\/b.py/);
    assert.equal(report.diagnostics[0].fix, undefined);
  },
);

test(
  "the root and src/ are importable, packages by their own names, and await works at the top",
  python,
  async () => {
    const report = await project({
      "top.py": "X = 1\n",
      "src/box/__init__.py": "",
      "src/box/size.py": "N = 12\n",
      "src/box/lid.py": lines('"""', ">>> __name__, N", "('box.lid', 12)", '"""', "from .size import N"),
      "src/space/part.py": lines('"""', ">>> __name__", "'space.part'", '"""'),
      "tools/my-script.py": lines('"""', ">>> helper.Y", "2", '"""', "import helper"),
      "tools/helper.py": "Y = 2\n",
      "README.md": lines(
        "```python",
        ">>> import asyncio, top, box.size",
        ">>> await asyncio.sleep(0, top.X + box.size.N)",
        "13",
        "```",
      ),
    }).check();
    assert.deepEqual(places(report), []);
    assert.equal(report.doctests.passed, 5);
  },
);

test("one docstring's changes to its module do not reach the next", python, async () => {
  const body = (name) =>
    lines(`def ${name}():`, '    """', "    >>> SEEN.append(1); SEEN", "    [1]", '    """');
  const report = await project({ "a.py": `SEEN = []\n${body("f")}${body("g")}` }).check("--jobs", "1");
  assert.deepEqual(report.doctests, { passed: 2, failed: 0, skipped: 0 });
});

test("a module that starts a thread keeps it for its examples", python, async () => {
  const body = (name) =>
    lines(`def ${name}():`, '    """', "    >>> worker.is_alive()", "    True", '    """');
  const start =
    "import threading, time\nworker = threading.Thread(target=time.sleep, args=(60,))\nworker.start()\n";
  const report = await project({ "a.py": start + body("f") + body("g") }).check("--jobs", "1");
  assert.deepEqual(report.doctests, { passed: 2, failed: 0, skipped: 0 });
});

test("a module that cannot be imported is one finding, with the cause", python, async () => {
  const report = await project({
    "a.py": `import absent_package\ndef f():\n${failing("    ")}def g():\n${failing("    ")}`,
  }).check();
  assert.deepEqual(places(report), ["a.py:4:5 doctest"]);
  assert.match(report.diagnostics[0].message, /need the package absent_package/);
});

test("what doctest refuses to parse is reported at its line", python, async () => {
  const report = await project({
    "a.py": '"""\n>>>1\n"""\n',
    "b.py": '"""\n  >>> 1\n1\n"""\n',
    "c.py": '"""\n>>> 1  # doctest: +ELIPSIS\n1\n"""\n',
    "d.py": 'x = 1\n"""\n>>> 1\n',
  }).check();
  assert.deepEqual(
    places(report),
    ["a.py:2:1", "b.py:3:1", "c.py:2:1", "d.py:2:1"].map((place) => `${place} doctest-syntax`),
  );
  assert.match(report.diagnostics[2].help, /ELLIPSIS/);
});

test("quotes and braces in f-strings of any Python version cost no docstring", async () => {
  const strings = [
    `f"{x:'>9}" + 'a'`,
    `f"{d["k"]} {{"`,
    `f"{{" + "}"`,
    `f'{f'{x}'}'`,
    `rf"\\{x}"`,
    `f"{\n  x\n}"`,
  ];
  const docs = project({
    "a.py": strings.map((text, at) => `y = ${text}\ndef f${at}():\n${failing("    ")}`).join(""),
  });
  const report = await docs.check("--no-doctest");
  assert.deepEqual([places(report), report.doctests.skipped], [[], strings.length]);
});

test("a fence that shows a docstring is no session, and the tags of Pandoc and VitePress are read", async () => {
  const source = lines("```python", "def f():", failing("    ").trimEnd(), "```");
  const sessions = ["{.python}", "python{1}", "python"].map((tag) =>
    lines(`\`\`\`${tag}`, "# It's a session", ">>> 1", "1", "```"),
  );
  const report = await project({ "README.md": source + sessions.join("") }).check("--no-doctest");
  assert.deepEqual([places(report), report.doctests.skipped], [[], 3]);
});

test(
  "a named fence without prompts runs for the later blocks of its name, and for no other reason",
  python,
  async () => {
    const shared = lines(
      "```python name=a",
      "import math",
      "x = math.e",
      "```",
      "```pycon name=a",
      ">>> int(x)",
      "2",
      "```",
    );
    const report = await project({
      "README.md": shared + lines("```python name=main.py", "1 / 0", "```"),
    }).check();
    assert.deepEqual([places(report), report.doctests], [[], { passed: 1, failed: 0, skipped: 0 }]);
  },
);

// As pytest 7.2 judges them: input, expected output, flag, and whether that passes.
const UNDER_PYTEST = [
  ["22 / 7", "3.14", "NUMBER", true],
  ["22 / 7", "3.15", "NUMBER", true],
  ["22 / 7", "3.16", "NUMBER", false],
  ["22 / 7", "3", "NUMBER", false],
  ["[-1 / 3, 12345.6]", "[-.33, 1.2e4]", "NUMBER", true],
  ["[0.5, 0.25]", "[0.5]", "NUMBER", false],
  ["1100.0", "1e3", "NUMBER", true],
  ["22 / 7", "3.14", "ELLIPSIS", false],
  ["['a']", "[u'a']", "ALLOW_UNICODE", true],
  ["print(\"menu'a'\")", "men'a'", "ALLOW_UNICODE", false],
  ["b'a'", "'a'", "ALLOW_BYTES", true],
  ["b'a'", "'a'", "ALLOW_UNICODE", false],
];

test("pytest's own flags give pytest's verdicts", python, async () => {
  const session = UNDER_PYTEST.flatMap(([input, output, flag]) => [
    `>>> ${input}  # doctest: +${flag}`,
    output,
  ]);
  const { diagnostics } = await project({ "sample.py": lines('"""', ...session, '"""') }).check();
  assert.deepEqual(
    diagnostics.map(({ line }) => line),
    UNDER_PYTEST.flatMap(([, , , passes], at) => (passes ? [] : [2 + 2 * at])),
  );
});

test("the flags of the project's pytest settings apply, unless docmend.yml has its own", python, async () => {
  const source = lines('"""', ">>> 22 / 7", "3.14", ">>> [1, 2]", "[1, ...]", '"""');
  const toml = '[tool.pytest.ini_options]\ndoctest_optionflags = [\n  "ELLIPSIS", # "SKIP"\n  "NUMBER",\n]\n';
  for (const [files, failing] of [
    [{ "pyproject.toml": toml }, []],
    [{ "tox.ini": "[pytest]\ndoctest_optionflags =\n  NUMBER\naddopts = --doctest-modules SKIP\n" }, [4]],
    [{ "setup.cfg": "[tool:pytest]\naddopts = --doctest-modules\n" }, [2]],
    [{ "pyproject.toml": toml, "docmend.yml": "doctest: { python_flags: [] }" }, [2, 4]],
  ]) {
    const { diagnostics, doctests } = await project({ "a.py": source, ...files }).check();
    assert.deepEqual([diagnostics.map(({ line }) => line), doctests.skipped], [failing, 0]);
  }
});
