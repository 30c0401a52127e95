// Where Python-Markdown reads a text otherwise than CommonMark does.
import { indentOf, isBlank, type Line } from "../../../text/text.js";
import type { Extension } from "./extension.js";
import { opensFence } from "./prose-lines.js";
import { type Rewrite, withoutCodeSpans } from "./rewrite.js";

const PATH_WITH_SPACE = /(?<=\]\()[^()<>"'\n:@]{1,200} [^()<>"'\n:]{0,200}\.[a-z\d]{2,5}(?:#[\w-]*)?(?=\))/gi;
const DEFINITION = /^\s*\[[^[\]^]+\]: *\S+( +["'(].*["')])? *$/;
const TABLE_RULE = /^(?=.*\|)(?=.*-)[\s|:-]+$/;
const WIDE_MARKER = /^([ \t]*)([-+*]|\d{1,2}\.)( {2,})(?=\S)/;
const LEVEL = 4;

/** `above` is the line right above, unless that is blank or code. */
type Respelling = (line: Line, above: Line | undefined, out: Rewrite) => void;

const headingWithoutSpace: Respelling = (line, above, out) => {
  const marks = /^#{1,6}(?=\p{L})/u.exec(line.text)?.[0];
  if (marks && !above) out.insert(line.start + marks.length, " ");
};

const pathWithSpace: Respelling = (line, _above, out) => {
  if (!line.text.includes("](")) return;
  for (const { 0: path, index } of withoutCodeSpans(line).matchAll(PATH_WITH_SPACE)) {
    out.insert(line.start + index, "<");
    out.insert(line.start + index + path.length, ">");
  }
};

const definitionInParagraph: Respelling = (line, above, out) => {
  if (above && DEFINITION.test(line.text) && !DEFINITION.test(above.text)) out.insert(line.start, "\n");
};

/** An item's content is indented by four spaces, however wide its marker is. */
const wideMarker: Respelling = (line, _above, out) => {
  const [written = "", indent = "", marker = ""] = WIDE_MARKER.exec(line.text) ?? [];
  const start = line.start + indent.length + LEVEL;
  if (written.length > indent.length + LEVEL && marker.length < LEVEL)
    out.replace({ start, end: line.start + written.length }, "");
};

/** A fence may be indented below its sentence, where CommonMark reads it as more of the paragraph. */
const indentedFence: Respelling = (line, above, out) => {
  const width = indentOf(line.text).length;
  if (!above || !/^ {4,}(```|~~~)/.test(line.text) || !opensFence(line)) return;
  const opensBlock = /^\s*([-+*:] |\d+[.)] |!!!|\?\?\?|===)/.test(above.text);
  if (width < indentOf(above.text).replaceAll("\t", "    ").length + (opensBlock ? 2 : 1) * LEVEL) return;
  const start = line.start + width - LEVEL;
  out.mark({ role: "margin" }, { start, end: start + 1, text: "+" });
};

const RESPELLINGS = [headingWithoutSpace, pathWithSpace, definitionInParagraph, wideMarker, indentedFence];

/** A bar in a code span ends no cell, and the rule below the head may start as a list item does. */
function readTables(lines: readonly Line[], out: Rewrite): void {
  let inTable = false;
  for (const [at, line] of lines.entries()) {
    const below = lines[at + 1]?.text ?? "";
    const isHead: boolean = !inTable && line.text.includes("|") && TABLE_RULE.test(below);
    if (isHead && /^\s*- /.test(below)) out.insert(line.end + 1 + indentOf(below).length, "|");
    for (const { 0: gap, index } of isHead ? below.matchAll(/(?<=-) +(?=-)/g) : [])
      out.replace({ start: line.end + 1 + index, end: line.end + 1 + index + gap.length }, "");
    inTable = isHead || (inTable && !isBlank(line.text));
    if (!inTable || !line.text.includes("`")) continue;
    const masked = withoutCodeSpans(line);
    for (const { index } of line.text.matchAll(/(?<!\\)\|/g))
      if (masked[index] !== "|") out.insert(line.start + index, "\\");
  }
}

/** A space or a line break may stand between `[text]` and `[label]`, and a footnote right after `[label]`. */
function readReferences(lines: readonly Line[], out: Rewrite): void {
  const { text } = out.source;
  const keyOf = (label: string): string => label.toLowerCase().replace(/\s+/g, " ");
  const defined = new Set(
    lines.flatMap((line) =>
      DEFINITION.test(line.text) ? keyOf(/\[(.*?)\]/.exec(line.text)?.[1] ?? "") : [],
    ),
  );
  for (const line of defined.size > 0 ? lines : []) {
    for (const { 0: written, 1: label = "", index } of withoutCodeSpans(line).matchAll(
      /(?<![\]\\])\[([^[\]^]{2,200})\]/g,
    )) {
      const end = line.start + index + written.length;
      const [, gap, next = ""] =
        /^( |\n[ \t]*)\[([^[\]^\n]+)\](?![[(:])/.exec(text.slice(end, end + 250)) ?? [];
      if (gap && defined.has(keyOf(next))) out.replace({ start: end, end: end + gap.length }, "");
      else if (text.startsWith("[^", end) && defined.has(keyOf(text.slice(end - 1 - label.length, end - 1))))
        out.insert(end, "[]");
    }
  }
}

export const looseMarkdown: Extension = {
  rewrite(lines, out) {
    for (const [at, line] of lines.entries()) {
      const before = lines[at - 1];
      const above = before?.end === line.start - 1 && !isBlank(before.text) ? before : undefined;
      for (const respell of RESPELLINGS) respell(line, above, out);
    }
    readTables(lines, out);
    readReferences(lines, out);
  },
};
