import assert from "node:assert/strict";
import { test } from "node:test";
import { fence, lines, needs, project } from "../support/project.js";
import { documented, failedUnderPytest, findings, needsPackages, reasons } from "./support.js";

// An input, its stated output and its flags. About half fail on purpose.
const UNDER_DOCTESTPLUS = [
  ["2 / 7", "0.2857143", "+FLOAT_CMP"],
  ["2 / 7", "0.29", "+FLOAT_CMP"],
  ["[1e-12, -1 / 3]", "[0., -0.333333]", "+FLOAT_CMP"],
  ["[0.5, 2]", "[0.5, 3]", "+FLOAT_CMP"],
  ["[1 / 3, 2.5, 2 / 3]", "[0.333333, ..., 0.666667]", "+FLOAT_CMP, +ELLIPSIS"],
  ["[1 / 3, 2.5, 2 / 3]", "[0.333333, ..., 0.7]", "+FLOAT_CMP, +ELLIPSIS"],
  ["float('nan'), float('inf')", "(nan, inf)", "+FLOAT_CMP"],
  ["1 + 2j / 3", "(1+0.666667j)", "+FLOAT_CMP"],
  ["'a'", "u'a'", "+ELLIPSIS"],
  ["1", "anything", "+IGNORE_OUTPUT"],
  ["1 / 0", "anything", "+IGNORE_OUTPUT"],
  ["import warnings; warnings.warn('old')", "UserWarning: old", "+SHOW_WARNINGS"],
  ["1", "2", "+REMOTE_DATA"],
];

test(
  "doctestplus's flags, lists and directives give its verdicts",
  needsPackages("pytest_doctestplus"),
  async () => {
    const functions = UNDER_DOCTESTPLUS.map(([input, output, flags], at) =>
      documented(`f${at}`, `>>> ${input}  # doctest: ${flags}`, output),
    );
    const docs = project({
      "setup.cfg": "[tool:pytest]\ndoctest_plus = enabled\naddopts = --doctest-rst\n",
      "a.py": functions.join(""),
      "b.py": [
        '__doctest_skip__ = ["w*"]\n__doctest_requires__ = {("glaze",): ["kiln_extra"], "seal": ["pytest>=1"]}\n',
        ...["weigh", "glaze", "seal"].map((name) => documented(name, ">>> 1", "2")),
      ].join(""),
      "guide.rst": lines(
        ...[".. doctest-skip::", "", "    >>> 1", "    2", "    >>> 2", "    3", "", "Text.", ""],
        ...[".. doctest-requires:: kiln_extra", "", "    >>> 1", "    2", "", "Text.", ""],
        ...[">>> 3", "4", "", ".. doctest-skip-all", "", ">>> 1", "2"],
      ),
    });
    const failed = failedUnderPytest(docs);
    const lineOf = (name) => `error a.py:${5 * Number(name.split(".f")[1]) + 3}`;
    const inModule = failed.filter((name) => name.startsWith("a.py")).map(lineOf);
    assert.deepEqual(
      [inModule.length, ...failed.slice(inModule.length)],
      [5, "b.py::b.seal", "guide.rst::guide.rst"],
    );
    assert.deepEqual(
      findings(await docs.check()).sort(),
      [...inModule, "error b.py:15", "error guide.rst:17"].sort(),
    );
  },
);

const SYBIL = `from doctest import ELLIPSIS
import pytest
from sybil import Sybil
from sybil.parsers import markdown, rest


@pytest.fixture
def dozen():
    return 12


FLAGS = ELLIPSIS
pytest_collect_file = (
    Sybil(
        parsers=[rest.DocTestParser(optionflags=FLAGS), rest.PythonCodeBlockParser(), rest.SkipParser(),
                 rest.CaptureParser(), rest.ClearNamespaceParser()],
        patterns=["*.rst", "jar.py"], excludes=["old.rst"], fixtures=["dozen"], setup=lambda names: names.update(lid=1),
    )
    + Sybil(parsers=[markdown.PythonCodeBlockParser(), markdown.SkipParser()], pattern="*.md")
).pytest()
`;

test(
  "Sybil's set-up, code blocks, captures and skips give its verdicts",
  needsPackages("sybil", "pytest"),
  async () => {
    const docs = project({
      "conftest.py": SYBIL,
      "pytest.ini": "[pytest]\naddopts = -p no:doctest\n",
      "guide.rst": lines(
        ...[".. invisible-code-block: python", "", "    import sys", ""],
        ...[".. code-block:: python", "    :linenos:", "", "    n = dozen + lid", ""],
        ...["Text::", "", "    captured", "", ".. -> text", ""],
        ...[">>> n, text, list(range(9))", "(13, 'captured\\n', [0, ...])", ""],
        ...[".. skip: next", "", ">>> 1", "2", ">>> n", "14", ""],
        ...[
          '.. skip: start if(sys.version_info > (3,), reason="Python 2 only")',
          "",
          ">>> 1",
          "2",
          "",
          ".. skip: end",
          "",
        ],
        ...[".. clear-namespace", "", ">>> 'n' in dir()", "False"],
      ),
      "jar.py": documented("f", ".. code-block:: python", "", "    x = dozen", "", ">>> x", "11"),
      "README.md": `<!-- invisible-code-block: python\nx = 2\n-->\n\n${fence("python", "y = x * 2")}${fence("python", ">>> y", "5")}<!-- skip: next -->\n\n${fence("python", "1 / 0")}${fence("python", "assert y == 0")}`,
    });
    const places = ["README.md:10", "README.md:21", "guide.rst:23", "jar.py:7"];
    assert.equal(failedUnderPytest(docs).length, places.length);
    const report = await docs.check();
    assert.deepEqual(
      findings(report),
      places.map((place) => `error ${place}`),
    );
    assert.deepEqual(reasons(report), [
      "guide.rst:21 follows the comment `skip: next`",
      "guide.rst:28 is skipped by its condition: Python 2 only",
    ]);
    await docs.fix();
    assert.equal(failedUnderPytest(docs).length, 1);
  },
);

test("Sybil's comments hold where Sybil is not set up", needs("python3"), async () => {
  const page = [
    "<!-- invisible-code-block: python\nx = 2\n-->\n\n",
    fence("pycon", ">>> x", "2"),
    "<!-- skip: next -->\n",
    fence("pycon", ">>> 1", "2", ">>> 3", "4"),
    fence("pycon", ">>> x", "3"),
  ];
  const report = await project({ "README.md": page.join("") }).check();
  assert.deepEqual(
    [findings(report), report.doctests],
    [["error README.md:19"], { passed: 1, failed: 1, skipped: 2 }],
  );
});

const EXAMPLES_TEST = `from pathlib import Path
import pytest
from pytest_examples import find_examples

ROOT = Path(__file__).parent.parent


@pytest.mark.parametrize("example", find_examples(ROOT / "README.md", str(ROOT / "jar.py")), ids=str)
def test_docs(example, eval_example, monkeypatch):
    if "needs_kiln" in example.source:
        pytest.skip("no kiln")
    monkeypatch.setenv("JAR", "open")
    eval_example.set_config(line_length=40)
    eval_example.print_callback = lambda text: text.replace("v7", "vX")
    eval_example.run_print_check(example, module_globals={"DOZEN": 12})
`;

test(
  "the project's test for pytest-examples prepares each script, and accepts our fixes",
  needsPackages("pytest_examples"),
  async () => {
    const docs = project({
      "tests/test_docs.py": EXAMPLES_TEST,
      "README.md": [
        fence("python", "import os", "print(os.environ['JAR'], DOZEN, 'v7', {2, 1})", "#> open 12 vX {1, 2}"),
        fence(
          "python",
          "for n in range(2):",
          "    print(n)",
          "    #> 0",
          "print({str(n): n for n in range(7)})",
        ),
        fence("python", "x = needs_kiln()", "print(1)", "#> 2"),
        fence("python", "x = 1", "if not x:", "    print(x)", "    #> 1"),
      ].join(""),
      "jar.py": documented("f", "```py", "print('a\\nb')", "#> a", "```"),
    });
    assert.equal(failedUnderPytest(docs).length, 2);
    const report = await docs.check();
    assert.deepEqual(findings(report), [
      "error README.md:9",
      "error README.md:11",
      "warning README.md:23",
      "error jar.py:4",
    ]);
    assert.deepEqual(reasons(report), ["README.md:16 is skipped at run time: no kiln"]);
    await docs.fix();
    assert.deepEqual(failedUnderPytest(docs), []);

    docs.write({ "README.md": fence("python", "print(1)", "#> 1", "x = 1", "x / 0") });
    assert.deepEqual(findings(await docs.check("README.md")), ["error README.md:5"]);
  },
);

test("`#>` comments that no tool runs are warnings, with fixes", needs("python3"), async () => {
  const page = (sum, value) =>
    fence("python", "import os", "x = 2") +
    fence("python", "os.remove('README.md')") +
    fence("python", "print(x + x)", ...sum, "[x]", `#> ${value}`, "y = 1", "#> 1");
  const docs = project({ "README.md": page(["#> 5", "#> 6"], "[3]") });
  const report = await docs.check();
  assert.deepEqual(findings(report), ["warning README.md:11", "warning README.md:14"]);
  assert.deepEqual(reasons(report), ["README.md:16 states an output below a line that gives no value"]);
  await docs.fix();
  assert.equal(docs.read("README.md"), page(["#> 4"], "[2]"));
});

test("a value below an expression may be written as any equal literal", needs("python3"), async () => {
  const code = ["dict(a=1, b='x')", '#> {"b": "x", "a": 1}', "[1.0]", "#> [1]", "[1, 2]", "#> [2, 1]"];
  const report = await project({ "README.md": fence("python", ...code) }).check();
  assert.deepEqual(findings(report), ["warning README.md:4", "warning README.md:6"]);
});

test(
  "a project that uses time-machine gets its fixes, but none with today's week",
  needsPackages("time_machine"),
  async () => {
    const { diagnostics } = await project({
      "README.md": fence(
        "pycon",
        ">>> import time, time_machine",
        ">>> with time_machine.travel(0): print(time.gmtime().tm_year)",
        "1971",
        ">>> time.strftime('week %W')",
        "[old]",
      ),
    }).check();
    assert.deepEqual(
      diagnostics.map(({ fix }) => fix?.text),
      ["1970\n", undefined],
    );
  },
);
