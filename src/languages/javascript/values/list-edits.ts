// Adds items to a written list and takes them out, in its layout and without harm to its remarks.
import type { TextEdit } from "../../../text/text.js";
import { insert } from "../edits.js";
import type { Item } from "./tree.js";

/** For an item that has its lines to itself. */
interface Row {
  indent: string;
  start: number;
  end: number;
  hasComma: boolean;
}

/** `text` is the value with spaces in place of its remarks. */
function rowOf(text: string, item: Item): Row | undefined {
  const start = text.lastIndexOf("\n", item.start);
  const end = text.indexOf("\n", item.end);
  const [indent, rest] = [text.slice(start + 1, item.start), text.slice(item.end, end)];
  if (start < 0 || end < 0 || /\S/.test(indent) || !/^,?\s*$/.test(rest)) return undefined;
  return { indent, start, end, hasComma: rest.startsWith(",") };
}

/** Some item must stay. */
export function removeItems(text: string, items: readonly Item[], gone: ReadonlySet<Item>): TextEdit[] {
  const lastKept = items.findLastIndex((item) => !gone.has(item));
  const [kept, last] = [items[lastKept], items.at(-1)];
  if (!kept || !last) return [];
  const isTall = items.every((item) => rowOf(text, item));
  const edits = items.flatMap((item, at): TextEdit[] => {
    if (!gone.has(item)) return [];
    const { start, end } = (isTall && rowOf(text, item)) || item;
    if (isTall) return [{ start, end, text: "" }];
    return at < lastKept ? [{ start, end: items[at + 1]?.start ?? end, text: "" }] : [];
  });
  if (kept === last || (isTall && rowOf(text, last)?.hasComma)) return edits;
  return [...edits, { start: kept.end, end: isTall ? kept.end + 1 : last.end, text: "" }];
}

/** Puts new items before the one at `index`, or at the end. */
export function insertItems(
  text: string,
  items: readonly Item[],
  index: number,
  added: readonly string[],
): TextEdit[] {
  const [first, second] = items;
  const beside = items[index] ?? items.at(-1);
  if (!beside || added.length === 0) return [];
  const row = rowOf(text, beside);
  const isTight = first && second && second.start === first.end + 1;
  const gap = row ? `\n${row.indent}` : isTight ? "" : " ";
  const list = added.map((each) => each.replaceAll("\n", `\n${row?.indent ?? ""}`)).join(`,${gap}`);
  if (index < items.length) return [insert(beside.start, `${list},${gap}`)];
  if (!row) return [insert(beside.end, `,${gap}${list}`)];
  return row.hasComma
    ? [insert(row.end, `${gap}${list},`)]
    : [insert(beside.end, ","), insert(row.end, gap + list)];
}
