import { leastChange } from "../../doctest/fixing/least-change.js";
import type { Outcome } from "../../model/example.js";
import type { DoctestSupport } from "../../model/language.js";
import { replaceLines } from "../../text/line-edits.js";
import { Unspellable } from "../../text/mapped-text.js";
import { printedLines, refuseUnprintable, withoutBlankEnd } from "../transcripts.js";
import { shellDriver } from "./driver.js";
import { PROMPT, type ShellExample, STATUS_LINE, splitSession } from "./session.js";

const CANNOT_EXECUTE = 126;
const NOT_FOUND = 127;
/** A command whose reader, such as `head`, has had enough. */
const BROKEN_PIPE = 141;

const COMMENT_OR_BLANK = /^(# |#?$)/;

/** What driver.sh says of a command. */
interface Result {
  status?: number;
  missing?: string;
  stages?: string;
  failed?: string;
}

const resultOf = ({ data }: Outcome): Result => data ?? {};

/** As a terminal shows them: a shell that reads a script puts our line numbers in its messages. */
function outputLines({ output }: Outcome): string[] {
  const text = output.replace(/^(?:bash|environment|main): (?:eval: )?line \d+: /gm, "bash: ");
  return withoutBlankEnd(text.split("\n").map((line) => line.trimEnd()));
}

function linesFor({ statusIsRead, want }: ShellExample, outcome: Outcome): string[] {
  const { status } = resultOf(outcome);
  const unsaid = !status || (statusIsRead && !want.some((line) => STATUS_LINE.test(line)));
  return [...outputLines(outcome), ...(unsaid ? [] : [`[exit status ${status}]`])];
}

/** Comments that a blank line sets off from the output belong to the next command. */
function remarksOf(want: readonly string[]): string[] {
  const afterOutput = want.findLastIndex((line) => !COMMENT_OR_BLANK.test(line)) + 1;
  const blank = want.indexOf("", afterOutput);
  return blank < 0 ? [] : want.slice(blank);
}

/** The comments below an output, also where no blank line sets them off and the command prints none itself. */
function remarksAfter(want: readonly string[], printed: readonly string[]): string[] {
  if (printed.some((line) => line.startsWith("#"))) return remarksOf(want);
  return want.slice(want.findLastIndex((line) => !COMMENT_OR_BLANK.test(line)) + 1);
}

export const shellDoctests: DoctestSupport<ShellExample> = {
  findBlocks: () => [],
  split: splitSession,
  driver: shellDriver,
  show: (example, outcome) => linesFor(example, outcome).join("\n"),

  matches(example, outcome, { filter }) {
    const { want } = example;
    const printed = outputLines(outcome);
    // A failure whose message the text shows needs no status line; a silent one does.
    const forms = [...(printed.length > 0 ? [printed] : []), linesFor(example, outcome)];
    return [want.slice(0, want.length - remarksOf(want).length), want].some((expected) =>
      forms.some((actual) => {
        const [left, right] = filter(expected.join("\n"), actual.join("\n"));
        return left.trimEnd() === right.trimEnd();
      }),
    );
  },

  suspicionOf({ input }, outcome) {
    const { status, stages = "", failed } = resultOf(outcome);
    const early = stages.split(" ").slice(0, -1).map(Number);
    const hidden = early.find((each) => each !== 0 && each !== BROKEN_PIPE);
    if (hidden !== undefined)
      return { reason: `a command inside the pipeline failed with status ${hidden}`, acceptable: true };
    return failed && status === 0 && !input.includes("$?")
      ? { reason: "a command before the last one failed", acceptable: true }
      : undefined;
  },

  correct(example, outcome, comparison) {
    const { status, missing } = resultOf(outcome);
    const lines = linesFor(example, outcome);
    const notFound =
      missing || status === NOT_FOUND || lines.some((line) => /: (command )?not found$/.test(line));
    if (notFound || status === CANNOT_EXECUTE)
      throw new Unspellable("a command was not found, or could not be run");
    if (lines.some((line) => PROMPT.test(line)))
      throw new Unspellable('a line that starts with "$ " would be read as a command');
    refuseUnprintable(lines);
    const { want } = example;
    const remarks = remarksOf(lines).length > 0 ? [] : remarksAfter(want, lines);
    const stated = want.slice(0, want.length - remarks.length).join("\n");
    const passes = (text: string): boolean =>
      shellDoctests.matches({ ...example, want: text.split("\n") }, outcome, comparison);
    const output = printedLines(leastChange(stated, lines.join("\n"), { passes }));
    const gap = remarks.length > 0 && remarks[0] !== "" ? [""] : [];
    return replaceLines(
      comparison.block.text.text,
      example.region,
      [...output, ...gap, ...remarks],
      example.indent,
    );
  },
};
