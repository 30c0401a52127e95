import { indentOf, isBlank, type Line, linesOf, type Range } from "../../../text/text.js";
import { type Expectation, readError, readValue, type Setting } from "../values/expectation.js";
import { readStated } from "../values/stated.js";
import { openBrackets } from "../values/tokens.js";
import { withoutRemarks } from "../values/tree.js";
import { isArrow, type Label, labelOf, WORKED_SUM } from "./labels.js";

/** A comment that states a result, with the comment lines that continue it. The range is all of those. */
export interface ArrowComment extends Range {
  expectation: Expectation;
  label: Label;
  /** The part of each line that belongs to the expectation. */
  parts: Line[];
  /** How many lines of output it shows at least: one for each of its arrows. */
  arrows: number;
  /** The comment lines right below, which may be more output or a remark. */
  tail: Line[];
  /** It is one comment between stars. */
  isBlock: boolean;
}

type Layout = Pick<ArrowComment, "parts" | "tail" | "end" | "arrows">;

/** Text that continues on the next line stands under the start of what follows `// => `. */
export const ALIGNED = "//    ";

const after = (line: Line, width: number): Line => ({
  text: line.text.slice(width),
  start: Math.min(line.start + width, line.end),
  end: line.end,
});

const unmarked = (line: Line): Line =>
  after(line, /^\/\/(?:[ \t]*=>[ \t]?| ?)/.exec(line.text)?.[0].length ?? 0);

/** How many of the lines it takes to close the brackets that the first opens; 1 if they never do. */
function linesToClose(parts: readonly Line[]): number {
  let open = 0;
  for (const [index, { text }] of parts.entries()) {
    open += openBrackets(index === 0 ? text : withoutRemarks(text));
    const goesOn = /['"] \+$/.test(text.trimEnd()) || (index === 0 && isBlank(text));
    if (open <= 0 && !goesOn) return index + 1;
  }
  return 1;
}

function lineLayout([first, ...below]: readonly [Line, ...Line[]], label: Label, setting: Setting): Layout {
  const all = [after(first, label.marker.length), ...below.map(unmarked)];
  const isAligned = below.every(({ text }) => text.startsWith(ALIGNED) || text === "//");
  // All lines below `// Output:` are the output.
  const isText = label.declared
    ? /^\/\/ \p{L}+ \p{L}+ /u.test(below[0]?.text ?? "") && !readValue(all[1]?.text ?? "").formal
    : setting.prints;
  const isHeading = isText && label.kind !== "none" && label.kind !== "throws" && isBlank(all[0]?.text ?? "");
  const isOneLine = label.kind === "throws" || (isAligned && setting.prints);
  const isOutput = label.kind === "none" && setting.showsLines && linesToClose(all) === 1;
  const parts = all.slice(0, isHeading || isOutput ? all.length : isOneLine ? 1 : linesToClose(all));

  const repeats = ({ text }: Line): boolean =>
    label.declared
      ? isArrow(text)
      : label.kind !== "none" && setting.prints === true && text.startsWith(label.marker);
  let blanks: Line[] = [];
  for (const line of below.slice(parts.length - 1)) {
    if (line.text.trimEnd() === "//") blanks.push(after(line, line.text.length));
    else if (repeats(line) || (line.text.startsWith(ALIGNED) && (label.declared || setting.prints))) {
      const marked = label.declared ? unmarked(line) : after(line, label.marker.length);
      parts.push(...blanks, repeats(line) ? marked : after(line, ALIGNED.length));
      blanks = [];
    } else break;
  }
  const end = parts.at(-1)?.end ?? first.end;
  const more = below.filter((line) => line.end <= end && (isHeading || isOutput || repeats(line))).length;
  const arrows = isHeading ? more : more + 1;
  return { parts, tail: all.slice(parts.length), end, arrows };
}

function blockLayout(comment: Line, { marker }: Label): Layout {
  const body = comment.text.replace(/\*\\?\/$/, "").trimEnd();
  const [first, ...below] = linesOf(body).map((line) => ({
    ...line,
    start: line.start + comment.start,
    end: line.end + comment.start,
  })) as [Line, ...Line[]];
  const isStarred = below.every(({ text }) => /^\s*\*/.test(text));
  const margin = Math.min(...below.flatMap(({ text }) => (isBlank(text) ? [] : [indentOf(text).length])));
  const rest = below.map((line) =>
    after(line, isStarred ? (/^\s*\* ?/.exec(line.text)?.[0].length ?? 0) : margin),
  );
  return { parts: [after(first, marker.length), ...rest], tail: [], end: comment.end, arrows: 1 };
}

function expectationOf(text: string, label: Label, setting: Setting): Expectation | undefined {
  if (label.kind === "throws") return readError(text);
  if (label.declared) return readValue(text, setting);
  const stated = readStated(text, setting, label.kind !== "none");
  // Without a colon or a sign, `Returns the size` is a sentence.
  const isSentence = label.kind === "variable" || /\p{L}\s*$/u.test(label.marker);
  const mayBeText = label.kind === "printed" && stated?.kind !== "prose";
  return isSentence && !stated?.formal && !mayBeText ? undefined : stated;
}

/** Several arrows that go from code to its value: `// => 2 * 3`, then `// => 6`. */
function isWorkedOut(parts: readonly Line[]): boolean {
  const steps = parts.length > 1 ? parts.map(({ text }) => readValue(text)) : [];
  const isCode = ({ expression = "" }: Expectation): boolean => /[\w)]\(|\s[-+*/]\s/.test(expression);
  return steps.at(-1)?.literal === true && steps.slice(0, -1).every(isCode);
}

/** Authors of Markdown put a value in backticks, in a comment too. */
function withinBackticks(comment: ArrowComment, setting: Setting): ArrowComment {
  const [only, more] = comment.parts;
  const { kind, value, whole } = comment.expectation;
  const isAlone = kind === "value" && !whole.slice(value.length).includes("`");
  const code = isAlone ? /^`([^`]+)`$/.exec(value)?.[1] : undefined;
  const inner = code === undefined ? undefined : readStated(code, setting, false);
  if (!only || more || !inner?.formal || inner.value !== code) return comment;
  return { ...comment, expectation: { ...inner, inBackticks: true }, parts: [after(only, 1)] };
}

/** Reads the first of a run of comments on consecutive lines. Undefined if it is a remark. */
export function readArrowComment(
  lines: readonly [Line, ...Line[]],
  setting: Setting,
  label: Label = labelOf(lines[0].text),
): ArrowComment | undefined {
  const [first] = lines;
  const isBlock = first.text.startsWith("/*");
  const { parts, ...layout } = isBlock ? blockLayout(first, label) : lineLayout(lines, label, setting);
  // The value may start on the line below its arrow, or further along the line.
  if (parts.length > 1 && isBlank(parts[0]?.text ?? "")) parts.shift();
  if (!setting.prints && layout.arrows === parts.length && isWorkedOut(parts))
    parts.splice(0, parts.length - 1);
  const sum = label.declared && parts[0] && !setting.prints ? WORKED_SUM.exec(parts[0].text)?.[0] : undefined;
  if (sum && parts[0]) parts.splice(0, parts.length, after(parts[0], sum.length));
  const [head = first, ...rest] = parts;
  const own = [after(head, head.text.length - head.text.trimStart().length), ...rest];
  const expectation = expectationOf(own.map((part) => part.text).join("\n"), label, setting);
  const read = expectation && { ...layout, start: first.start, label, expectation, parts: own, isBlock };
  return read && !label.declared ? withinBackticks(read, setting) : read;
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
