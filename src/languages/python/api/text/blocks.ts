import type { Root } from "mdast";
import { LIMITS } from "../../../../base/limits.js";
import { positioner } from "../../../../text/markup/positions.js";
import { isBlank, type Line, linesOf } from "../../../../text/text.js";
import { type Block, described, listOf } from "../../../docstring-nodes.js";
import { readAdmonition, readDirective } from "./directives.js";
import { InlineReader } from "./inline.js";
import {
  type BlockReader,
  Cursor,
  from,
  isIndented,
  joined,
  outdented,
  type Parser,
  rangeOfLines,
} from "./lines.js";
import { codeBlock } from "./nodes.js";
import { isField, isGoogleHeader, readFields, readGoogleSection, readUnderlinedSection } from "./sections.js";
import { readTable } from "./tables.js";

const PROMPT = /^>>>( |$)/;
const FENCE = /^(`{3,}|~{3,}(?= ?\w)) ?([^\s`]*)([^`]*)$/;
const BULLET = /^[-*+•] +(?=\S)/;
const NUMBER = /^\(?(\d{1,3}|#)[.)] +(?=\S)/;

/** Sessions that only blank lines part are one block. */
const readSession: BlockReader = (cursor, parser) => {
  if (!PROMPT.test(cursor.peek().text)) return undefined;
  const start = cursor.at;
  while (PROMPT.test(cursor.peek().text)) {
    cursor.take((line) => !isBlank(line.text));
    cursor.skipBlank();
  }
  return [codeBlock(outdented(cursor.lines.slice(start, cursor.at)), "pycon", parser)];
};

const readFence: BlockReader = (cursor, parser) => {
  const [, marks, lang, meta] = FENCE.exec(cursor.peek().text) ?? [];
  if (!marks) return undefined;
  const opening = cursor.next();
  const lines = cursor.take((line) => !line.text.trim().startsWith(marks));
  const range = {
    start: opening.start,
    end: cursor.done ? (lines.at(-1) ?? opening).end : cursor.next().end,
  };
  return [
    parser.at(range, { type: "code", lang: lang || null, meta: meta?.trim() || null, value: joined(lines) }),
  ];
};

const readRuleOrHeading: BlockReader = (cursor, parser) => {
  const line = cursor.peek();
  const marks = /^#{1,6} +(?=\S)/.exec(line.text)?.[0];
  if (/^([-=*_])\1{3,}\s*$/.test(line.text)) return [parser.at(cursor.next(), { type: "thematicBreak" })];
  // A comment in a piece of code has more code right below it.
  if (!marks || !isBlank(cursor.peek(1).text)) return undefined;
  const children = parser.inline(from(cursor.next(), marks.length));
  return [parser.at(line, { type: "heading", depth: 4, children })];
};

const readList: BlockReader = (cursor, parser) => {
  const first = cursor.peek();
  const pattern = [BULLET, NUMBER].find((each) => each.test(first.text));
  if (!pattern) return undefined;
  const items: Block[][] = [];
  for (let marker = pattern.exec(first.text); marker; marker = pattern.exec(cursor.peek().text)) {
    const lines = cursor.takeItem(marker[0].length);
    const wraps = !isBlank(cursor.peek(-1).text);
    const unindented = wraps ? cursor.take((line) => !pattern.test(line.text) && !endsParagraph(line)) : [];
    items.push(parser.blocks([...lines, ...unindented]));
    cursor.skipBlank();
  }
  const start = pattern === NUMBER ? Number(NUMBER.exec(first.text)?.[1]) || 1 : undefined;
  return [parser.at(first, listOf(items, start))];
};

/** Lines after `| `, whose breaks are kept. */
const readLineBlock: BlockReader = (cursor, parser) => {
  const lines = cursor.take((line) => /^\|( |$)/.test(line.text));
  if (lines.length === 0) return undefined;
  const children = lines
    .flatMap((line) => [{ type: "break" as const }, ...parser.inline(from(line, 2))])
    .slice(1);
  return [parser.at(rangeOfLines(lines), { type: "paragraph", children })];
};

/** Plain docstrings indent formulas and code without the `::` that reST asks for. */
const looksLikeCode = ({ text }: Line): boolean =>
  / {3}|[=(]\S*\)$| = |->/.test(text.slice(0, 200)) && !text.endsWith(".");

/** Indented prose is a quotation; a list, table or session is indented only for the look of the source. */
const readIndented: BlockReader = (cursor, parser) => {
  if (!isIndented(cursor.peek())) return undefined;
  const lines = outdented(cursor.takeIndented());
  const children = parser.blocks(lines);
  if (!children.every(({ type }) => type === "paragraph")) return children;
  const isCode = lines.every(({ text }) => !text.includes("`")) && lines.some(looksLikeCode);
  return [
    isCode
      ? codeBlock(lines, undefined, parser)
      : parser.at(rangeOfLines(lines), { type: "blockquote", children }),
  ];
};

/** A short term, with its description indented right below it. */
const readDefinitions: BlockReader = (cursor, parser) => {
  const first = cursor.peek();
  const isTerm = ({ text }: Line): boolean => /^\S/.test(text) && text.length < 50 && !/[:,.]\s*$/.test(text);
  const items: Block[][] = [];
  while (
    isTerm(cursor.peek()) &&
    isIndented(cursor.peek(1)) &&
    !startsBlock(cursor.peek(1).text.trimStart())
  ) {
    const term = cursor.peek();
    if (items.length > 0 && startsBlock(term.text)) break;
    const description = parser.blocks(cursor.takeItem(term.text.length));
    items.push(described([{ type: "strong", children: parser.inline(term) }], description));
  }
  return items.length > 0 ? [parser.at(first, listOf(items))] : undefined;
};

const startsBlock = (text: string): boolean =>
  PROMPT.test(text) ||
  FENCE.test(text) ||
  BULLET.test(text) ||
  /^\.\. /.test(text) ||
  isField(text) ||
  isGoogleHeader(text);

const endsParagraph = ({ text }: Line): boolean => isBlank(text) || startsBlock(text.trimStart());

function readParagraph(cursor: Cursor, parser: Parser): Block[] {
  const opensBlock = (line: Line): boolean =>
    cursor.peek(-1).text.trimEnd().endsWith(":") && (isIndented(line) || NUMBER.test(line.text));
  // A dash at the start of a wrapped line is a dash, unless a colon or another item announces a list.
  const isDash = ({ text }: Line): boolean =>
    BULLET.test(text) && !/[:.]\s*$/.test(cursor.peek(-1).text) && !BULLET.test(cursor.peek(1).text);
  const lines = [
    cursor.next(),
    ...cursor.take((line) => isDash(line) || !(endsParagraph(line) || opensBlock(line))),
  ];
  const { start } = rangeOfLines(lines);
  const last = lines.at(-1) ?? cursor.peek(-1);
  const written = last.text.trimEnd();
  const literal = written.endsWith("::");
  // `text::` keeps one colon, and `text ::` none.
  const kept = literal ? written.slice(0, /(^|\s)::$/.test(written) ? -2 : -1).trimEnd() : written;
  const range = { start, end: last.start + kept.length };
  const children = parser.inline(range);
  const paragraph: Block[] = children.length > 0 ? [parser.at(range, { type: "paragraph", children })] : [];
  if (!literal || !isIndented(cursor.peekFilled())) return paragraph;
  return [...paragraph, codeBlock(outdented(cursor.takeIndented()), "python", parser)];
}

const READERS: readonly BlockReader[] = [
  readIndented,
  readSession,
  readFence,
  readDirective,
  readAdmonition,
  readTable,
  readUnderlinedSection,
  readGoogleSection,
  readFields,
  readRuleOrHeading,
  readList,
  readLineBlock,
  readDefinitions,
];

function readBlock(cursor: Cursor, parser: Parser): Block[] {
  for (const reader of READERS) {
    const blocks = reader(cursor, parser);
    if (blocks) return blocks;
  }
  return readParagraph(cursor, parser);
}

/** Plain text, reST, and Google's or NumPy's style. Nothing is an error: what is not markup is text. */
export function parseStructured(source: string): Root {
  const at = positioner(source);
  const inline = new InlineReader(source, at);
  let depth = 0;
  const parser: Parser = {
    at,
    inline: (range) => inline.read(range),
    blocks(lines) {
      if (depth >= LIMITS.nestingDepth / 4) return [codeBlock(lines, undefined, parser)];
      depth++;
      const cursor = new Cursor(lines);
      const blocks: Block[][] = [];
      for (cursor.skipBlank(); !cursor.done; cursor.skipBlank()) blocks.push(readBlock(cursor, parser));
      depth--;
      return blocks.flat();
    },
  };
  return at({ start: 0, end: source.length }, { type: "root", children: parser.blocks(linesOf(source)) });
}
