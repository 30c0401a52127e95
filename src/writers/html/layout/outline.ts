import { escapeHtml } from "../../code/escape.js";
import type { OutlineEntry } from "../content/survey.js";
import type { View } from "./frame.js";

const HEADING_LEVELS = 3;

/** The module that all these names start with, which would fill a narrow column. */
function sharedQualifier(names: readonly string[]): string {
  let shared = /^(?:[^.]+\.(?=.))*/.exec(names[0] ?? "")?.[0] ?? "";
  if (shared === "") shared = `${names[0]}.`;
  const fits = (name: string): boolean => name.startsWith(shared) || `${name}.` === shared;
  while (shared !== "" && !names.every(fits)) shared = shared.replace(/[^.]*\.$/, "");
  return shared;
}

/** Each entry with its level from 0. A level that the headings skip takes no room. */
function levelled(entries: readonly OutlineEntry[]): (OutlineEntry & { level: number })[] {
  const open: number[] = [];
  return entries.map((entry) => {
    while ((open.at(-1) ?? 0) >= entry.depth) open.pop();
    return { ...entry, level: open.push(entry.depth) - 1 };
  });
}

/** A column beside the article, or on narrow screens a bar above it that opens the list. */
export function outline({ outline: entries = [], place }: View): string {
  if (entries.length === 0) return "";
  const qualifier = sharedQualifier(entries.filter(({ api }) => api === "name").map(({ title }) => title));
  const items = levelled(entries)
    .filter(({ level, api }) => api || level < HEADING_LEVELS)
    .map(({ id, title, level, api }) => {
      const text = escapeHtml(api === "name" ? title.slice(qualifier.length) || title : title);
      const indent = level > 0 ? ` class="level-${Math.min(level, HEADING_LEVELS)}"` : "";
      return `<li${indent}><a href="${escapeHtml(place.anchor(id))}">${api ? `<code>${text.replaceAll(".", ".<wbr>")}</code>` : text}</a></li>`;
    });
  return `<nav class="outline" aria-label="On this page"><p>On this page</p><button popovertarget="docmend-outline">On this page<span></span></button><ul id="docmend-outline" popover>${items.join("")}</ul></nav>\n`;
}
