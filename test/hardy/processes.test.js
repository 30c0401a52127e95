import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fence, lines, needs, project } from "../support/project.js";
import { eventually, isRunning, posix, start } from "./support.js";

const withPython = { ...needs("python3", "ps"), ...posix };

/** Leaves a process that has lost its parent and its session, and lists it and the example's own in `pids`. */
const DAEMON = lines(
  "import os, subprocess, sys",
  "sleeper = subprocess.Popen(['sleep', '120'], start_new_session=True, stdin=-3, stdout=-3, stderr=-3)",
  "with open('pids.new', 'w') as file: file.write(f'{sleeper.pid} {os.getppid()}')",
  "os.rename('pids.new', 'pids')",
);
const withDaemon = (...more) =>
  project({
    "daemon.txt": DAEMON,
    "README.md": fence(
      "pycon",
      ">>> import subprocess, sys",
      ">>> subprocess.call([sys.executable, 'daemon.txt'])",
      "0",
      ...more,
    ),
  });
const pidsOf = (docs) => docs.read("pids").split(" ").map(Number);

test("an example's daemon ends with the run, and a bystander does not", withPython, async (t) => {
  const bystander = spawn("sleep", ["120"]);
  t.after(() => bystander.kill());
  const docs = withDaemon();
  assert.equal((await docs.check()).doctests.passed, 2);
  await eventually(() => !pidsOf(docs).some(isRunning));
  assert.ok(isRunning(bystander.pid));
});

for (const signal of ["SIGKILL", "SIGTERM"]) {
  test(`after ${signal}, a busy example and its daemon end too`, withPython, async () => {
    const docs = withDaemon(">>> import time; time.sleep(120)");
    const { child, ended } = start(docs, "check");
    await eventually(() => existsSync(join(docs.root, "pids")));
    assert.ok(pidsOf(docs).every(isRunning));
    child.kill(signal);
    await ended;
    await eventually(() => !pidsOf(docs).some(isRunning));
  });
}

test("an interrupt ends a run whose parser never lets the event loop turn", posix, async () => {
  const plugin = lines(
    'import { writeFileSync } from "node:fs";',
    "function read() {",
    '  writeFileSync("parsing", "");',
    "  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000);",
    '  writeFileSync("parsed", "");',
    "  return { blocks: [] };",
    "}",
    'export default () => ({ formats: [{ name: "slow", extensions: [".slow"], makesPages: true, read }] });',
  );
  const docs = project({
    "docmend.yml": "plugins: [./slow.mjs]\n",
    "slow.mjs": plugin,
    "docs/index.slow": "",
  });
  const { child, ended } = start(docs, "check");
  await eventually(() => existsSync(join(docs.root, "parsing")));
  child.kill("SIGINT");
  assert.deepEqual(await ended, [null, "SIGINT"]);
  assert.ok(!existsSync(join(docs.root, "parsed")));
});
