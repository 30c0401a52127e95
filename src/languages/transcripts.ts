// For languages whose expected output is the plain text below a prompt.
import { Unspellable } from "../source/mapped-text.js";
import { isBlank } from "../source/text.js";

export const withoutBlankEnd = (lines: readonly string[]): string[] =>
  lines.slice(0, lines.findLastIndex((line) => !isBlank(line)) + 1);

export function refuseUnprintable(lines: readonly string[]): void {
  if (lines.some((line) => line.includes("\ufffd")))
    throw new Unspellable("the output has bytes that are not valid UTF-8");
  if (lines.some((line) => /(?!\t)\p{Cc}/u.test(line)))
    throw new Unspellable("the output has a control character, which plain text cannot show");
}
