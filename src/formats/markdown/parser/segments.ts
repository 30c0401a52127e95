// The parser copies all that it has read at the end of each list or quote, which is quadratic in a long page.
// So a long text is parsed a window at a time. A block never depends on what follows it, except for the labels
// of links and footnotes: every block of a window but the last is final, and the next window starts there.
import { setImmediate as yieldTurn } from "node:timers/promises";
import type { Root, RootContent } from "mdast";
import type { Extension } from "micromark-util-types";
import { LIMITS } from "../../../base/limits.js";
import { rangeOf } from "../../../text/markup/walk.js";
import { PastLimit } from "./guards.js";
import { guessLabels, LabelOracle, type Labels } from "./labels.js";
import { joinTables, placeInTable } from "./long-tables.js";
import { type Place, settle, TOP, windowAt } from "./window.js";

export type ParseSegment = (segment: string, isFirst: boolean, extensions: Extension[]) => Promise<Root>;

interface Segment extends Place {
  /** Where the next one starts. */
  next: Place;
  windowEnd: number;
  blocks: RootContent[];
  root: Root;
  oracle: LabelOracle;
}

const WINDOW_LINES = 400;
const USUAL_LINE = 250;
const FLAT_BLOCKS = new Set(["code", "html", "math", "table", "paragraph", "yaml"]);

function offsetAfterLines(text: string, from: number, lines: number): number {
  // Fewer lines make a window where they are long, since a row can hold thousands of cells.
  const end = Math.min(text.length, lines < LIMITS.containerLines ? from + lines * USUAL_LINE : text.length);
  let at = from;
  for (let left = lines; left > 0 && at < end; left--) at = text.indexOf("\n", at) + 1 || text.length;
  return at;
}

/** Whether a block reads the same without what stands above it. */
function standsAlone(window: string, block: RootContent, previous: RootContent): boolean {
  const { start } = rangeOf(block);
  const above = rangeOf(previous);
  if (block.position?.start.column !== 1 || above.end > start) return false;
  const marked =
    (block.type === "heading" && window[start] === "#") ||
    (block.type === "code" && /[`~]/.test(window.charAt(start)));
  if (marked || previous.type === "heading") return true;
  // The parser takes what follows indented code as interrupting it, even across a blank line.
  if (previous.type === "code" && /\s/.test(window.charAt(above.start))) return false;
  if (window.slice(window.lastIndexOf("\n", start - 2) + 1, start).trim() === "") return true;
  // Below a definition, other text could be the rest of a title that the window cut short.
  return previous.type === "definition" && block.type === "definition";
}

async function parseWindow(
  text: string,
  from: Place,
  end: number,
  labels: Labels,
  parse: ParseSegment,
): Promise<Pick<Segment, "root" | "oracle">> {
  const oracle = new LabelOracle(labels);
  try {
    return { root: await parse(windowAt(text, from, end), from.offset === 0, [oracle.extension]), oracle };
  } catch (error) {
    if (error instanceof PastLimit) error.offset += from.offset;
    throw error;
  }
}

async function nextSegment(
  text: string,
  from: Place,
  labels: Labels,
  parse: ParseSegment,
  windowLines: number,
): Promise<Segment> {
  // Front matter is known as such only when its end is in sight.
  const frontMatterEnd = from.offset === 0 && text.startsWith("---") ? text.search(/\n---[ \t]*$/m) + 1 : 0;
  for (let lines = windowLines; ; lines *= 2) {
    const windowEnd = offsetAfterLines(text, Math.max(from.offset + from.head.length, frontMatterEnd), lines);
    const { root, oracle } = await parseWindow(text, from, windowEnd, labels, parse);
    const segment = { ...from, windowEnd, root, oracle };
    if (windowEnd === text.length)
      return { ...segment, blocks: root.children, next: { ...TOP, offset: windowEnd } };
    const window = windowAt(text, from, windowEnd);
    const blocks = root.children;
    const cut = blocks.findLastIndex(
      (block, at) => at > 0 && standsAlone(window, block, blocks[at - 1] ?? block),
    );
    const { offset, line = 1 } = blocks[cut]?.position?.start ?? {};
    if (offset) {
      const next = { offset: from.offset + offset, linesAbove: from.linesAbove + line - 1, head: "" };
      return { ...segment, blocks: blocks.slice(0, cut), next };
    }
    const inTable = placeInTable(window, from, blocks.at(-1));
    if (inTable) return { ...segment, blocks, next: inTable };
    if (lines >= LIMITS.blockLines)
      throw new PastLimit(`this block goes on for more than ${LIMITS.blockLines} lines`, from.offset);
    if (lines >= LIMITS.containerLines && !root.children.every(({ type }) => FLAT_BLOCKS.has(type))) {
      throw new PastLimit(
        `this list, quote or run of blocks goes on for more than ${LIMITS.containerLines} lines`,
        from.offset,
      );
    }
  }
}

/** The tree that one call of `parse` would give, in linear time. Throws `PastLimit`. */
export async function parseInSegments(
  text: string,
  parse: ParseSegment,
  windowLines: number = WINDOW_LINES,
): Promise<Root> {
  if (offsetAfterLines(text, 0, windowLines) === text.length) {
    const root = await parse(text, true, []);
    for (const block of root.children) settle(block, TOP);
    return root;
  }

  const guessed = guessLabels(text);
  const labels = new Set<string>();
  const segments: Segment[] = [];
  for (let from = TOP; from.offset < text.length; ) {
    const segment = await nextSegment(text, from, guessed, parse, windowLines);
    for (const block of segment.blocks) settle(block, segment, labels);
    segments.push(segment);
    from = segment.next;
    // Lets an interrupt through.
    await yieldTurn();
  }
  for (const segment of segments.filter(({ oracle }) => !oracle.agreesWith(labels))) {
    const { root } = await parseWindow(text, segment, segment.windowEnd, labels, parse);
    segment.blocks = root.children.slice(0, segment.blocks.length);
    for (const block of segment.blocks) settle(block, segment);
  }

  const last = segments.at(-1);
  const { line = 1, column = 1 } = last?.root.position?.end ?? {};
  const end = { line: line + (last?.linesAbove ?? 0), column, offset: text.length };
  return {
    type: "root",
    children: joinTables(segments),
    position: { start: { line: 1, column: 1, offset: 0 }, end },
  };
}
