// A value as people and Node write it, read as nested lists. It need not be valid code.
import type { Range } from "../../../text/text.js";
import { joinStrings, stringValue, type Token, tokensOf } from "./tokens.js";

/** A token, or a pair of brackets with what they hold. `text` is then the opening one. */
export interface Part extends Range, Pick<Token, "kind" | "text"> {
  items?: Item[];
}

/** What stands between two commas. */
export interface Item extends Range {
  /** The name before a `:` or `=>`, in one spelling. */
  key?: string;
  /** All of its parts; `value` is those after the key. */
  parts: Part[];
  value: Part[];
}

const DEEPEST = 100;
const CLOSERS: Record<string, string> = { "[": "]", "{": "}", "(": ")" };
const STRING_OR_REMARK =
  /(?<!\w)(?:'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*")|((?<=[\s,])\/\/.*|\/\*[^\n]{0,200}?\*\\?\/)/g;

/** With spaces in place of the comments within a value. */
export const withoutRemarks = (text: string): string =>
  text.replace(STRING_OR_REMARK, (all, remark) => (remark ? " ".repeat(all.length) : all));

export const spanOfParts = (parts: readonly Part[]): Range => ({
  start: parts[0]?.start ?? 0,
  end: parts.at(-1)?.end ?? 0,
});

function itemOf(parts: Part[], text: string): Item {
  const item = { ...spanOfParts(parts), parts };
  const at = parts.slice(0, 3).findIndex((part) => part.text === ":" || part.text === "=>");
  const [first] = parts;
  if (at < 1 || !first || (at === 2 && !/^(-|Symbol)$/.test(first.text))) return { ...item, value: parts };
  const name =
    first.kind === "string" ? stringValue(first.text) : text.slice(first.start, parts[at - 1]?.end);
  // A map tells `1` from `'1'`; an object does not.
  const key = parts[at]?.text === ":" ? name : `${first.kind}=>${name.replace(/\s/g, "")}`;
  return { ...item, key, value: parts.slice(at + 1) };
}

/** Where each item has its own line, authors forget the commas. */
const lacksComma = (last: Part | undefined, next: Token, text: string): boolean =>
  last !== undefined &&
  (last.kind !== "mark" || last.items !== undefined) &&
  (next.kind !== "mark" || /^[[{]$/.test(next.text)) &&
  text.slice(last.end, next.start).includes("\n");

/** Undefined if the brackets do not match. */
export function partsOf(text: string): Part[] | undefined {
  const open: { group: Part; outer: Part[] }[] = [];
  let parts: Part[] = [];
  for (const token of joinStrings(tokensOf(text))) {
    const inner = open.at(-1);
    const closes = /^[\])}]$/.test(token.text);
    if (inner && lacksComma(parts.at(-1), token, text)) {
      inner.group.items?.push(itemOf(parts, text));
      parts = [];
    }
    if (CLOSERS[token.text] !== undefined && token.kind === "mark") {
      const group = { ...token, items: [] };
      parts.push(group);
      if (open.push({ group, outer: parts }) > DEEPEST) return undefined;
      parts = [];
    } else if (closes || (inner && token.text === ",")) {
      if (!inner || (closes && CLOSERS[inner.group.text] !== token.text)) return undefined;
      if (parts.length > 0) inner.group.items?.push(itemOf(parts, text));
      inner.group.end = token.end;
      parts = closes ? (open.pop()?.outer ?? []) : [];
    } else parts.push(token);
  }
  return open.length === 0 ? parts : undefined;
}

export function visitLists(parts: readonly Part[], visit: (parts: readonly Part[]) => void): void {
  visit(parts);
  for (const { items = [] } of parts) for (const item of items) visitLists(item.value, visit);
}
