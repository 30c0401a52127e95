import type { File } from "@babel/types";
import { applyEdits, type Line, linesOf } from "../../../text/text.js";
import { parseCode, type SyntaxProblem, spanOf } from "../syntax.js";
import { readArrowComment } from "./arrow-comments.js";
import { isAssertion } from "./labels.js";

/** The code of a block, parsed. `code` has the offsets of the block's text. */
export type Program =
  | { code: string; file: File; problem?: undefined }
  | { code: string; file?: undefined; problem: SyntaxProblem };

/** A comment and the comments on the lines right below it. */
export interface CommentRun {
  lines: [Line, ...Line[]];
  /** Where the code before it ends. */
  codeEnd: number;
  /** How many line ends are between it and what stands before it. */
  gapAbove: number;
  /** The line right below it has code. */
  isAboveCode: boolean;
}

/** Where a line seems to state a result. Only a parser can tell that it is not in a string. */
export function seemingAssertions(text: string): Line[] {
  return linesOf(text).flatMap((line) => {
    const at = line.text.search(/\/\/[ \t]{0,40}(?:=>|throws|rejects)/i);
    const from = (start: number): Line => ({
      ...line,
      start: line.start + start,
      text: line.text.slice(start),
    });
    if (at >= 0 && isAssertion(line.text.slice(at))) return [from(at)];
    const first = line.text.search(/(?<![:\w])\/\//);
    const stated = first < 0 ? undefined : readArrowComment([from(first)], {})?.expectation;
    return stated?.kind === "value" && !stated.doubtful ? [from(first)] : [];
  });
}

/** The assertions after which a line would continue the statement above, as `[1, 2].map(f)` or a guarding `;` would. */
function missingSemicolons(text: string): number[] {
  const seeming = seemingAssertions(text);
  // In a block that asks to be run, a plain comment must not change what the code means.
  const declared = seeming.filter((line) => isAssertion(line.text));
  const candidates = new Map(
    (declared.length > 0 ? declared : seeming).map(({ start, end }) => [end, start]),
  );
  const places: number[] = [];
  let previous = "";
  let pending: number | undefined;
  for (const { text: line, start, end } of linesOf(text)) {
    const comment = candidates.get(end);
    const code = line.slice(0, comment === undefined ? undefined : comment - start).trim();
    if (code !== "" && !code.startsWith("//")) {
      if (pending !== undefined && /^[[(`+\-/<;]/.test(code)) places.push(pending);
      pending = undefined;
      previous = code;
    }
    if (/([\w$'"`)\]}/]|\+\+|--)$/.test(previous)) pending ??= comment;
  }
  return places;
}

/** Parses a block in which an assertion ends its statement, semicolon or not. */
export function parseProgram(text: string): Program {
  const ended = (places: readonly number[]): Program => {
    const code = applyEdits(
      text,
      places.map((start) => ({ start, end: start + 3, text: ";//" })),
    );
    return { code, ...parseCode(code) };
  };
  const places = missingSemicolons(text);
  let program = ended(places);
  const comments = new Set(program.file?.comments?.map(({ start }) => start));
  const genuine = places.filter((place) => comments.has(place + 1));
  if (genuine.length < places.length) program = ended(genuine);
  if (!program.file && places.length > 0 && ended([]).file) return ended([]);
  if (program.file || !text.includes("*\\/")) return program;
  // A comment within a doc comment can only be closed in this way.
  const code = text.replaceAll("*\\/", " */");
  const { file } = parseCode(code);
  return file ? { code, file } : program;
}

/** `text` is the block as written, which `file` may differ from by a semicolon before a comment. */
export function commentRuns(text: string, file: File): CommentRun[] {
  const runs: CommentRun[] = [];
  let run: CommentRun | undefined;
  let [codeEnd, previousEnd] = [0, 0];
  for (const comment of file.comments ?? []) {
    const span = spanOf(comment);
    const start =
      text.startsWith("//", span.start - 1) && span.start > previousEnd ? span.start - 1 : span.start;
    const gap = text.slice(previousEnd, start);
    if (gap.trim() !== "") codeEnd = previousEnd + gap.trimEnd().length;
    const line = { start, end: span.end, text: text.slice(start, span.end) };
    const isAboveCode = /^\n[ \t]*(?!\/[/*])[^\s})\]]/.test(text.slice(span.end, span.end + 200));
    if (run?.lines[0].text.startsWith("//") && comment.type === "CommentLine" && /^\n[ \t]*$/.test(gap)) {
      run.lines.push(line);
      run.isAboveCode = isAboveCode;
    } else {
      const gapAbove = gap.slice(gap.trimEnd().length).split("\n").length - 1;
      run = { lines: [line], codeEnd, gapAbove, isAboveCode };
      // A comment with code after it is about that code.
      if (!/^[ \t]*[^\s/]/.test(text.slice(span.end, span.end + 200))) runs.push(run);
    }
    previousEnd = span.end;
  }
  return runs;
}
