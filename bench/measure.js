import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

const scratch = mkdtempSync(join(tmpdir(), "docmend-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export const ROUNDS = Number(process.env.ROUNDS ?? 3);

// Node reads these certificates at every start. That would flatter each ratio to `node -e 0`.
const { NODE_EXTRA_CA_CERTS: _certificates, ...env } = process.env;
export const underTest = resolve(import.meta.dirname, "..", process.env.DOCMEND_UNDER_TEST ?? "dist");

export const docmend = (...args) => [process.execPath, join(underTest, "cli.js"), ...args];

export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "p-"));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

export const megabytesIn = (folder) =>
  readdirSync(folder, { recursive: true }).reduce((sum, name) => {
    const stats = statSync(join(folder, name));
    return sum + (stats.isFile() ? stats.size / 1e6 : 0);
  }, 0);

function runOnce({ command, cwd, before, status: expected = 0 }) {
  before?.();
  const memoryFile = join(scratch, "memory");
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    "/usr/bin/time",
    ["-q", "-f", "%M", "-o", memoryFile, ...command],
    { cwd, env, encoding: "utf8", maxBuffer: 2 ** 30 },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== expected)
    throw new Error(
      `${command.join(" ")} ended with ${status}:\n${stdout.slice(-2000)}${stderr.slice(-2000)}`,
    );
  return { seconds, mebibytes: Number(readFileSync(memoryFile, "utf8")) / 1024, stdout };
}

/** Runs the contenders in turn, round after round, so that noise falls on all alike. Gives each one's median run. */
export function race(contenders, rounds = ROUNDS) {
  const runs = Object.entries(contenders).map(([name, contender]) => ({ name, contender, results: [] }));
  for (let round = 0; round < rounds; round++)
    for (const { contender, results } of runs) results.push(runOnce(contender));
  return Object.fromEntries(
    runs.map(({ name, results }) => [name, results.sort((a, b) => a.seconds - b.seconds)[rounds >> 1]]),
  );
}

let hasHead = false;

/** Prints a row of a Markdown table. */
export function row(what, figure, target, detail = "") {
  if (!hasHead) console.log("| Case | Figure | Target | Detail |\n|---|--:|---|---|");
  hasHead = true;
  const verdict = target === undefined ? "" : `${target}${figure <= target ? "" : ", **missed**"}`;
  console.log(`| ${what} | ${figure.toFixed(figure < 20 ? 2 : 0)} | ${verdict} | ${detail} |`);
}

export const ratio = (what, ours, theirs, target) =>
  row(
    what,
    ours.seconds / theirs.seconds,
    target,
    `${ours.seconds.toPrecision(3)} s against ${theirs.seconds.toPrecision(3)} s`,
  );
