import { stripVTControlCharacters } from "node:util";
import { describeSystemError } from "../../base/errors.js";
import { endTree, startTree } from "../../base/process-tree.js";
import { plural } from "../../text/text.js";

export interface CommandResult {
  /** Both output streams, line by line as they came, without colours. */
  log: string;
  /** Completes "the builder's command …". Undefined if it succeeded. */
  failure?: string;
  timedOut?: boolean;
  /** The shell found no such program. */
  notFound?: boolean;
}

// Of a longer log, this much of its start and of its end is kept.
const KEPT_CHARACTERS = 8 * 1024 * 1024;
const LONGEST_LINE = 10_000;
// A server that the command left running may hold the pipes open.
const DRAIN_MILLISECONDS = 500;
const LONGEST_TIMER = 2 ** 31 - 1;

class Log {
  #start = "";
  #end = "";
  readonly #unfinished = { stdout: "", stderr: "" };

  add(stream: "stdout" | "stderr", chunk: string): void {
    const text = this.#unfinished[stream] + chunk;
    const cut = text.lastIndexOf("\n") + 1;
    this.#unfinished[stream] = text.slice(cut).slice(-LONGEST_LINE);
    if (this.#start.length < KEPT_CHARACTERS) this.#start += text.slice(0, cut);
    else this.#end += text.slice(0, cut);
    if (this.#end.length > 2 * KEPT_CHARACTERS) this.#end = this.#end.slice(-KEPT_CHARACTERS);
  }

  get text(): string {
    const whole = `${this.#start}${this.#end}${Object.values(this.#unfinished).filter(Boolean).join("\n")}`;
    // A progress line is written over and over, each time after a carriage return.
    const lastWritten = (line: string): string => line.slice(line.lastIndexOf("\r") + 1);
    return whole
      .split("\n")
      .map((line) => stripVTControlCharacters(lastWritten(line.trimEnd()).slice(0, LONGEST_LINE)))
      .join("\n");
  }
}

/** Runs a shell command with no input. It and all that it started have ended when this resolves. */
export function runCommand(
  command: string,
  { cwd, env, seconds }: { cwd: string; env: Record<string, string>; seconds: number },
): Promise<CommandResult> {
  // The suggested commands name our variables as a POSIX shell does.
  const line = process.platform === "win32" ? command.replace(/\$(DOCMEND_\w+)/g, "%$1%") : command;
  const child = startTree(line, [], { cwd, env, shell: true });
  const log = new Log();
  child.stdin.on("error", () => undefined).end();
  for (const stream of ["stdout", "stderr"] as const)
    child[stream].setEncoding("utf8").on("data", (chunk: string) => log.add(stream, chunk));

  return new Promise((resolve) => {
    let timer: NodeJS.Timeout;
    const finish = (ending: Omit<CommandResult, "log">): void => {
      clearTimeout(timer);
      child.removeAllListeners("exit").removeAllListeners("close");
      endTree(child, { strays: true });
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      resolve({ ...ending, log: log.text });
    };
    timer = setTimeout(
      () => finish({ failure: `did not finish within ${plural(seconds, "second")}`, timedOut: true }),
      Math.min(seconds * 1000, LONGEST_TIMER),
    );
    child.on("error", (error) => finish({ failure: `could not be started: ${describeSystemError(error)}` }));
    child.on("exit", (status, signal) => {
      const failure = signal ? `was ended by the signal ${signal}` : `failed with exit status ${status}`;
      const end = (): void => finish(status === 0 ? {} : { failure, notFound: status === 127 });
      clearTimeout(timer);
      timer = setTimeout(() => setImmediate(end), DRAIN_MILLISECONDS);
      child.once("close", end);
    });
  });
}
