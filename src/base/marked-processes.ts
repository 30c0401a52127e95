// A daemon leaves its parent and its process group, but keeps its environment. So a variable marks what we start.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, readlinkSync } from "node:fs";

/** Its value has one mark for each docmend that a process runs under. */
export const MARK_VARIABLE = "DOCMEND_STARTED_BY";

const MOST_SWEEPS = 10;
let unmarked = new Set<string>();

function hasOwnProc(): boolean {
  try {
    // In a PID namespace without a /proc of its own, the numbers there are not ours.
    return readlinkSync("/proc/self") === String(process.pid);
  } catch {
    return false;
  }
}

function environmentOf(pid: string): string | undefined {
  try {
    return readFileSync(`/proc/${pid}/environ`, "latin1");
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EACCES" ? "another user's" : undefined;
  }
}

function markedInProc(mark: string): number[] {
  const marked: number[] = [];
  const known = unmarked;
  unmarked = new Set();
  for (const pid of readdirSync("/proc").filter((name) => /^\d+$/.test(name))) {
    // It is empty for a moment while a process starts another program.
    const environment = known.has(pid) ? "read before" : environmentOf(pid);
    if (environment?.includes(mark)) marked.push(Number(pid));
    else if (environment && !environment.includes(MARK_VARIABLE)) unmarked.add(pid);
  }
  return marked;
}

function markedByPs(mark: string): number[] {
  const options = { encoding: "latin1", maxBuffer: 2 ** 28 } as const;
  const listing = spawnSync("ps", ["-xEww", "-o", "pid=,command="], options).stdout ?? "";
  return listing.split("\n").flatMap((line) => (line.includes(mark) ? Number.parseInt(line, 10) : []));
}

export function kill(target: number): void {
  try {
    process.kill(target, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

/** Ends each process whose mark starts with this, and the group that it leads. */
export function endMarked(mark: string): void {
  const find = process.platform === "darwin" ? markedByPs : hasOwnProc() ? markedInProc : () => [];
  const ended = new Set([process.pid]);
  // One of them may have started another meanwhile.
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    const found = find(mark).filter((pid) => pid > 1 && !ended.has(pid));
    if (found.length === 0) return;
    for (const pid of found) {
      ended.add(pid);
      kill(-pid);
      kill(pid);
    }
  }
}
