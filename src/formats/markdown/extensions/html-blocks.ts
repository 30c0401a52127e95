// For Python-Markdown raw HTML ends at its closing tag. For CommonMark it ends at a blank line.
import { indentOf, isBlank, type Line } from "../../../text/text.js";
import type { Extension } from "./extension.js";
import { type Rewrite, withoutCodeSpans } from "./rewrite.js";

const BLOCK_TAG =
  /<(\/?)(div|section|article|aside|details|summary|figure|figcaption|center|blockquote|table|thead|tbody|tr|td|th|ul|ol|li|dl|dt|dd|p|h[1-6]|iframe|video|form|header|footer|nav)(?=[\s>])([^<>]*)>/gi;
const MARKDOWN_ATTRIBUTE = /\smarkdown(?:=(?:"(?:1|block|span)"|'(?:1|block|span)'|1|block|span))?(?=\s|$)/;
const ENDS_IN_BLOCK_TAG = new RegExp(`(${BLOCK_TAG.source}|<hr ?/?>)\\s*$`, "i");
const LONE_TAG = /^\s*<\/?([a-z][\w-]*)(?:\s[^<>]*|\/)?>\s*$/i;

/** Leaves out comments, scripts and the like that span lines. Tags mean nothing in them, and their text must stay. */
function withoutVerbatim(lines: readonly Line[]): Line[] {
  let end: string | undefined;
  return lines.filter(({ text }) => {
    const [opening, name] = end ? [] : (/^\s*<(?:!--|(script|style|pre|textarea)\b)/i.exec(text) ?? []);
    if (opening) end = name ? `</${name.toLowerCase()}>` : "-->";
    const isInside = end !== undefined;
    if (end && text.toLowerCase().includes(end)) end = undefined;
    return !isInside || (opening !== undefined && end === undefined);
  });
}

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

/** With a comment after it, a tag that is alone on its line starts a paragraph, and not raw HTML. */
export function keepInline(line: Line, out: Rewrite): void {
  out.insert(line.end, "<!---->");
}

/** Markdown goes on right below a closing tag, and right below a tag such as `<br>` or `<img>`. */
function resumeMarkdown(lines: readonly Line[], out: Rewrite): void {
  const rawAtStart: boolean[] = [];
  readTags(lines, (_line, [holdsMarkdown], tag) => tag ?? rawAtStart.push(holdsMarkdown === false));
  let hasMarkdownBelow = false;
  for (const [at, line] of [...lines.entries()].reverse()) {
    const isTag = /^\s*</.test(line.text);
    const endsBlock = isTag && ENDS_IN_BLOCK_TAG.test(line.text);
    if (hasMarkdownBelow && isTag && !rawAtStart[at + 1]) {
      if (endsBlock) out.insert(line.end, "\n");
      else if (LONE_TAG.test(line.text)) keepInline(line, out);
    }
    if (isBlank(line.text) || endsBlock) hasMarkdownBelow = false;
    else if (!isTag) hasMarkdownBelow = true;
  }
}

export const htmlBlocks: Extension = {
  rewrite(lines, out) {
    const outside = withoutVerbatim(lines);
    keepHtmlWhole(outside, out);
    resumeMarkdown(outside, out);
  },
};

/** `<div markdown>`. CommonMark reads Markdown between tags that blank lines set apart from it. */
export const markdownInHtml: Extension = {
  rewrite(lines, out) {
    let margin = "";
    let depth = 0;
    readTags(withoutVerbatim(lines), (line, [holdsMarkdown], tag) => {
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
