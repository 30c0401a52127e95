import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { pythonSteps } from "#src/languages/python/init.js";
import { readIni } from "#src/languages/python/project-files.js";
import { callsIn, Script } from "#src/languages/python/static-values.js";
import { tokenize } from "#src/languages/python/tokens.js";
import { commandsIn } from "#src/toolchains/pytest/commands.js";
import { fnmatch } from "#src/toolchains/pytest/selection.js";
import { findSettings } from "#src/toolchains/pytest/settings.js";

test("the settings are those of the one file that pytest picks", () => {
  const toml = '[tool.pytest.ini_options]\nkey = "toml"\n';
  for (const [files, expected] of [
    [{ "pytest.ini": "", "pyproject.toml": toml }, {}],
    [{ "pyproject.toml": toml, "tox.ini": "[pytest]\nkey = tox\n" }, { key: "toml" }],
    [
      { "pyproject.toml": "[tool.ruff] # not pytest\n", "tox.ini": "[pytest]\r\nkey: tox\r\n" },
      { key: "tox" },
    ],
    [
      { "tox.ini": "[testenv]\ndeps = pytest\n", "setup.cfg": "[tool:pytest]\nkey =\n  a\n  # b\n  'c;d'\n" },
      { key: "\na\n'c;d'" },
    ],
    [{ "pytest.toml": '[pytest]\nkey = ["a"]\n', "pytest.ini": "[pytest]\nkey = b\n" }, { key: ["a"] }],
    [{ "pyproject.toml": "[tool.pytest\n" }, undefined],
  ]) {
    const values = findSettings(Object.keys(files), (path) => files[path]).get("")?.values;
    assert.deepEqual(values && { ...values }, expected);
  }
});

test("pytest's commands are found where projects write them", () => {
  for (const [path, text, expected] of [
    [
      "ci.yml",
      "- run: pip install pytest\n- run: uv run pytest --doctest-modules \\\n    box | tee log\n",
      [["--doctest-modules", "box"]],
    ],
    [
      "tox.ini",
      "commands = python -m pytest {posargs:docs} --doctest-glob='*.rst'\n",
      [["docs", "--doctest-glob=*.rst"]],
    ],
    ["Makefile", "test:\n\t$(PYTEST) README.rst && echo done\n# pytest old\n", [["README.rst"]]],
    ["pyproject.toml", 'test = "pytest --doctest-modules box"\n', [["--doctest-modules", "box"]]],
    [
      "noxfile.py",
      'session.run(\n  "pytest",\n  "--doctest-modules",\n  *session.posargs)\n',
      [["--doctest-modules"]],
    ],
  ])
    assert.deepEqual(commandsIn(path, text), expected);
});

test("paths are followed through pathlib and os.path", () => {
  for (const [expression, expected] of [
    ["'docs'", "top/docs"],
    ["str(ROOT / 'docs' / 'a.md')", "top/docs/a.md"],
    ["Path(__file__).resolve().parents[2]", ""],
    ["os.path.join(os.path.dirname(os.path.dirname(__file__)), 'docs')", "top/docs"],
    ["unknown()", undefined],
  ]) {
    const script = new Script(
      "top/tests/test_docs.py",
      `ROOT = Path(__file__).parent.parent\nfind(${expression})\n`,
    );
    assert.equal(script.pathOf(callsIn(script.tokens, /^find$/)[0].positional[0], "top"), expected);
  }
});

test("an f-string of Python 3.12 is one token", () => {
  for (const text of [
    `f"{", ".join([\n "x",  # the user's name }\n "y"])}"`,
    `f"{x:#x} {y!r:'>{width}} {z:{"a"}}"`,
    `f'{f'{f'{1}'}'} {{ \\N{DASH} { {1: 2}[1] }'`,
    `rf"\\{x["}"]}"`,
    `f"{x"`,
  ]) {
    const [first, second] = tokenize(`${text}\nnext`).statements;
    assert.deepEqual([first.tokens.map((token) => token.text), second.tokens[0].text], [[text], "next"]);
  }
});

test("no text breaks the readers of settings and scripts", () => {
  const parts =
    `[ ] { } ( ) = : , . * ! ^ - # ; \\ " ' f" """ a pytest run __proto__ parents dirname __file__`.split(
      " ",
    );
  const texts = fc
    .array(fc.constantFrom(...parts, " ", "\n", "\n  ", "\r"), { maxLength: 40 })
    .map((each) => each.join(""));
  const read = (text) => {
    const script = new Script("a.py", text);
    script.pathOf(script.tokens, "");
    script.keysOf("a");
    commandsIn("a.py", text);
    commandsIn("a.yml", text);
    assert.equal(typeof readIni(text), "object");
    assert.equal(typeof fnmatch(text, "a"), "boolean");
  };
  fc.assert(fc.property(texts, read), { seed: 13, numRuns: 2000 });
});

const PROJECT = '[project]\nname = "box"\n';
const ON_PATH = 'echo "$PWD/.venv/bin" >> "$GITHUB_PATH"';
const INSTALLS = {
  "what Read the Docs is told": [
    {
      "pyproject.toml": `${PROJECT}[project.optional-dependencies]\nsite = ["cog"]\ndocs = []\n`,
      ".readthedocs.yaml":
        "python:\n  install:\n  - requirements: ci/rtd.txt\n  - { path: ., extra_requirements: [site] }\n",
      "ci/rtd.txt": "towncrier\n",
      "docs/conf.py": "",
    },
    ["actions/setup-python@v6", 'python -m pip install -r ci/rtd.txt -e ".[site]" sphinx'],
  ],
  uv: [
    {
      "pyproject.toml": `${PROJECT}[dependency-groups]\ndocs = ["sphinx"]\nlint = []\ndev = ["pytest"]\n`,
      "uv.lock": "",
      "conftest.py": "",
    },
    ["astral-sh/setup-uv@v7", "uv sync --locked --group docs --group dev", ON_PATH],
  ],
  Poetry: [
    { "pyproject.toml": "[tool.poetry.group.docs.dependencies]\n[tool.poetry.extras]\ntest = []\n" },
    [
      "actions/setup-python@v6",
      "pipx install poetry",
      "poetry install --extras test --with docs",
      'echo "$(poetry env info --path)/bin" >> "$GITHUB_PATH"',
    ],
  ],
  "pip, with extras": [
    {
      "pyproject.toml": `${PROJECT}[project.optional-dependencies]\ngpu = []\ntests = ["pytest"]\ndoc = []\n`,
    },
    ["actions/setup-python@v6", 'python -m pip install -e ".[doc,tests]"'],
  ],
  "pip, with setup.py and a conftest.py": [
    {
      "setup.py": "EXTRAS = {'test': ['six']}\nsetup(extras_require=EXTRAS)\n",
      "docs/requirements.txt": "",
      "conftest.py": "",
    },
    ["actions/setup-python@v6", 'python -m pip install -r docs/requirements.txt -e ".[test]" pytest'],
  ],
};
for (const [tool, [files, expected]] of Object.entries(INSTALLS)) {
  test(`init installs a project with ${tool}`, async () => {
    const steps = await pythonSteps({
      rootPath: "",
      hasDoctests: true,
      pathOf: (path) => path,
      has: (path) => path in files,
      list: (folder) =>
        Object.keys(files).flatMap((path) =>
          path.startsWith(folder) ? path.slice(folder.length).split("/")[0] : [],
        ),
      text: async (path) => files[path] ?? "",
    });
    assert.deepEqual(
      steps.map(({ uses, run }) => uses ?? run),
      expected,
    );
  });
}
