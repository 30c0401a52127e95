import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { LIMITS } from "../base/limits.js";
import { endTree, startTree } from "../base/process-tree.js";
import { shellQuoted } from "../base/words.js";
import type { Reply } from "../model/protocol.js";

/** Why an interpreter did not report finishing. */
export type Fault =
  | { event: "timeout"; seconds: number }
  | { event: "flood" }
  | { event: "garbled" }
  | { event: "end"; status?: number; signal?: string };

const STDERR_KEPT = 4000;
// A reply holds its output escaped as JSON, and may hold images.
const REPLY_LIMIT = 32 * LIMITS.outputBytes;
// A grandchild may hold the pipes open after the driver's exit, so that they never close.
const DRAIN_MILLISECONDS = 200;
const LONGEST_TIMER = 2 ** 31 - 1;

/** One running driver: writes requests, and reads replies within a time and size limit. */
export class DriverProcess {
  /** The end of what the driver wrote to standard error in this session. */
  stderr = "";
  readonly #replies: (Reply | Fault)[] = [];
  #output = "";
  /** The part of a reply read so far, once its marker has come. */
  #reply: string | undefined;
  #tail = "";
  #ended: Fault | undefined;
  #wake: (() => void) | undefined;

  private constructor(
    private readonly child: ChildProcessWithoutNullStreams,
    private readonly marker: string,
  ) {
    child.stdout.setEncoding("utf8").on("data", (chunk: string) => this.#receive(chunk));
    child.stderr.setEncoding("utf8").on("data", (chunk: string) => {
      this.stderr = (this.stderr + chunk).slice(-STDERR_KEPT);
    });
    // A driver that exits without reading is reported by its exit.
    child.stdin.on("error", () => undefined);
    child.on("exit", (status, signal) => {
      const end = (): void => this.#end({ event: "end", ...(signal ? { signal } : { status: status ?? 0 }) });
      child.once("close", end);
      setTimeout(() => setImmediate(end), DRAIN_MILLISECONDS).unref();
    });
  }

  /** Rejects with the system's error if the program cannot be started. */
  static async start(
    command: readonly string[],
    options: { cwd: string; env: Record<string, string>; marker: string },
  ): Promise<DriverProcess> {
    const [program = "", ...args] = command;
    const child = startTree(program, args, options);
    const driver = new DriverProcess(child, options.marker);
    try {
      await once(child, "spawn");
    } catch (error) {
      endTree(child);
      throw error;
    }
    return driver;
  }

  /** How it was started, for a shell, with no request. */
  get commandLine(): string {
    const quoted = (word: string): string => (/^[\w./=+-]+$/.test(word) ? word : shellQuoted(word));
    return `${this.child.spawnargs.map(quoted).join(" ")} </dev/null`;
  }

  get hasEnded(): boolean {
    return this.#ended !== undefined;
  }

  send(request: string, { last }: { last: boolean }): void {
    this.stderr = "";
    if (last) this.child.stdin.end(request);
    else this.child.stdin.write(request);
  }

  async next(seconds: number): Promise<Reply | Fault> {
    if (this.#replies.length === 0 && !this.#ended) {
      await new Promise<void>((resolve) => {
        // The timer yields once, so that a reply which came while this process was busy is read first.
        const timer = setTimeout(() => setImmediate(resolve), Math.min(seconds * 1000, LONGEST_TIMER));
        this.#wake = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
    return this.#replies.shift() ?? this.#ended ?? { event: "timeout", seconds };
  }

  stop({ strays = false } = {}): void {
    endTree(this.child, { strays });
    for (const stream of [this.child.stdin, this.child.stdout, this.child.stderr]) stream.destroy();
  }

  #end(fault: Fault): void {
    this.#ended ??= fault;
    this.#wake?.();
  }

  /** Looks at each chunk once, so that long output takes linear time. */
  #receive(chunk: string): void {
    let rest = chunk;
    while (rest !== "" && !this.#ended) {
      rest = this.#reply === undefined ? this.#readOutput(rest) : this.#readReply(rest);
      const flooded = this.#output.length > LIMITS.outputBytes || (this.#reply?.length ?? 0) > REPLY_LIMIT;
      if (flooded) this.#end({ event: "flood" });
    }
  }

  #readOutput(chunk: string): string {
    const text = this.#tail + chunk;
    const at = text.indexOf(this.marker);
    // The end of a chunk may be the start of a marker.
    const safe = at >= 0 ? at : Math.max(0, text.length - this.marker.length);
    this.#output += text.slice(0, safe);
    this.#tail = at >= 0 ? "" : text.slice(safe);
    if (at < 0) return "";
    this.#reply = "";
    return text.slice(at + this.marker.length);
  }

  #readReply(chunk: string): string {
    const end = chunk.indexOf("\n");
    this.#reply += end < 0 ? chunk : chunk.slice(0, end);
    if (end < 0) return "";
    this.#replies.push(parseReply(this.#reply ?? "", this.#output));
    this.#reply = undefined;
    this.#output = "";
    this.#wake?.();
    return chunk.slice(end + 1);
  }
}

function parseReply(line: string, output: string): Reply | Fault {
  try {
    const reply = JSON.parse(line);
    const texts = [reply.output, reply.error, reply.trace, reply.unchecked].every(
      (value) => value === undefined || typeof value === "string",
    );
    if (!texts || !["ready", "done", "flood", "end"].includes(reply.event)) return { event: "garbled" };
    if (reply.event !== "done") return reply;
    const done = {
      output: process.platform === "win32" ? output.replaceAll("\r\n", "\n") : output,
      ...reply,
    };
    return done.output.length > LIMITS.outputBytes ? { event: "flood" } : done;
  } catch {
    return { event: "garbled" };
  }
}
