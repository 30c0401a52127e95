import type { Outcome } from "../../model/example.js";
import type { DoctestSupport } from "../../model/language.js";
import { replaceLines } from "../../text/line-edits.js";
import { Unspellable } from "../../text/mapped-text.js";
import { refuseUnprintable, withoutBlankEnd } from "../transcripts.js";
import { shellDriver } from "./driver.js";
import { PROMPT, type ShellExample, STATUS_LINE, splitSession } from "./session.js";

const CANNOT_EXECUTE = 126;
const NOT_FOUND = 127;

const resultOf = ({ data }: Outcome): { status?: number; missing?: string } => data ?? {};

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
  const afterOutput = want.findLastIndex((line) => !/^(# |#?$)/.test(line)) + 1;
  const blank = want.indexOf("", afterOutput);
  return blank < 0 ? [] : want.slice(blank);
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

  correct(example, outcome, { block }) {
    const { status, missing } = resultOf(outcome);
    const lines = linesFor(example, outcome);
    const notFound =
      missing || status === NOT_FOUND || lines.some((line) => /: (command )?not found$/.test(line));
    if (notFound || status === CANNOT_EXECUTE)
      throw new Unspellable("a command was not found, or could not be run");
    if (lines.some((line) => PROMPT.test(line)))
      throw new Unspellable('a line that starts with "$ " would be read as a command');
    refuseUnprintable(lines);
    const remarks = remarksOf(lines).length > 0 ? [] : remarksOf(example.want);
    return replaceLines(block.text.text, example.region, [...lines, ...remarks], example.indent);
  },
};
