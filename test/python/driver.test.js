import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fence, lines, needs, project, temporaryFolder, writeFiles } from "../support/project.js";
import { documented, findings, needsPackages, reasons } from "./support.js";

const python = needs("python3");

test(
  "a page is one namespace, a name has its own, and a docstring has a copy of its module's",
  python,
  async () => {
    const report = await project({
      "README.md": [
        fence("python", "base = 1"),
        fence("python", "while True: pass"),
        fence("pycon", ">>> x = base + 1"),
        fence("pycon name=other", ">>> 'x' in dir()", "False"),
        fence("", ">>> x", "2"),
        fence("pycon", ">>> for n in [x]:", ">>>     print(n)", "2"),
      ].join(""),
      "box/__init__.py": `SEEN = []\n${documented("f", ">>> SEEN.append(1); y = 1")}${documented("g", ">>> box.SEEN, 'y' in dir()", "([1], False)")}`,
    }).check();
    assert.deepEqual([findings(report), report.doctests], [[], { passed: 6, failed: 0, skipped: 0 }]);
  },
);

test(
  "an example that nobody asked to run changes nothing, and is unchecked if it tries",
  python,
  async () => {
    const [writes, starts, connects] = [
      "write outside a scratch folder",
      "start a program",
      "open a connection",
    ];
    const acts = [
      ["open('new', 'w')", writes],
      ["os.remove('kept')", writes],
      ["os.rename('kept', os.path.join(tempfile.mkdtemp(), 'a'))", writes],
      ["shutil.rmtree('folder', ignore_errors=True)", writes],
      ["pathlib.Path('new').mkdir()", writes],
      ["os.system('echo > new')", starts],
      ["subprocess.run([sys.executable, '-V'])", starts],
      ["socket.socket().bind(('127.0.0.1', 0))", connects],
      ["with contextlib.suppress(BaseException): open('new', 'w')", writes],
    ];
    const docs = project({
      kept: "",
      "folder/file": "",
      "README.md": [
        fence("", ">>> import contextlib, os, pathlib, shutil, socket, subprocess, sys, tempfile"),
        fence("", ">>> with tempfile.TemporaryDirectory() as d: open(d + '/a', 'w').write('ab')", "2"),
        ...acts.map(([code]) => fence("", `>>> ${code}`)),
      ].join(""),
    });
    const report = await docs.check("--no-cache");
    assert.deepEqual(
      report.unchecked.map(({ reason }) => reason),
      acts.map(([, act]) => `tries to ${act}`),
    );
    assert.equal(report.doctests.passed, 2);
    assert.deepEqual(readdirSync(docs.root, { recursive: true }).sort(), [
      "README.md",
      "folder",
      join("folder", "file"),
      "kept",
    ]);
  },
);

test(
  "output that depends on the clock, host or user gets no fix, and the user's packages are still found",
  python,
  async () => {
    const home = temporaryFolder();
    const env = { HOME: home, APPDATA: home };
    const where = "import site, sys; print(sys._base_executable); print(site.getusersitepackages())";
    const [base, packages] = execFileSync("python3", ["-c", where], {
      env: { ...process.env, ...env },
      encoding: "utf8",
    }).split(/\r?\n/);
    writeFiles(packages, { "lid.py": "SIZE = 4\n" });
    const inputs = [
      "datetime.date.today().year",
      "datetime.datetime.now().year",
      "time.strftime('%Y')",
      "platform.node()",
      "getpass.getuser()",
      "lid.SIZE",
    ];
    const docs = project(
      {
        "docmend.yml": JSON.stringify({ doctest: { commands: { python: base } } }),
        "a.py": `import datetime, getpass, lid, platform, time\n${inputs.map((input, at) => documented(`f${at}`, `>>> print(${input})`, "old")).join("")}`,
      },
      { env },
    );
    const { diagnostics } = await docs.check();
    assert.deepEqual(
      diagnostics.filter(({ fix }) => fix).map(({ actual }) => actual),
      ["4"],
    );
  },
);

test("what an earlier page imported does not make a later one fail", python, async () => {
  const parts = ["a", "b", "c", "d"];
  const report = await project({
    "box/__init__.py": `import os\nfrom . import ${parts.join(", ")}\nMODE = os.environ.get("BOX")\n`,
    ...Object.fromEntries(parts.map((name) => [`box/${name}.py`, ""])),
    "docs/a.md": fence("pycon", ">>> import box"),
    "docs/b.md":
      fence("pycon", ">>> import os; os.environ['BOX'] = 'open'") +
      fence("pycon", ">>> import box; box.MODE", "'open'"),
  }).check("--jobs", "1");
  assert.deepEqual([findings(report), report.doctests.passed], [[], 3]);
});

test("stubs, attributes and namespace packages have their examples judged", python, async () => {
  const report = await project({
    "fast.py": "def f():\n    return 1\n",
    "fast.pyi": documented("f", ">>> f()", "2"),
    "absent.pyi": documented("f", ">>> f()", "2"),
    "a.py": lines("class Jar:", "    size: int = 3", '    """', "    >>> Jar.size", "    4", '    """'),
    "packages/glass/pyproject.toml": "",
    "packages/glass/src/pantry/glass/__init__.py": documented("f", ">>> __name__", "'pantry.glass'"),
    "shelf/top/__init__.py": `import shelf.top\n${documented("f", ">>> __name__", "'shelf.top'")}`,
  }).check();
  assert.deepEqual([findings(report), report.doctests.passed], [["warning a.py:4", "warning fast.pyi:3"], 2]);
  assert.deepEqual(reasons(report), ["absent.pyi:3 is in a stub whose module cannot be imported"]);
});

// tomllib came with Python 3.11, as exception groups did.
test(
  "exception groups and notes are compared, in doctest's form and as Python draws them",
  needsPackages("tomllib"),
  async () => {
    const page = (member, note) =>
      fence(
        "pycon",
        ">>> raise ExceptionGroup('jar', [ValueError(1), TypeError(2)])",
        "  + Exception Group Traceback (most recent call last):",
        "  |   ...",
        "  | ExceptionGroup: jar (2 sub-exceptions)",
        "  +-+---------------- 1 ----------------",
        "    | ValueError: 1",
        "    +---------------- 2 ----------------",
        `    | TypeError: ${member}`,
        "    +------------------------------------",
        ">>> error = ExceptionGroup('jar', [ValueError(1)]); error.add_note('lid'); raise error",
        "Traceback (most recent call last):",
        "ExceptionGroup: jar (1 sub-exception)",
        note,
      );
    const docs = project({ "README.md": page(3, "pot") });
    assert.deepEqual(findings(await docs.fix()), []);
    assert.equal(docs.read("README.md"), page(2, "lid"));
  },
);

test("a finding says whether a value was returned or printed, and which name is gone", python, async () => {
  const { diagnostics } = await project({
    "jar.py": documented("f", ">>> 1 + 1", "3", ">>> print(1)", "3"),
    "README.md": fence("pycon", ">>> import jar", ">>> jar.fil()") + fence("pycon", ">>> import yaml_absent"),
  }).check();
  assert.match(diagnostics[0].help, /The package has no jar\.fil/);
  assert.match(diagnostics[1].help, /pip install yaml-absent/);
  assert.deepEqual(
    diagnostics.slice(2).map(({ message }) => message),
    ["1 + 1 returned 2, but the docs say 3", "print(1) printed 1, but the docs say 3"],
  );
});

// A version manager may have a launcher for a version that it does not offer here.
const oldest = spawnSync("python3.8", ["-V"]).status === 0 ? {} : { skip: "python3.8 is not installed" };

test("the driver runs on Python 3.8", oldest, async () => {
  const report = await project({
    "docmend.yml": "doctest: { commands: { python: python3.8 } }\n",
    "README.md":
      fence("python", "x = 1") + fence("python", "print(x)", "#> 2") + fence("", ">>> open('a', 'w')"),
    "a.py": `__doctest_skip__ = ["g"]\nif True:\n    def f():\n        ">>> 1\\n1"\n${documented("g", ">>> 1", "2")}`,
  }).check();
  assert.deepEqual(
    [report.doctests, Boolean(report.diagnostics[0].fix)],
    [{ passed: 1, failed: 1, skipped: 2 }, true],
  );
});

test("a slip in an error's name is fixed, but another kind of error is not", python, async () => {
  const stating = (name) =>
    documented(name, ">>> next(iter([]))", "Traceback (most recent call last):", name);
  const { diagnostics } = await project({ "a.py": stating("StopIteraton") + stating("KeyError") }).check();
  assert.deepEqual(
    diagnostics.map(({ fix }) => Boolean(fix)),
    [true, false],
  );
});
