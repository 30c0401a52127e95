import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";

const WINDOWS = process.platform === "win32";
const running = new Set<ChildProcessWithoutNullStreams>();

function endAll(): void {
  for (const child of running) endTree(child, { strays: true });
}

/** Starts a child in a process group of its own, which ends at the latest when this process exits. */
export function startTree(
  command: string,
  args: readonly string[],
  options: { cwd: string; env: Record<string, string> },
): ChildProcessWithoutNullStreams {
  const child = spawn(command, args, { ...options, detached: !WINDOWS, windowsHide: true });
  // First among the handlers, so that no child still runs in a folder that another one removes.
  if (running.size === 0) process.prependListener("exit", endAll);
  running.add(child);
  return child;
}

/** Descendants by parentage, which finds those that left the process group. */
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
  if (!running.delete(child)) return;
  if (running.size === 0) process.off("exit", endAll);
  const { pid } = child;
  if (pid === undefined) return;
  const alive = child.exitCode === null && child.signalCode === null;
  if (WINDOWS) {
    if (alive) spawnSync("taskkill", ["/pid", String(pid), "/T", "/F"], { windowsHide: true });
    return;
  }
  for (const target of [...(strays && alive ? descendantsOf(pid) : []), -pid]) {
    try {
      process.kill(target, "SIGKILL");
    } catch {
      // It has ended already.
    }
  }
}
