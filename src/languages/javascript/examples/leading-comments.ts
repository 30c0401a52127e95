// Some authors state a result above its statement: `// Returns 8`, and then `cups(2)`.
import type { Statement } from "@babel/types";
import { lastAtOrBefore } from "../../../text/text.js";
import { labelOf } from "./labels.js";
import type { CommentRun } from "./program.js";
import { declaresLiteral } from "./subjects.js";

/** After a statement: the end of its paragraph, or the next comment. */
const STANDS_ALONE = /^[ \t]*(\n[ \t]*(\n|\/\/|$)|$)/;

/**
 * The comments that are about the code below them: those that open a paragraph or follow set-up code, and the later
 * ones of a paragraph that opens with a labelled one. Each has the end of its statement, unless more code follows.
 */
export function leadingComments(
  runs: readonly CommentRun[],
  statements: readonly Statement[],
  text: string,
): Map<CommentRun, number | undefined> {
  const leading = new Map<CommentRun, number | undefined>();
  let led: number | null | undefined;
  for (const run of runs) {
    const { lines, codeEnd, gapAbove, isAboveCode } = run;
    const { end, text: last } = lines.at(-1) ?? lines[0];
    const above =
      codeEnd === 0 ? -1 : lastAtOrBefore(statements.length, (at) => statements[at]?.start ?? 0, end);
    const isLabelled =
      /\p{L}/u.test(labelOf(last, () => true).marker) || /^\/\/ ?(will|does) not/i.test(last);
    const before = statements[above];
    const followsSetUp =
      before?.type === "ImportDeclaration" ||
      (gapAbove === 1 &&
        /^\/\/ ?returns?\b/i.test(last) &&
        before?.end === codeEnd &&
        declaresLiteral(before));
    const opens = codeEnd === 0 || gapAbove > 1 || followsSetUp;
    if (!isAboveCode || !(opens || (led === codeEnd && gapAbove === 1 && isLabelled))) continue;
    const next = statements[above + 1];
    const below = next && text.slice(end, next.start ?? 0).trim() === "" ? (next.end ?? 0) : undefined;
    leading.set(run, below && STANDS_ALONE.test(text.slice(below, below + 200)) ? below : undefined);
    led = isLabelled ? below : undefined;
  }
  return leading;
}
