// One build at a time writes to an output folder. Each announces itself in a file of its own, and goes ahead if
// it sees no other's. That file also lists what the build creates, so that nothing is forgotten if it is killed.
import { randomBytes } from "node:crypto";
import {
  closeSync,
  futimesSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeSync,
} from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseJson } from "../base/untyped.js";
import { UsageError } from "../text/diagnostics/usage-error.js";
import { digestOf } from "./cache.js";

const LOCK = /^\.docmend-output\.(\w+)-(\d+)-\w+\.lock$/;
const HEARTBEAT_MILLISECONDS = 1000;
/** A build that is silent for this long is dead, though it ran elsewhere or its process number is in use again. */
const SILENCE_MILLISECONDS = 30_000;
const PATIENCE_MINUTES = 10;

const host = (): string => digestOf(hostname()).slice(0, 8);

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function isHeld(folder: string, name: string): boolean {
  const [, itsHost, pid] = LOCK.exec(name) ?? [];
  const beat = lstatSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Math.abs(Date.now() - beat) < SILENCE_MILLISECONDS && (itsHost !== host() || isRunning(Number(pid)));
}

export class OutputLock {
  readonly #name = `.docmend-output.${host()}-${process.pid}-${randomBytes(4).toString("hex")}.lock`;
  readonly #file: number;
  readonly #timer = setInterval(() => this.beat(), HEARTBEAT_MILLISECONDS).unref();
  #lastBeat = Date.now();
  #abandoned: string[] = [];

  private constructor(private readonly folder: string) {
    this.#file = openSync(join(folder, this.#name), "wx");
  }

  /** Waits for any other build into this folder to end. */
  static async take(folder: string): Promise<OutputLock> {
    for (const deadline = Date.now() + PATIENCE_MINUTES * 60_000; Date.now() < deadline; ) {
      const lock = new OutputLock(folder);
      lock.#abandoned = readdirSync(folder).filter((name) => LOCK.test(name) && name !== lock.#name);
      if (!lock.#abandoned.some((name) => isHeld(folder, name))) return lock;
      lock.release();
      // By chance, so that two which came together do not keep meeting.
      await sleep(50 + 200 * Math.random());
    }
    throw new UsageError(
      `another build has been writing to ${folder} for more than ${PATIENCE_MINUTES} minutes`,
      "Stop that build, or give --out another folder.",
    );
  }

  /** Hands over what killed builds created, and then removes their lists. */
  inherit(record: (files: unknown[]) => void): void {
    const lists = this.#abandoned.map((name) => join(this.folder, name));
    const readable = lists.filter((path) => lstatSync(path, { throwIfNoEntry: false })?.isFile());
    record(readable.flatMap((path) => readFileSync(path, "utf8").split("\n").map(parseJson)));
    for (const path of lists) rmSync(path, { force: true });
  }

  /** To be called before the file is created. */
  announce(file: string): void {
    writeSync(this.#file, `${JSON.stringify(file)}\n`);
  }

  /** Shows that this build is alive. Work that keeps timers from running must call it. */
  beat(): void {
    if (Date.now() - this.#lastBeat < HEARTBEAT_MILLISECONDS) return;
    this.#lastBeat = Date.now();
    futimesSync(this.#file, new Date(), new Date());
  }

  release(): void {
    clearInterval(this.#timer);
    closeSync(this.#file);
    rmSync(join(this.folder, this.#name), { force: true });
  }
}
