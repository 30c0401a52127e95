import type { Code, Root } from "mdast";
import { type ContentLine, withoutGutters } from "../gutters.js";
import { type MappedText, Unspellable } from "../mapped-text.js";
import type { Range, TextEdit } from "../text.js";
import { unreadProseOf } from "./unread.js";
import { rangeOf, walk } from "./walk.js";

/** A fenced code block, with its parts mapped back to the file. */
export interface Fence {
  node: Code;
  /** The text that the fence was parsed from; the ranges here are in it. */
  source: MappedText;
  /** The first word after the opening marks, in lower case. */
  tag: string;
  tagRange: Range;
  /** The rest of that line as written. The parser's `meta` has lost its backslashes. */
  readonly info: MappedText;
  readonly content: MappedText;
  opening: Range;
  /** Undefined where the fence is not closed. */
  readonly closing: Range | undefined;
}

// The tag may be Pandoc's `{.python}`, or have marked lines right after it, as in `js{1,2}`.
const OPENING = /(`{3,}|~{3,})[ \t]*(?:\{ ?\.)?([^\s;{}]*)[^\n]*/y;

/** A line of the value is the end of its source line, after spaces that stand for the rest of a tab. */
function contentLine(source: string, start: number, end: number, value: string): ContentLine {
  let shared = 0;
  const same = (written: string | undefined, read: string | undefined): boolean =>
    written === read || written === "\0";
  while (
    shared < value.length &&
    end - shared > start &&
    same(source[end - shared - 1], value[value.length - shared - 1])
  )
    shared++;
  return { start: end - shared, end, pad: value.length - shared };
}

function layOut(
  node: Code,
  source: MappedText,
  marks: string,
  firstLineEnd: number,
): Pick<Fence, "content" | "closing"> {
  const { text } = source;
  const { end } = rangeOf(node);
  const lines: ContentLine[] = [];
  let at = firstLineEnd + 1;
  for (const value of node.value === "" ? [] : node.value.split("\n")) {
    const newline = text.indexOf("\n", at);
    const lineEnd = newline < 0 ? text.length : newline;
    lines.push(contentLine(text, at, lineEnd, value));
    at = lineEnd + 1;
  }
  const rest = text.slice(at, end);
  const start = rest.indexOf(marks);
  const closing = start < 0 ? undefined : { start: at + start, end: at + rest.trimEnd().length };
  return {
    content: lines.length > 0 ? withoutGutters(source, lines) : source.slice(firstLineEnd, firstLineEnd),
    closing,
  };
}

/** Undefined for an indented code block. */
export function fenceOf(node: Code, source: MappedText): Fence | undefined {
  const { start } = rangeOf(node);
  OPENING.lastIndex = start;
  const [line, marks, tag] = (node.position && OPENING.exec(source.text)) ?? [];
  if (line === undefined || marks === undefined || tag === undefined) return undefined;
  const tagEnd = start + line.indexOf(tag, marks.length) + tag.length;
  // Most fences are never looked into, so their maps are made on demand.
  let layout: ReturnType<typeof layOut> | undefined;
  const laidOut = (): ReturnType<typeof layOut> => {
    layout ??= layOut(node, source, marks, start + line.length);
    return layout;
  };
  return {
    node,
    source,
    tag: tag.toLowerCase(),
    tagRange: { start: tagEnd - tag.length, end: tagEnd },
    opening: { start, end: start + marks.length },
    get info() {
      return source.slice(tagEnd, start + line.length);
    },
    get content() {
      return laidOut().content;
    },
    get closing() {
      return laidOut().closing;
    },
  };
}

export function fencesOf(tree: Root, source: MappedText): Fence[] {
  const fences: Fence[] = [];
  walk(tree, (node) => {
    const fence = node.type === "code" ? fenceOf(node, source) : undefined;
    if (fence) fences.push(fence);
    return node.type !== "paragraph" && node.type !== "table" && !unreadProseOf(node);
  });
  return fences;
}

/** Edits of the file that keep the fence open around `added` lines; none if it is long enough. */
export function lengthenFence({ source, opening, closing, content }: Fence, added: string): TextEdit[] {
  const mark = source.text.charAt(opening.start);
  const runs = Array.from(
    added.matchAll(new RegExp(`^[ \\t]*(${mark}{3,})`, "gm")),
    (match) => match[1]?.length ?? 0,
  );
  const longest = runs.reduce((most, length) => Math.max(most, length), 0);
  if (longest < opening.end - opening.start) return [];
  return [opening, ...(closing ? [closing] : [])].flatMap(({ start, end }) => {
    const marks = source.slice(start, end);
    if (marks.file !== content.file)
      throw new Unspellable("the fence in the including page would be too short");
    return marks.toFileEdit({ start: 0, end: end - start, text: mark.repeat(longest + 1) });
  });
}

/** A fence as a block of a page. Its maps are still made on demand. */
export const blockOfFence = (fence: Fence): Pick<Fence, "tag" | "info" | "content"> & { fence: Fence } => ({
  tag: fence.tag,
  fence,
  get info() {
    return fence.info;
  },
  get content() {
    return fence.content;
  },
});
