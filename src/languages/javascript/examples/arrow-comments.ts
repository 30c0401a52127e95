import { isBlank, type Line, type Range } from "../../../text/text.js";
import { type Expectation, readError, readValue, type Setting } from "../values/expectation.js";
import { openBrackets } from "../values/tokens.js";

/** An assertion comment, with the comment lines that continue it. The range is all of those. */
export interface ArrowComment extends Range {
  expectation: Expectation;
  /** What stands before the expectation: `// => `, `// throws `. */
  marker: string;
  /** The part of each line that belongs to the expectation. */
  parts: Line[];
  /** How many of those lines have an arrow. */
  arrows: number;
  /** The comment lines right below, which may be more output or a remark. */
  tail: Line[];
}

const ARROW = /^\/\/[ \t]*=>[ \t]?/;
const THROWS =
  /^\/\/[ \t]*(?:=>[ \t]*)?(?:(?:throws|rejects(?: with)?)(?::|(?=[\s.!]|$))|(?<==> ?)Uncaught\b:?)[ \t]*/i;

/** Text that continues on the next line stands under the start of what follows `// => `. */
export const ALIGNED = "//    ";

export const isArrow = (comment: string): boolean => ARROW.test(comment);

export const isAssertion = (comment: string): boolean => ARROW.test(comment) || THROWS.test(comment);

const after = (line: Line, width: number): Line => ({
  text: line.text.slice(width),
  start: Math.min(line.start + width, line.end),
  end: line.end,
});

const unmarked = (line: Line): Line =>
  after(line, (ARROW.exec(line.text) ?? /^\/\/ ?/.exec(line.text))?.[0].length ?? 0);

/** How many of the lines it takes to close the brackets that the first opens; 1 if they never do. */
function linesToClose(parts: readonly Line[]): number {
  let open = 0;
  for (const [index, { text }] of parts.entries()) {
    open += openBrackets(text);
    const goesOn = /['"] \+$/.test(text.trimEnd()) || (index === 0 && isBlank(text));
    if (open <= 0 && !goesOn) return index + 1;
  }
  return 1;
}

/** Reads the first of a run of comments on consecutive lines, which is an assertion. */
export function readArrowComment(
  [first, ...below]: readonly [Line, ...Line[]],
  setting: Setting,
): ArrowComment {
  const throws = THROWS.exec(first.text)?.[0];
  const marker = throws ?? ARROW.exec(first.text)?.[0] ?? "";
  const all = [after(first, marker.length), ...below.map(unmarked)];
  const isAligned =
    throws !== undefined || below.every(({ text }) => text.startsWith(ALIGNED) || text === "//");
  const parts = all.slice(0, throws !== undefined || (isAligned && setting.prints) ? 1 : linesToClose(all));

  let blanks: Line[] = [];
  for (const line of below.slice(parts.length - 1)) {
    if (line.text.trimEnd() === "//") blanks.push(after(line, line.text.length));
    else if (isArrow(line.text) || line.text.startsWith(ALIGNED)) {
      parts.push(...blanks, isArrow(line.text) ? unmarked(line) : after(line, ALIGNED.length));
      blanks = [];
    } else break;
  }
  const end = parts.at(-1)?.end ?? first.end;
  const tail = all.slice(parts.length);
  // The value may start on the line below its arrow, or further along the line.
  if (parts.length > 1 && isBlank(parts[0]?.text ?? "")) parts.shift();
  const [head = first, ...rest] = parts;
  const own = [after(head, head.text.length - head.text.trimStart().length), ...rest];
  const text = own.map((part) => part.text).join("\n");
  const expectation = throws === undefined ? readValue(text, setting) : readError(text);
  const arrows = 1 + below.filter((line) => line.end <= end && isArrow(line.text)).length;
  return { start: first.start, end, marker, arrows, expectation, parts: own, tail };
}

/** The place in the block of an offset in the expectation's text. */
export function offsetIn({ parts, end }: ArrowComment, offset: number): number {
  let left = offset;
  for (const { text, start } of parts) {
    if (left <= text.length) return start + left;
    left -= text.length + 1;
  }
  return end;
}
