import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { underTest } from "../support/project.js";

export const posix = process.platform === "win32" ? { skip: "needs POSIX signals" } : {};

export async function eventually(condition) {
  for (const deadline = Date.now() + 60_000; !condition(); await sleep(50))
    assert.ok(Date.now() < deadline, `never came true: ${condition}`);
}

/** A process that has ended, but that its parent has not yet waited for, is not running. */
export const isRunning = (pid) =>
  /^\s*[^Z\s]/.test(spawnSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" }).stdout);

/** Starts the command line in a project. `ended` gives its status and signal. */
export function start({ root }, ...args) {
  const child = spawn(process.execPath, [join(underTest, "cli.js"), ...args], { cwd: root, stdio: "ignore" });
  return { child, ended: once(child, "exit") };
}
