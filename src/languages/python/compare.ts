import { matchesWithGaps } from "../../base/words.js";
import type { Outcome } from "../../model/example.js";
import type { Comparison } from "../../model/language.js";
import { printedLines } from "../transcripts.js";
import type { PythonBlock } from "./blocks.js";
import { detailsOf, isGroupTraceback, type PythonExample } from "./example.js";
import { groupLines, messagesIn } from "./exception-groups.js";
import { NAMED_CHARACTER } from "./literals.js";
import { pluginAccepts } from "./plugin-flags.js";
import { asPytestSees } from "./pytest-leniency.js";
import { looseReadings } from "./terminal-sessions.js";

export const BLANK_LINE = "<BLANKLINE>";

const terminated = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join("");

/** `doctest` compares in ASCII, so `\xe9` in a text matches é. */
function toAscii(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, (char) => {
    const hex = (char.codePointAt(0) ?? 0).toString(16);
    return hex.length <= 2
      ? `\\x${hex}`
      : hex.length <= 4
        ? `\\u${hex.padStart(4, "0")}`
        : `\\U${hex.padStart(8, "0")}`;
  });
}

function textsMatch(expected: string, actual: string, flags: ReadonlySet<string>): boolean {
  let [want, got] = [toAscii(expected), toAscii(actual)];
  if (want === got) return true;
  if (
    !flags.has("DONT_ACCEPT_TRUE_FOR_1") &&
    ["1\nTrue\n", "0\nFalse\n"].includes(want + got) &&
    want.length === 2
  )
    return true;
  if (!flags.has("DONT_ACCEPT_BLANKLINE")) {
    want = want
      .split("\n")
      .map((line) => (line.trimEnd() === BLANK_LINE ? "" : line))
      .join("\n");
    got = got
      .split("\n")
      .map((line) => (line.trim() === "" ? "" : line))
      .join("\n");
  }
  if (flags.has("NORMALIZE_WHITESPACE")) {
    want = want.trim().split(/\s+/).join(" ");
    got = got.trim().split(/\s+/).join(" ");
  }
  return want === got || (flags.has("ELLIPSIS") && matchesWithGaps(got, want.split("...")));
}

/** `pkg.Error: detail` without its module and detail. */
const errorName = (text: string): string => text.split(/[:\n]/, 1)[0]?.split(".").at(-1) ?? "";

export function matches(example: PythonExample, outcome: Outcome, comparison: Comparison): boolean {
  if (matchesAsDoctest(example, outcome, comparison)) return true;
  const { characters } = detailsOf(outcome);
  if (characters && comparison.block.text.file.path.endsWith(".py")) {
    const spelled = (line: string): string =>
      line.replace(NAMED_CHARACTER, (all, name) => characters[name] ?? all);
    if (matchesAsDoctest({ ...example, want: example.want.map(spelled) }, outcome, comparison)) return true;
  }
  return looseReadings(example, outcome).some((reading) => matchesAsDoctest(...reading, comparison));
}

function matchesAsDoctest(example: PythonExample, outcome: Outcome, { block, filter }: Comparison): boolean {
  const { output, error } = outcome;
  const { flags, errorAt } = example;
  const { accepted, group } = detailsOf(outcome);
  if (accepted) return true;
  if (group && isGroupTraceback(example.want))
    return textsMatch(...filter(messagesIn(example.want), messagesIn(groupLines(group))), flags);
  if (error !== undefined && errorAt === undefined) return false;
  const actual = printedLines(error ?? output);
  const agrees = (lines: readonly string[]): boolean => {
    const want = lines.slice(error === undefined ? 0 : errorAt);
    // Filters see the texts as they are shown, without the last newline.
    const [left, right] = filter(want.join("\n"), actual.join("\n"));
    const whole = (text: string, source: readonly string[]): string =>
      text === "" && source.join() !== "" ? "" : terminated(source.length > 0 || text !== "" ? [text] : []);
    const texts: [string, string] = [whole(left, want), whole(right, actual)];
    if (textsMatch(...texts, flags) || textsMatch(...asPytestSees(texts, flags), flags)) return true;
    if (pluginAccepts(texts, flags, (block as PythonBlock).tolerance, textsMatch)) return true;
    return (
      error !== undefined && flags.has("IGNORE_EXCEPTION_DETAIL") && errorName(left) === errorName(right)
    );
  };
  // No other tool reads a page's fence, so there a tab may stand for itself.
  return (
    agrees(example.want) ||
    (block.origin === "page" &&
      example.written.some((line) => line.includes("\t")) &&
      agrees(example.written))
  );
}
