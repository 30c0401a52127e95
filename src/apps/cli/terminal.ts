import type { Environment } from "../../base/environment.js";
import { messageOf, UserError } from "../../base/errors.js";
import type { Progress } from "../../model/options.js";
import { countBySeverity, type Report } from "../../text/diagnostics/diagnostic.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import { breakCommands, withoutCommands } from "../report/annotations.js";
import { FORMATS } from "../report/formats.js";
import { type Style, styleFor } from "../report/style.js";
import type { Sources } from "../report/terminal.js";

const PROGRESS_AFTER_MILLISECONDS = 500;
const PROGRESS_EVERY_MILLISECONDS = 100;

/** The command line's two streams. Standard output holds only what `--format` or the command promises. */
export class Terminal {
  format = "text";
  verbose = false;
  #nextProgress = Date.now() + PROGRESS_AFTER_MILLISECONDS;
  #showsProgress = false;

  constructor(private readonly env: Environment) {}

  styleOf(stream: NodeJS.WriteStream): Style {
    const { NO_COLOR, FORCE_COLOR, TERM } = this.env;
    return styleFor(
      !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY === true && TERM !== "dumb"),
    );
  }

  write(text: string, stream: NodeJS.WriteStream = process.stdout): void {
    if (this.#showsProgress) process.stderr.write("\r\x1b[K");
    this.#showsProgress = false;
    stream.write(text);
  }

  /** A line for a person, which stays out of a machine's format. */
  say(line: string): void {
    this.write(`${withoutCommands(line)}\n`, this.format === "text" ? process.stdout : process.stderr);
  }

  /** A patch cannot be escaped, so GitHub's runner is told to obey nothing in it. Git skips those two lines. */
  writePatch(patch: string): void {
    const token = this.env.GITHUB_ACTIONS && breakCommands(patch) !== patch ? crypto.randomUUID() : undefined;
    this.write(token ? `::stop-commands::${token}\n${patch}::${token}::\n` : patch);
  }

  progress({ stage, done, total }: Progress): void {
    if (!process.stderr.isTTY || this.env.TERM === "dumb" || Date.now() < this.#nextProgress) return;
    this.#nextProgress = Date.now() + PROGRESS_EVERY_MILLISECONDS;
    this.#showsProgress = true;
    process.stderr.write(`\r\x1b[K${stage}: ${done} of ${total}`);
  }

  /** Prints a report in the chosen format, and returns the exit status that it calls for. */
  async show(
    { report, sources }: { report: Report; sources: Sources },
    stream: NodeJS.WriteStream = process.stdout,
  ): Promise<number> {
    this.write(
      (await FORMATS[this.format]?.(report, sources, this.styleOf(stream), { verbose: this.verbose })) ?? "",
      stream,
    );
    return countBySeverity(report.diagnostics, "error") > 0 ? 1 : 0;
  }

  /** Prints what stopped a command, and returns the exit status that it calls for. */
  async showFailure(error: unknown): Promise<number> {
    const style = this.styleOf(process.stderr);
    const diagnostics = error instanceof UsageError ? [...error.diagnostics] : [];
    const sources = new Map(
      (error instanceof UsageError ? error.files : []).map((file) => [file.path, file]),
    );
    if (diagnostics.length > 0) {
      const { renderDiagnostic } = await import("../report/terminal.js");
      for (const diagnostic of diagnostics)
        this.write(`${breakCommands(renderDiagnostic(diagnostic, sources, style))}\n`, process.stderr);
      const report = {
        version: 1 as const,
        doctests: { passed: 0, failed: 0, skipped: 0 },
        diagnostics,
        unchecked: [],
        notes: [],
      };
      if (this.format !== "text") await this.show({ report, sources });
    }
    const help =
      error instanceof UserError
        ? error.help
        : "This is a fault in docmend or a plugin. Run again with DOCMEND_TRACE=1, and report what it prints.";
    const message = this.env.DOCMEND_TRACE && error instanceof Error ? String(error.stack) : messageOf(error);
    this.write(
      `${style.red("error")}: ${withoutCommands(message)}\n${style.cyan("help")}: ${withoutCommands(help)}\n`,
      process.stderr,
    );
    return error instanceof UsageError ? 2 : 1;
  }
}
