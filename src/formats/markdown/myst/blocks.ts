import type { Root } from "mdast";
import { LIMITS } from "../../../base/limits.js";
import type { FormatContext } from "../../../model/format.js";
import type { MappedText } from "../../../text/mapped-text.js";
import { blockOfFence, type Fence, fencesOf } from "../../../text/markup/fences.js";
import { reportRefusal } from "../../../text/markup/refusal.js";
import { rangeOf } from "../../../text/markup/walk.js";
import { isBlank, linesOf } from "../../../text/text.js";
import { rstBlocks } from "../../rst/blocks.js";
import { holdsMarkup, type MarkupBlock, optionsOf, tagOf } from "../../rst/directives.js";
import { parseMarkdown } from "../parse.js";
import { colonFences } from "./colon-fences.js";

/** A fence of either kind. `head` is the rest of its opening line. */
interface Written {
  start: number;
  head: MappedText;
  readonly content: MappedText;
  fence?: Fence;
}

const DIRECTIVE = /^\s*\{([^\s{}]+)\}(?:\s+|$)/;

/** MyST reads the value of an option as YAML reads a text. */
function unquoted(value: string): string {
  const [, quote, inner = ""] = /^(["'])(.*)\1$/s.exec(value) ?? [];
  if (quote === undefined) return value.replace(/^[|>][+-]?\n/, "");
  return quote === "'" ? inner.replaceAll("''", "'") : inner.replace(/\\(["\\])/g, "$1");
}

/** Options are `:name: value` lines, or YAML between rows of dashes. A blank line may follow them. */
function splitOptions(whole: MappedText): { options: Record<string, string>; content: MappedText } {
  const lines = linesOf(whole.text);
  const isYaml = whole.text.startsWith("---");
  const found = lines.findIndex(({ text }, at) =>
    isYaml ? at > 0 && text.startsWith("---") : !/^\s*:(?!::)/.test(text),
  );
  const end = found < 0 ? lines.length : found;
  const written = lines.slice(Number(isYaml), end).map(({ text }) => text.trim());
  const options = Object.entries(optionsOf(written, /^:?([\w-]+):(?:\s+|$)/));
  let first = end + Number(isYaml);
  if (lines[first] && isBlank(lines[first]?.text ?? "")) first++;
  return {
    options: Object.fromEntries(options.map(([name, value]) => [name, unquoted(value)])),
    content: first === 0 ? whole : whole.slice(lines[first]?.start ?? whole.text.length),
  };
}

async function blocksOf(written: Written, context: FormatContext, depth: number): Promise<MarkupBlock[]> {
  const { head, fence } = written;
  const [marker, given] = DIRECTIVE.exec(head.text) ?? [];
  if (marker === undefined || given === undefined) return fence ? [blockOfFence(fence)] : [];
  const name = given.toLowerCase();
  if (name === "eval-rst") return rstBlocks(written.content, context).map((block) => ({ ...block, fence }));
  const { options, content } = splitOptions(written.content);
  const directive = { name, argument: head.text.slice(marker.length).trim(), options };
  const block = { tag: tagOf(directive, content.text, ""), content, directive, head, fence, inMyst: true };
  const mayHoldBlocks = holdsMarkup(name) && /```|~~~|:::/.test(content.text) && depth < LIMITS.nestingDepth;
  return mayHoldBlocks ? [block, ...(await mystBlocks(content, context, undefined, depth + 1))] : [block];
}

async function treeOf(text: MappedText, context: FormatContext): Promise<Root> {
  const tree = await parseMarkdown(text.text, { dialect: "github" });
  reportRefusal(tree, text, context);
  return tree;
}

/** The fences and directives of a text in order, those within directives too. Includes are not followed. */
export async function mystBlocks(
  text: MappedText,
  context: FormatContext,
  tree?: Root,
  depth = 0,
): Promise<MarkupBlock[]> {
  const fences = fencesOf(tree ?? (await treeOf(text, context)), text);
  const colons = colonFences(
    text,
    fences.map(({ node }) => rangeOf(node)),
  );
  const outside = fences
    .filter(({ opening }) => !colons.some(({ start, end }) => start <= opening.start && opening.start < end))
    .map(
      (fence): Written => ({
        start: fence.opening.start,
        head: text.slice(fence.opening.end, fence.tagRange.end + fence.info.text.length),
        get content() {
          return fence.content;
        },
        fence,
      }),
    );
  const blocks: MarkupBlock[][] = [];
  for (const written of [...outside, ...colons].sort((a, b) => a.start - b.start))
    blocks.push(await blocksOf(written, context, depth));
  return blocks.flat();
}
