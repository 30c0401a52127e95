// pytest and its plugins read a page as plain text, and so find examples where its format shows none.
import { type PythonBlock, pythonBlock } from "../../languages/python/blocks.js";
import type { CodeBlock } from "../../model/example.js";
import type { ToolDocument } from "../../model/toolchain.js";
import { MappedText } from "../../text/mapped-text.js";
import type { SourceFile } from "../../text/source-file.js";
import { linesOf } from "../../text/text.js";

export const PROMPT = /^[ \t]*>>>/m;

export const documentAt = (path: string): ToolDocument =>
  /\.(md|markdown|mdx|rst)$/i.test(path) ? { path } : { path, format: "plain" };

export const lineOf = ({ text }: CodeBlock): number => text.locate({ start: 0, end: 0 }).line;

export const inOrder = <Block extends CodeBlock>(blocks: readonly Block[]): Block[] =>
  blocks
    .map((block) => ({ block, line: lineOf(block) }))
    .sort((a, b) => a.line - b.line)
    .map(({ block }) => block);

/** The Python fences of a page that hold prompts. They keep their options, and a fix can lengthen them. */
export const sessionFences = (blocks: readonly CodeBlock[], file: SourceFile): PythonBlock[] =>
  blocks.filter(
    ({ language, fence, text }) =>
      language === "python" && fence && text.file === file && PROMPT.test(text.text),
  ) as PythonBlock[];

/** These blocks, which are all in `text`, and one more for each stretch between them that has a prompt. */
export function withPromptsBetween(blocks: readonly PythonBlock[], text: MappedText): PythonBlock[] {
  const lines = linesOf(text.text);
  const firstLine = text.locate({ start: 0, end: 0 }).line;
  const all: PythonBlock[] = [];
  let done = 0;
  const addUpTo = (end: number): void => {
    if (PROMPT.test(text.text.slice(done, end))) all.push(pythonBlock(text.slice(done, end)));
  };
  for (const block of inOrder(blocks)) {
    const { line, endLine } = block.text.locate();
    const margin = block.fence ? 1 : 0;
    addUpTo(lines[line - firstLine - margin]?.start ?? done);
    all.push(block);
    done = Math.max(done, lines[endLine - firstLine + margin]?.end ?? text.text.length);
  }
  addUpTo(text.text.length);
  return all;
}

/** The blocks of a page that doctest reads as one text. It runs no plain code, so only that stays which states its own output. */
export function asOneText(
  blocks: readonly CodeBlock[],
  file: SourceFile,
  settings: Partial<PythonBlock>,
): CodeBlock[] {
  const isHere = ({ language, text }: CodeBlock): boolean => language === "python" && text.file === file;
  const scripts = blocks.filter((block) => isHere(block) && !block.prelude && !PROMPT.test(block.text.text));
  const taken = withPromptsBetween(sessionFences(blocks, file), MappedText.of(file)).map((block) => ({
    ...block,
    ...settings,
    inferred: false,
  }));
  return [...inOrder([...scripts, ...taken]), ...blocks.filter((block) => !isHere(block))];
}
