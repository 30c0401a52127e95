// The format that GAP's `Test` reads.
import { isBlank, type Line } from "../../text/text.js";

/** The `#@if` that a line is under, by its index, and the value that lets the line run. */
export type Guard = [condition: number, wanted: boolean];

export interface Input {
  lines: Line[];
  /** Not always adjacent: comments and further input may come between. */
  output: Line[];
  guard?: Guard;
}

export interface Transcript {
  conditions: Line[];
  /** `#@local` and `#@exec`. */
  commands: { line: Line; guard?: Guard }[];
  inputs: Input[];
  /** The first line that `Test` would refuse or misread. */
  fault?: { line: Line; message: string; help: string };
}

class TranscriptReader {
  readonly result: Transcript = { conditions: [], commands: [], inputs: [] };
  #guard: Guard | undefined;
  #inComment = false;
  /** A `#@if`, `#@else` or `#@fi` has come since the latest prompt. */
  #afterBranch = false;

  /** Outside a test file, text may precede the first prompt, and editors strip the space after a bare one. */
  constructor(private readonly strict: boolean) {}

  read(line: Line, next: Line | undefined): void {
    const { text } = line;
    const current = this.result.inputs.at(-1);
    this.#inComment &&= text.startsWith("#") && !text.startsWith("#@");
    if (this.#inComment) return;
    if (/^#@(if|else|fi)/.test(text)) this.#branch(line);
    else if (text.startsWith("gap> ") || (!this.strict && text === "gap>")) {
      this.result.inputs.push({ lines: [line], output: [], guard: this.#guard });
      this.#afterBranch = false;
    } else if (/^\s*gap>/.test(text) && !(this.strict && current && /^\s/.test(text)))
      this.#refuse(
        line,
        "this prompt would be read as output",
        "Align it with the other prompts, and put a space after it.",
      );
    else if (!current) this.#preamble(line);
    else if (text === "" && next?.text.startsWith("#")) this.#inComment = true;
    else this.#continue(line, current);
  }

  finish(): Transcript {
    const open = this.#guard && this.result.conditions[this.#guard[0]];
    if (open) this.#refuse(open, "this #@if is never closed", "End it with #@fi.");
    return this.result;
  }

  #refuse(line: Line, message: string, help: string): void {
    this.result.fault ??= { line, message, help };
  }

  #branch(line: Line): void {
    const guard = this.#guard;
    this.#afterBranch = true;
    if (line.text.startsWith("#@if")) {
      if (guard)
        this.#refuse(line, "GAP does not allow one #@if inside another", "Join the conditions with `and`.");
      this.#guard = [this.result.conditions.push(line) - 1, true];
    } else if (!guard)
      this.#refuse(line, `${line.text.trim()} has no #@if`, "Add the #@if, or remove this line.");
    else if (line.text.startsWith("#@fi")) this.#guard = undefined;
    else if (guard[1]) this.#guard = [guard[0], false];
    else this.#refuse(line, "this is the second #@else of its #@if", "Remove one.");
  }

  #preamble(line: Line): void {
    if (/^#@(local|exec)/.test(line.text)) this.result.commands.push({ line, guard: this.#guard });
    else if (/^#@../.test(line.text))
      this.#refuse(
        line,
        "GAP does not know this #@ command",
        "It knows #@local, #@exec, #@if, #@else and #@fi.",
      );
    else if (this.strict && !/^(#|$)/.test(line.text))
      this.#refuse(
        line,
        "a test file can have only comments before its first prompt",
        "Start the line with #, or remove it.",
      );
  }

  #continue(line: Line, current: Input): void {
    const { text } = line;
    if (this.#afterBranch && !isBlank(text))
      this.#refuse(
        line,
        "a #@ line comes in the middle of this test",
        "Put #@if, #@else and #@fi between tests, and a blank line before a comment.",
      );
    else if (/^#@(local|exec)/.test(text))
      this.#refuse(line, "GAP reads #@local and #@exec only before the first prompt", "Move it to the top.");
    else if (text.startsWith(">\t"))
      this.#refuse(line, "a tab follows this continuation prompt", "Use a space.");
    else if (text.startsWith("> ") || (!this.strict && text === ">" && current.output.length === 0))
      current.lines.push(line);
    // A blank line after a branch is the output of whichever input ran last, which only GAP knows.
    else if (!this.#afterBranch) current.output.push(line);
  }
}

export function readTranscript(lines: readonly Line[], strict: boolean): Transcript {
  const reader = new TranscriptReader(strict);
  for (const [at, line] of lines.entries()) reader.read(line, lines[at + 1]);
  return reader.finish();
}
