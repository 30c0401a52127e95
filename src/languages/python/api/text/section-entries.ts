// The parameters, results and exceptions that a section lists, with their descriptions still as lines.
import type { Line } from "../../../../text/text.js";
import { Cursor, from, isIndented } from "./lines.js";
import { GOOGLE_ENTRY, GOOGLE_TYPE, isField, type Layout, takeField } from "./sections.js";

export interface Entry {
  /** Empty for a result or an exception, which has only a type. */
  name: string;
  type?: string;
  description: Line[];
}

export function googleEntries(lines: readonly Line[], layout: Layout): Entry[] {
  const cursor = new Cursor(lines);
  const entries: Entry[] = [];
  for (cursor.skipBlank(); !cursor.done; cursor.skipBlank()) {
    const { text } = cursor.peek();
    const [typed, onlyType] =
      (layout === "typed" && (/^\((.+?)\):(?: |$)/.exec(text) ?? GOOGLE_TYPE.exec(text))) || [];
    const [head, name = "", type] = GOOGLE_ENTRY.exec(text) ?? [];
    if (typed) entries.push({ name: "", type: onlyType, description: cursor.takeItem(typed.length) });
    else if (head && layout === "errors")
      entries.push({ name: "", type: name, description: cursor.takeItem(head.length) });
    else if (head) entries.push({ name, type, description: cursor.takeItem(head.length) });
    else {
      if (entries.length === 0) entries.push({ name: "", description: [] });
      entries
        .at(-1)
        ?.description.push(...cursor.takeItem(0), ...(cursor.peek(-1).text === "" ? [cursor.peek(-1)] : []));
    }
  }
  return entries;
}

export function numpyEntries(lines: readonly Line[], layout: Layout): Entry[] {
  const cursor = new Cursor(lines);
  const entries: Entry[] = [];
  for (cursor.skipBlank(); !cursor.done; cursor.skipBlank()) {
    const { text } = cursor.peek();
    const colon = text.indexOf(":");
    const [before, after] =
      colon < 0
        ? [text.trim(), undefined]
        : [text.slice(0, colon).trim(), text.slice(colon + 1).trim() || undefined];
    if (!isIndented(cursor.peek(1)) && /\s\S+\s\S+\s/.test(before))
      entries.push({ name: "", description: cursor.takeItem(0) });
    else if (colon < 0 && layout !== "named")
      entries.push({ name: "", type: before, description: cursor.takeItem(text.length) });
    else entries.push({ name: before, type: after, description: cursor.takeItem(text.length) });
  }
  return entries;
}

/** A run of fields such as `:param int x: …`, by the titles of their sections. */
export function fieldSections(cursor: Cursor): [title: string, entries: Entry[]][] {
  const sections = new Map<string, Map<string, Entry>>();
  for (let line = cursor.peek(); isField(line.text); line = cursor.peek()) {
    const { head, field, words, body, known, title } = takeField(cursor);
    if (field === "meta") continue;
    const section = sections.get(title) ?? new Map<string, Entry>();
    const name = known && title !== "Raises" ? (words.pop() ?? "") : "";
    const key = title === "Raises" ? `${section.size}` : name;
    const entry = section.get(key) ?? {
      name,
      type: (known && words.join(" ")) || undefined,
      description: [],
    };
    sections.set(title, section.set(key, entry));
    if (known && field.endsWith("type")) entry.type = from(line, head.length).text.trim();
    else entry.description = body;
  }
  return Array.from(sections, ([title, entries]) => [title, [...entries.values()]]);
}
