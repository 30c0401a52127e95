// The comments of Sybil and doctestplus, and the `test="skip"` of pytest-examples.
import { type Mark, type PythonBlock, pythonBlock, scriptBlock } from "../../../languages/python/blocks.js";
import type { CodeBlock } from "../../../model/example.js";
import type { BlockSource } from "../../../model/toolchain.js";
import { MappedText } from "../../../text/mapped-text.js";
import { indentOf, isBlank, linesOf } from "../../../text/text.js";
import { lineOf, PROMPT } from "../raw-text.js";
import { directivesIn } from "./regions.js";

interface Comment {
  line: number;
  words: string;
  block(): PythonBlock;
}

function commentsIn(text: MappedText): Comment[] {
  return linesOf(text.text).flatMap((line) => {
    const words = /^[ \t]*(?:<!--+|\.\.|[%#])[ \t;]*((?:skip:|clear-namespace|doctest-).*)/.exec(
      line.text,
    )?.[1];
    if (words === undefined) return [];
    const block = () => pythonBlock(text.slice(line.end, line.end), { script: { clearsNames: true } });
    return [{ line: text.locate(line).line, words: words.replace(/--+>\s*$/, "").trim(), block }];
  });
}

/** `skip: next`, `skip: start` and `skip: end`, each with an optional reason or `if(…)`. */
function sybilMarks(comments: readonly Comment[]): Mark[] {
  return comments.flatMap(({ line, words }, at): Mark[] => {
    const [, action, rest = ""] = /^skip:\s*(next|start)\b\s*(.*)/.exec(words) ?? [];
    if (!action) return [];
    const end =
      action === "start" ? comments.slice(at).find((each) => /^skip:\s*end/.test(each.words)) : undefined;
    const how = /^if\s*\(/.test(rest)
      ? { skipIf: `__docmend_${rest}` }
      : { skip: `follows the comment \`${words}\`` };
    return [{ line, endLine: end?.line ?? Number.POSITIVE_INFINITY, once: action === "next", ...how }];
  });
}

/** A directive of doctestplus covers the examples below it, up to the first line that belongs to none. */
function endOfExamples(lines: readonly string[], below: number): number {
  let at = below;
  while (at < lines.length && !PROMPT.test(lines[at] ?? "") && /^\s*($|:|`{3})/.test(lines[at] ?? "")) at++;
  const width = indentOf(lines[at] ?? "").length;
  const belongs = (line: string): boolean => !isBlank(line) && indentOf(line).length >= width;
  if (!PROMPT.test(lines[at] ?? "")) return below;
  while (
    belongs(lines[at] ?? "") ||
    (at < lines.length && PROMPT.test(lines[at + 1] ?? "") && isBlank(lines[at] ?? "x") && width > 0)
  )
    at++;
  return at;
}

function plusMarks(comments: readonly Comment[], text: MappedText): Mark[] {
  const lines = text.text.split("\n");
  const above = text.locate({ start: 0, end: 0 }).line - 1;
  return comments.flatMap(({ line, words }): Mark[] => {
    const [, name, all, argument = ""] =
      /^doctest-(skip|requires|remote-data)(-all)?\s*(?:::(.*))?$/.exec(words) ?? [];
    if (!name || (argument.trim() === "win32" && process.platform !== "win32")) return [];
    const endLine = all ? Number.POSITIVE_INFINITY : above + endOfExamples(lines, line - above);
    const requires = argument.split(/[\s,]+/).filter(Boolean);
    return [
      {
        line,
        endLine,
        ...(name === "requires" ? { requires } : { skip: `is under \`doctest-${name}${all ?? ""}\`` }),
      },
    ];
  });
}

/** Gives each block the marks that reach it. Where Sybil itself does not say what is next, a whole block is. */
export function withMarks(blocks: readonly PythonBlock[], text: MappedText): PythonBlock[] {
  const comments = commentsIn(text);
  let marks = [...sybilMarks(comments), ...plusMarks(comments, text)];
  return blocks.map((block) => {
    if (block.language !== "python" || block.text.file !== text.file) return block;
    const { endLine } = block.text.locate();
    const lastPrompt = block.text.text.lastIndexOf(">>>");
    const lastStart =
      lastPrompt < 0 ? lineOf(block) : block.text.locate({ start: lastPrompt, end: lastPrompt }).line;
    const own = marks.filter((mark) => mark.line <= (mark.once ? lastStart : endLine));
    marks = marks.filter((mark) => !(mark.once && own.includes(mark)));
    const isWhole = (mark: Mark): boolean =>
      block.runBy !== "Sybil" && mark.line < lineOf(block) && Boolean(block.fence || !block.runBy);
    return { ...block, marks: own.map((mark) => (isWhole(mark) ? { ...mark, once: false } : mark)) };
  });
}

export const clearingBlocks = (text: MappedText): PythonBlock[] =>
  commentsIn(text).flatMap((comment) =>
    comment.words.startsWith("clear-namespace") ? [comment.block()] : [],
  );

function withSkipAttribute(block: CodeBlock): CodeBlock {
  const skipReason = 'is in a block marked `test="skip"`';
  const isMarked = block.language === "python" && /\btest=["']skip/.test(block.fence?.info.text ?? "");
  return isMarked ? { ...block, options: { ...block.options, skip: true, skipReason } } : block;
}

export function honourComments(found: CodeBlock[], { file }: BlockSource): CodeBlock[] {
  const text = MappedText.of(file);
  if (found.some(({ runBy }) => runBy === "Sybil")) return found;
  const blocks = found.map(withSkipAttribute);
  const hidden = directivesIn(text).filter(({ info }) => info.startsWith("invisible"));
  const isRun = blocks.some(({ language, runBy }) => language === "python" && runBy !== undefined);
  for (const { content, line } of isRun ? [] : hidden) {
    const next = blocks.findIndex((block) => block.text.file === file && lineOf(block) > line);
    if (next >= 0) blocks.splice(next, 0, scriptBlock(content, "anything", { prelude: true }));
  }
  return withMarks(blocks as PythonBlock[], text);
}
