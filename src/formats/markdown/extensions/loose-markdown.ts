// Where Python-Markdown reads a text otherwise than CommonMark does.
import { indentOf, isBlank, type Line } from "../../../text/text.js";
import type { Extension } from "./extension.js";
import { type Rewrite, withoutCodeSpans } from "./rewrite.js";

const BLOCK_TAG =
  /<(\/?)(div|section|article|aside|details|summary|figure|figcaption|center|blockquote|table|thead|tbody|tr|td|th|ul|ol|li|dl|dt|dd|p|h[1-6])(?=[\s>])([^<>]*)>/gi;
const MARKDOWN_ATTRIBUTE = /\smarkdown(?:=(?:"(?:1|block|span)"|'(?:1|block|span)'|1|block|span))?(?=\s|$)/;
const PATH_WITH_SPACE = /(?<=\]\()[^()<>"'\n:@]{1,200} [^()<>"'\n:]{0,200}\.[a-z\d]{2,5}(?:#[\w-]*)?(?=\))/gi;

/** Calls `visit` with each tag of a block element on a line that is raw HTML or inside some, and its depth. */
function readTags(
  lines: readonly Line[],
  visit: (line: Line, open: readonly boolean[], tag?: RegExpExecArray) => void,
): void {
  const open: { name: string; holdsMarkdown: boolean }[] = [];
  for (const line of lines) {
    const states = (): boolean[] => open.slice(-1).map(({ holdsMarkdown }) => holdsMarkdown);
    visit(line, states());
    if (open.length === 0 && !/^\s*</.test(line.text)) continue;
    for (const tag of withoutCodeSpans(line).matchAll(BLOCK_TAG)) {
      const [, closes, written = "", attributes = ""] = tag;
      const name = written.toLowerCase();
      if (!closes) open.push({ name, holdsMarkdown: MARKDOWN_ATTRIBUTE.test(attributes) });
      const at = open.findLastIndex((each) => each.name === name);
      if (at < 0) continue;
      open.length = at + 1;
      visit(line, states(), tag);
      if (closes) open.pop();
    }
  }
}

/** Raw HTML goes on to its closing tag, so a tag that is indented after a blank line starts no code block. */
function keepHtmlWhole(lines: readonly Line[], out: Rewrite): void {
  let previous: Line | undefined;
  readTags(lines, (line, [holdsMarkdown], tag) => {
    if (tag) return;
    const isCutOff =
      holdsMarkdown === false && previous && isBlank(previous.text) && /^( {4}|\t)\s*</.test(line.text);
    if (isCutOff) out.replace({ start: (previous as Line).start - 1, end: (previous as Line).end }, "");
    previous = line;
  });
}

export const looseMarkdown: Extension = {
  rewrite(lines, out) {
    for (const [at, line] of lines.entries()) {
      const marks = /^#{1,6}(?=\p{L})/u.exec(line.text)?.[0];
      if (marks && isBlank(lines[at - 1]?.text ?? "")) out.insert(line.start + marks.length, " ");
      if (!line.text.includes("](")) continue;
      for (const { 0: path, index } of withoutCodeSpans(line).matchAll(PATH_WITH_SPACE)) {
        out.insert(line.start + index, "<");
        out.insert(line.start + index + path.length, ">");
      }
    }
    keepHtmlWhole(lines, out);
  },
};

/** `<div markdown>`. CommonMark reads Markdown between tags that blank lines set apart from it. */
export const markdownInHtml: Extension = {
  rewrite(lines, out) {
    let margin = "";
    let depth = 0;
    readTags(lines, (line, [holdsMarkdown], tag) => {
      if (!tag || !holdsMarkdown) return;
      const [written, closes] = tag;
      const start = line.start + tag.index;
      const startsLine = isBlank(line.text.slice(0, tag.index));
      if (!closes && depth++ === 0) margin = indentOf(line.text);
      // An inner tag is moved to the margin of the outermost one, where it cannot be taken for code.
      if (closes || startsLine)
        out.replace(
          { start: startsLine ? line.start : start, end: start },
          `${startsLine ? "" : "\n"}\n${margin}`,
        );
      if (closes) depth--;
      else {
        const { 0: attribute = "", index = 0 } = MARKDOWN_ATTRIBUTE.exec(written.slice(0, -1)) ?? {};
        out.replace({ start: start + index, end: start + index + attribute.length }, "");
      }
      const endsLine = isBlank(line.text.slice(tag.index + written.length));
      out.insert(start + written.length, endsLine ? "\n" : `\n\n${margin}`);
    });
  },
};
