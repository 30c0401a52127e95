// Nothing of ours runs when we are killed outright. A shell that waits on a pipe from us notices, and cleans up.
import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { programPath } from "./installation.js";

const SCRIPT = 'while read -r line; do state=$line; done; [ "$state" = busy ] && exec "$@"';

/** Tells the watchdog whether any child is running. */
export type Watchdog = (state: "busy" | "idle") => void;

/** If this process ends while it is busy, the watchdog ends all that carry `mark`. */
export function startWatchdog(mark: string, env: Record<string, string>): Watchdog {
  const reaper = [process.execPath, programPath("reaper"), mark];
  const shell = spawn("/bin/sh", ["-c", SCRIPT, "docmend-watchdog", ...reaper], {
    cwd: "/",
    env,
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  // Without a shell, the run goes on unwatched.
  shell.on("error", () => undefined).unref();
  (shell.stdin as Socket | null)?.on("error", () => undefined).unref();
  return (state) => void shell.stdin?.write(`${state}\n`);
}
