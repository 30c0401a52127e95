import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { lines, needs, places, project, underTest } from "../support/project.js";

const python = needs("python3");
const posixPython = process.platform === "win32" ? { skip: "needs POSIX signals" } : python;
const fence = (info, ...body) => lines(`\`\`\`pycon ${info}`, ...body, "```", "");

async function eventually(condition) {
  for (let tries = 0; tries < 600 && !condition(); tries++) await sleep(50);
  assert.ok(condition());
}

/** A killed process whose parent is gone may stay as a zombie where nothing reaps it. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !existsSync(`/proc/${pid}`) || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

const START_SLEEPER = [
  ">>> import subprocess, sys, os",
  ">>> child = subprocess.Popen([sys.executable, '-c', 'import time; time.sleep(120)'], start_new_session=True)",
  ">>> _ = open('pids.tmp', 'w').write(f'{os.getpid()} {child.pid}'); os.rename('pids.tmp', 'pids')",
];
const pidsOf = (docs) => docs.read("pids").split(" ").map(Number);

test(
  "a hang fails at its line, its process tree ends, other files run, and fix writes nothing",
  posixPython,
  async () => {
    const hanging = fence("timeout=3", ...START_SLEEPER, ">>> while True: pass", ">>> 1", "1");
    const docs = project({ "docs/a.md": hanging, "docs/b.md": fence("", ">>> 1", "1") });
    const report = await docs.fix();
    assert.deepEqual(places(report), ["docs/a.md:5:1 doctest"]);
    assert.match(report.diagnostics[0].message, /did not finish in 3 s/);
    assert.deepEqual(report.unchecked, [
      { file: "docs/a.md", line: 6, reason: "follows an example that did not finish in 3 s" },
    ]);
    assert.deepEqual(report.doctests, { passed: 4, failed: 1, skipped: 1 });
    assert.equal(docs.read("docs/a.md"), hanging);
    await eventually(() => !pidsOf(docs).some(isRunning));
  },
);

test("an interrupt ends every child", posixPython, async () => {
  const docs = project({ "README.md": fence("", ...START_SLEEPER, ">>> while True: pass") });
  const child = spawn(process.execPath, [join(underTest, "cli.js"), "check"], {
    cwd: docs.root,
    stdio: "ignore",
  });
  await eventually(() => existsSync(join(docs.root, "pids")));
  child.kill("SIGINT");
  assert.deepEqual(await once(child, "exit"), [130, null]);
  await eventually(() => !pidsOf(docs).some(isRunning));
});

test("an exit with any status, a crash and a flood each fail at their line", posixPython, async () => {
  const stops = {
    "import sys; sys.exit(0)": /ended the interpreter with status 0/,
    "import os; os._exit(7)": /ended the interpreter with status 7/,
    "import os; os.abort()": /crashed the interpreter \(SIGABRT\)/,
    "while True: print('x' * 999)": /printed more than 1 MiB/,
  };
  const blocks = Object.keys(stops).map((code) => fence("", `>>> ${code}`, ">>> 1", "1"));
  const report = await project({ "README.md": blocks.join("") + fence("", ">>> 2", "2") }).check(
    "--jobs",
    "1",
  );
  assert.deepEqual(
    report.diagnostics.map(({ line }) => line),
    [2, 8, 14, 20],
  );
  for (const [at, message] of Object.values(stops).entries())
    assert.match(report.diagnostics[at].message, message);
  assert.deepEqual(report.doctests, { passed: 1, failed: 4, skipped: 4 });
});

test(
  "children get pinned locale, colour and width, and no tokens, inputs or command files",
  python,
  async () => {
    const withheld = [
      "INPUT_TOKEN",
      "ACTIONS_RUNTIME_TOKEN",
      "GITHUB_TOKEN",
      "GH_TOKEN",
      "DOCMEND_TOKEN",
      "GITHUB_ENV",
      "GITHUB_OUTPUT",
      "STATE_X",
      "FORCE_COLOR",
    ];
    const env = {
      ...Object.fromEntries(withheld.map((name) => [name, "secret"])),
      COLUMNS: "7",
      LC_ALL: "POSIX",
      MINE: "kept",
    };
    const body = [
      ">>> from os import environ as e",
      ">>> [name for name in e if e[name] == 'secret']",
      "[]",
      ">>> e['COLUMNS'], e['NO_COLOR'], e['LC_ALL'][-5:], e['MINE']",
      "('80', '1', 'UTF-8', 'kept')",
    ];
    assert.deepEqual(places(await project({ "README.md": fence("", ...body) }, { env }).check()), []);
  },
);

test("a missing interpreter is one error that names the remedy", async () => {
  const config = "doctest: { commands: { python: no-such-python } }\n";
  const docs = project({ "docmend.yml": config, "README.md": fence("", ">>> 1", "1").repeat(3) });
  const report = await docs.check();
  assert.equal(report.status, 1);
  assert.deepEqual(places(report), ["README.md:2:1 interpreter"]);
  assert.match(report.diagnostics[0].message, /"no-such-python": it was not found/);
  assert.match(report.diagnostics[0].help, /Install Python/);
  assert.deepEqual((await docs.check("--no-doctest")).doctests, { passed: 0, failed: 0, skipped: 3 });
});

test("a program that exits at once is no silent pass", needs("true"), async () => {
  const docs = project({
    "docmend.yml": 'doctest: { commands: { python: "true" } }\n',
    "README.md": fence("", ">>> x = 1"),
  });
  const report = await docs.check();
  assert.equal(report.status, 1);
  assert.equal(report.doctests.passed, 0);
});

test("setup and teardown run around each session, and their errors are reported", python, async () => {
  const config = `doctest:\n  setup: { python: "x = 5" }\n  teardown: { python: "assert x == 5, 'x moved'" }\n`;
  const report = await project({
    "docmend.yml": config,
    "README.md": fence("", ">>> x", "5") + fence("", ">>> x = 6"),
  }).check();
  assert.deepEqual(places(report), ["README.md:7:1 doctest"]);
  assert.match(report.diagnostics[0].message, /teardown code of the example raised AssertionError: x moved/);
});

test("shards split the pages evenly, and together run each once", python, async () => {
  const docs = project(
    Object.fromEntries([..."abcdefg"].map((name) => [`docs/${name}.md`, fence("", ">>> 1", "2")])),
  );
  const shards = await Promise.all([1, 2, 3].map((index) => docs.check("--shard", `${index}/3`)));
  assert.deepEqual(
    shards.map(({ doctests }) => doctests.failed),
    [3, 2, 2],
  );
  assert.deepEqual(shards.flatMap(places).sort(), places(await docs.check()).sort());
});

test("a slow session is confirmed before the sessions that wait", python, async () => {
  const session = (name, seconds, output) =>
    fence(
      "",
      `>>> import time; time.sleep(${seconds}); print(end="${name}", file=open("log", "a"))`,
      ">>> 1",
      output,
    );
  const made = project({
    log: "",
    "docs/1.md": session("S", 1.1, "2"),
    "docs/2.md": session("a", 0, "1"),
    "docs/3.md": session("b", 0, "1"),
  });
  assert.equal((await made.check("--jobs", "1")).diagnostics[0].fix.text, "1\n");
  assert.match(made.read("log"), /^SaS+bS*$/);
});

test("the report is the same for any number of interpreters", python, async () => {
  const blocks = [0.2, 0, 0.1, 0].map((pause, at) =>
    fence("", `>>> import time; time.sleep(${pause}); ${at}`, "old"),
  );
  const docs = project({ "README.md": blocks.join("") });
  assert.deepEqual(await docs.check("--jobs", "4"), await docs.check("--jobs", "1"));
});

test(
  "skip and bad options keep a block from running, and only bad options are reported",
  python,
  async () => {
    const blocks = ["skip", "timeout=soon", 'filter="("', "timout=5", 'title="Mine" linenums="1"'].map(
      (info) => fence(info, ">>> 1", "1"),
    );
    const report = await project({ "README.md": blocks.join("") }).check();
    assert.deepEqual(
      places(report),
      [6, 11, 16].map((line) => `README.md:${line}:10 doctest-syntax`),
    );
    assert.deepEqual(report.doctests, { passed: 1, failed: 0, skipped: 4 });
  },
);
