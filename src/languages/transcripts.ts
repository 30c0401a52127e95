// For languages whose expected output is the plain text below a prompt.
import { Unspellable } from "../text/mapped-text.js";
import { isBlank, type Line } from "../text/text.js";

export const withoutBlankEnd = <Each extends string | Line>(lines: readonly Each[]): Each[] =>
  lines.slice(0, lines.findLastIndex((line) => !isBlank(typeof line === "string" ? line : line.text)) + 1);

/** A text cannot show that its last newline is missing, so output counts the same without it. */
export const printedLines = (output: string): string[] =>
  output === "" ? [] : output.replace(/\n$/, "").split("\n");

/** Each line's text without the prompt's indentation, where it has that. The offsets stay. */
export const unindented = (lines: readonly Line[], indent: string): Line[] =>
  lines.map((line) =>
    line.text.startsWith(indent) ? { ...line, text: line.text.slice(indent.length) } : line,
  );

export function refuseUnprintable(lines: readonly string[]): void {
  if (lines.some((line) => line.includes("\ufffd")))
    throw new Unspellable("the output has bytes that are not valid UTF-8");
  if (lines.some((line) => /(?!\t)\p{Cc}/u.test(line)))
    throw new Unspellable("the output has a control character, which plain text cannot show");
}
