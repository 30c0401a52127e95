// The format that GAP's `Test` reads. What a line means can depend on the branches taken, which only GAP knows.
import { isBlank, type Line } from "../../text/text.js";

/** The values that conditions, by their index, must have for `Test` to read a line. It is empty outside `#@if`. */
export type Guard = [condition: number, wanted: boolean][];

export interface Guarded {
  line: Line;
  guard: Guard;
}

export interface Input {
  lines: Line[];
  /** Not always adjacent: comments and further input may come between. */
  output: Line[];
  guard: Guard;
  /** The blank lines between a `#@` line and the next prompt. They are output of whichever input ran last. */
  blanks: Guarded[];
}

/** A line that `Test` would refuse or misread, if it reads it. */
export interface Fault extends Guarded {
  message: string;
  help: string;
  /** It is a fault only if one of these inputs has run. Before the first input it is a comment. */
  after?: Guard[];
}

export interface Transcript {
  conditions: Guarded[];
  /** `#@local` and `#@exec`. */
  commands: Guarded[];
  inputs: Input[];
  faults: Fault[];
}

const BRANCH = /^#@(if|elif|else|fi)/;
const COMMAND = /^#@(local|exec)/;

class TranscriptReader {
  readonly result: Transcript = { conditions: [], commands: [], inputs: [], faults: [] };
  #guard: Guard = [];
  #opening: Line | undefined;
  #inComment = false;
  /** A line such as `#@if` has come since the latest prompt. */
  #afterBranch = false;

  /** Outside a test file, text may precede the first prompt, and editors strip the space after a bare one. */
  constructor(private readonly strict: boolean) {}

  read(line: Line, next: Line | undefined): void {
    const { text } = line;
    const current = this.result.inputs.at(-1);
    this.#inComment &&= text.startsWith("#") && !text.startsWith("#@");
    if (this.#inComment) return;
    if (BRANCH.test(text)) this.#branch(line);
    else if (text.startsWith("gap> ") || (!this.strict && text === "gap>")) {
      this.result.inputs.push({ lines: [line], output: [], guard: this.#guard, blanks: [] });
      this.#afterBranch = false;
    } else if (/^\s*gap>/.test(text) && !(this.strict && current && /^\s/.test(text)))
      this.#refuse(
        line,
        "this prompt would be read as output",
        "Align it with the other prompts, and put a space after it.",
      );
    else if (!current) this.#preamble(line);
    else if (text === "" && next?.text.startsWith("#")) this.#inComment = true;
    else if (this.#afterBranch) this.#belowBranch(line, current);
    else this.#continue(line, current);
  }

  finish(): Transcript {
    if (this.#opening) this.#refuse(this.#opening, "this #@if is never closed", "End it with #@fi.", []);
    return this.result;
  }

  #refuse(line: Line, message: string, help: string, guard = this.#guard, after?: Guard[]): void {
    this.result.faults.push({ line, message, help, guard, after });
  }

  #branch(line: Line): void {
    const word = BRANCH.exec(line.text)?.[1];
    const refuse = (message: string, help: string): void => this.#refuse(line, message, help, []);
    const allFalse = this.#guard.map(([condition]): Guard[number] => [condition, false]);
    const open = (guard: Guard): Guard => [
      ...guard,
      [this.result.conditions.push({ line, guard }) - 1, true],
    ];
    this.#afterBranch = true;
    if (word === "if") {
      if (this.#opening)
        refuse("GAP does not allow one #@if inside another", "Join the conditions with `and`.");
      [this.#opening, this.#guard] = [line, open([])];
    } else if (!this.#opening) refuse(`#@${word} has no #@if`, "Add the #@if, or remove this line.");
    else if (word === "fi") [this.#opening, this.#guard] = [undefined, []];
    else if (this.#guard.at(-1)?.[1] === false)
      refuse(`this #@${word} follows an #@else`, "Remove one of the two.");
    else this.#guard = word === "elif" ? open(allFalse) : allFalse;
  }

  #preamble(line: Line): void {
    if (COMMAND.test(line.text)) this.result.commands.push({ line, guard: this.#guard });
    else if (/^#@../.test(line.text))
      this.#refuse(
        line,
        "GAP does not know this #@ command",
        "It knows #@local, #@exec, #@if, #@elif, #@else and #@fi.",
      );
    else if (this.strict && !/^(#|$)/.test(line.text))
      this.#refuse(
        line,
        "a test file can have only comments before its first prompt",
        "Start the line with #, or remove it.",
      );
  }

  #belowBranch(line: Line, current: Input): void {
    const guard = this.#guard;
    if (isBlank(line.text)) {
      if (this.strict) current.blanks.push({ line, guard });
      return;
    }
    // No input of another branch of the same #@if can have run.
    const before = this.result.inputs
      .map((input) => input.guard)
      .filter((other) => other[0]?.[0] !== guard[0]?.[0] || other.length === 0);
    const isComment = line.text.startsWith("#");
    if (isComment) this.#preamble(line);
    if (!isComment || before.length > 0)
      this.#refuse(
        line,
        "a #@ line comes in the middle of this test",
        "Put #@if, #@else and #@fi between tests, and a blank line before a comment.",
        guard,
        isComment && before.every((each) => each.length > 0) ? before : undefined,
      );
  }

  #continue(line: Line, current: Input): void {
    const { text } = line;
    if (COMMAND.test(text))
      this.#refuse(line, "GAP reads #@local and #@exec only before the first prompt", "Move it to the top.");
    else if (text.startsWith(">\t"))
      this.#refuse(line, "a tab follows this continuation prompt", "Use a space.");
    else if (text.startsWith("> ") || (!this.strict && text === ">" && current.output.length === 0))
      current.lines.push(line);
    else current.output.push(line);
  }
}

export function readTranscript(lines: readonly Line[], strict: boolean): Transcript {
  const reader = new TranscriptReader(strict);
  for (const [at, line] of lines.entries()) reader.read(line, lines[at + 1]);
  return reader.finish();
}

/** The blank lines below later `#@` lines that `Test` adds to the output of `inputs[at]`. */
export function blanksOf(inputs: readonly Input[], at: number, values: readonly unknown[]): Line[] {
  const isRead = ({ guard }: { guard: Guard }): boolean =>
    guard.every(([index, wanted]) => values[index] === wanted);
  const found: Line[] = [];
  for (let next = at, input = inputs[at]; input && (next === at || !isRead(input)); input = inputs[++next])
    found.push(...input.blanks.filter(isRead).map(({ line }) => line));
  return found;
}
