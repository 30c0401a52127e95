import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { atExit } from "./interrupts.js";
import { endMarked, kill, MARK_VARIABLE } from "./marked-processes.js";
import { startWatchdog, type Watchdog } from "./watchdog.js";

const WINDOWS = process.platform === "win32";
/** The start of every mark that this process gives. */
const RUN = `${randomBytes(12).toString("hex")}-`;

const running = new Map<ChildProcessWithoutNullStreams, { mark: string; forget(): void }>();
let started = 0;
let watchdog: Watchdog | undefined;

/** Starts a child that ends, with all that it starts, at the latest when this process does. */
export function startTree(
  command: string,
  args: readonly string[],
  { cwd, env, shell }: { cwd: string; env: Record<string, string>; shell?: boolean },
): ChildProcessWithoutNullStreams {
  // On Windows, Node puts its children in a job that ends with it.
  if (!WINDOWS) watchdog ??= startWatchdog(RUN, env);
  if (running.size === 0) watchdog?.("busy");
  const mark = `${RUN}${started++};`;
  const marked = { ...env, [MARK_VARIABLE]: (process.env[MARK_VARIABLE] ?? "") + mark };
  const child = spawn(command, args, { cwd, env: marked, shell, detached: !WINDOWS, windowsHide: true });
  running.set(child, { mark, forget: atExit(() => endTree(child, { strays: true })) });
  return child;
}

/** Descendants by parentage, which finds those that left the process group and dropped the mark. */
function descendantsOf(pid: number): number[] {
  const listing = spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid="], { encoding: "utf8" }).stdout ?? "";
  const pairs = Array.from(
    listing.matchAll(/(\d+)\s+(\d+)/g),
    ([, child, parent]) => [Number(child), Number(parent)] as const,
  );
  const found = new Set([pid]);
  for (const known of found) for (const [child, parent] of pairs) if (parent === known) found.add(child);
  return [...found];
}

/** `strays` costs a process listing, so it is for children that misbehaved. */
export function endTree(child: ChildProcessWithoutNullStreams, { strays = false } = {}): void {
  const tree = running.get(child);
  if (!tree) return;
  const { pid } = child;
  const alive = child.exitCode === null && child.signalCode === null;
  if (pid !== undefined && !WINDOWS) {
    for (const target of [...(strays && alive ? descendantsOf(pid) : []), -pid]) kill(target);
    endMarked(tree.mark);
  } else if (pid !== undefined && alive)
    spawnSync("taskkill", ["/pid", String(pid), "/T", "/F"], { windowsHide: true });
  running.delete(child);
  tree.forget();
  if (running.size === 0) watchdog?.("idle");
}
