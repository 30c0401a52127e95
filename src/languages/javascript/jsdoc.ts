import type { File } from "@babel/types";
import { type ContentLine, dedent, withoutGutters } from "../../text/gutters.js";
import type { MappedText } from "../../text/mapped-text.js";
import { indentOf, isBlank, type Line, linesOf, type Range } from "../../text/text.js";
import { spanOf } from "./syntax.js";

/** The description of a comment, whose `tag` is "", or a block tag. The range is the text after the tag. */
export interface Section extends Range {
  /** In lower case, without the `@`. */
  tag: string;
  tagStart: number;
}

const KNOWN_TAGS = new Set(
  `abstract access alias alpha arg argument async augments author beta callback category class classdesc const
  constant constructor copyright default defaultvalue deprecated desc description enum event example exception
  experimental extends file fileoverview fires func function group hidden ignore implements inheritdoc internal
  license member memberof method module name namespace override overload packagedocumentation param private
  privateremarks prop property protected public readonly remarks return returns sealed see since static summary
  template this throws todo type typedef typeparam version virtual yield yields`.split(/\s+/),
);

/** The doc comments of a file, with their delimiters. Without a tree, those that open a line. */
export function docComments(code: string, file: File | undefined): Range[] {
  if (file) {
    return (file.comments ?? [])
      .filter(({ type, value }) => type === "CommentBlock" && /^\*[^*]/.test(value))
      .map(spanOf);
  }
  const found: Range[] = [];
  const opening = /^[ \t]*\/\*\*(?![*/])/gm;
  while (opening.test(code)) {
    const close = code.indexOf("*/", opening.lastIndex);
    if (close < 0) break;
    found.push({ start: opening.lastIndex - 3, end: close + 2 });
    opening.lastIndex = close;
  }
  return found;
}

/** What a comment says, without its delimiters and the stars down its side. */
export function commentText(source: MappedText, { start, end }: Range): MappedText {
  const base = start + 3;
  const lines = linesOf(source.text.slice(base, end - 2).replace(/(?<![ \t])[ \t]+$/, ""));
  const starred = lines.slice(1).every(({ text }) => isBlank(text) || /^[ \t]*\*/.test(text));
  const margin = indentOf(source.text.slice(source.text.lastIndexOf("\n", start) + 1, start));
  const content = lines.map(({ text, start: from, end: to }, index): ContentLine => {
    const width = (index === 0 ? /^[ \t]*/ : /^[ \t]*(?:\*[ \t]?)?/).exec(text)?.[0].length ?? 0;
    const range = { start: base + from + (starred || index === 0 ? width : 0), end: base + to };
    if (index === 0) return { ...range, gutter: starred ? `${margin} * ` : "" };
    // A new line that starts with a slash must not close the comment.
    return starred && text[width - 1] === "*" ? { ...range, gutter: `${text.slice(0, width)} ` } : range;
  });
  const text = withoutGutters(source, content);
  return starred ? text : dedent(text, { skipFirstLine: true });
}

/** The indexes of the lines within fences. A fence that is never closed does not hide the tags below it. */
function fencedLines(lines: readonly Line[]): Set<number> {
  const fenced = new Set<number>();
  let open: { marks: string; index: number } | undefined;
  lines.forEach(({ text }, index) => {
    const [, marks = "", rest = ""] = /^\s*(?:@example\s+)?(`{3,}|~{3,})(.*)/s.exec(text) ?? [];
    if (!open && marks && !rest.includes("`")) open = { marks, index };
    else if (open && marks.startsWith(open.marks) && isBlank(rest)) {
      for (let inside = open.index + 1; inside < index; inside++) fenced.add(inside);
      open = undefined;
    }
  });
  return fenced;
}

/** In an example without a fence, `@keep` before a class or within its body is a decorator. */
function isDecorator(lines: readonly Line[], index: number): boolean {
  const next = lines.slice(index, index + 20).map(({ text }) => text);
  const below = next.findIndex((text) => !/^(@|[\s})\]])/.test(text));
  return (
    /^\s|^@[\w$.]+\(|\bclass\s/.test(next[0] ?? "") || /^(export |abstract )*class\b/.test(next[below] ?? "")
  );
}

export function sectionsOf(text: string): Section[] {
  const lines = linesOf(text);
  const fenced = fencedLines(lines);
  let current: Section = { tag: "", tagStart: 0, start: 0, end: text.length };
  const sections = [current];
  // Only a comment of one line has tags in the middle of a line.
  const pattern = lines.length === 1 ? /`[^`]*`|(?<!\S)@([a-z]+)(?!\S)/gi : /^\s*@([a-z][\w-]*)(?![^\s{<])/gi;
  lines.forEach((line, index) => {
    for (const match of fenced.has(index) ? [] : line.text.matchAll(pattern)) {
      const tag = match[1]?.toLowerCase();
      if (tag === undefined || /^(link|linkcode|linkplain)$/.test(tag)) continue;
      const doubtful =
        (lines.length === 1 && match.index > 0) || (current.tag === "example" && isDecorator(lines, index));
      if (doubtful && !KNOWN_TAGS.has(tag)) continue;
      const start = line.start + match.index + match[0].length;
      current.end = line.start + match.index;
      current = { tag, tagStart: start - tag.length - 1, start, end: text.length };
      sections.push(current);
    }
  });
  return sections;
}

/** The range without blank lines at its ends, or the spaces that follow a tag. */
export function trimmed(text: string, { start, end }: Range): Range {
  const body = text.slice(start, end).trimEnd();
  const space = body.slice(0, body.length - body.trimStart().length);
  const skipped = space.includes("\n") ? space.lastIndexOf("\n") + 1 : space.length;
  return { start: start + skipped, end: start + body.length };
}

export interface ExampleParts {
  caption?: Range;
  body: Range;
  /** The body is Markdown with fences, as in TSDoc, and not code itself. */
  fenced: boolean;
}

/** `<caption>…</caption>`, or as in TSDoc some words beside the tag. `after` is where the rest starts. */
function captionOf(text: string): (Range & { after: number }) | undefined {
  const start = /^\s*<caption>/i.exec(text)?.[0].length;
  const end = text.search(/<\/caption>/i);
  if (start !== undefined && end >= 0) return { start, end, after: end + "</caption>".length };
  const title = /^[ \t]+\p{Lu}[\p{L}\d ,'’`-]*[:.]?(?=\n\s*(?!\/\/ ?=>)[^\s.])/u.exec(text)?.[0].length;
  return title === undefined ? undefined : { start: 0, end: title, after: title };
}

export function exampleParts(text: string, { start, end }: Range): ExampleParts {
  const caption = captionOf(text.slice(start, end));
  const body = trimmed(text, { start: start + (caption?.after ?? 0), end });
  return {
    caption: caption && { start: start + caption.start, end: start + caption.end },
    body,
    fenced: /^[ \t]*(```|~~~)/m.test(text.slice(body.start, body.end)),
  };
}
