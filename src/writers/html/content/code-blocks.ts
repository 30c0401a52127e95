import type { Code, InlineCode, Nodes } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { Admonition, Output } from "../../../model/nodes.js";
import { ansiToHtml } from "../../code/ansi.js";
import { attribute, escapeHtml } from "../../code/escape.js";
import { renderCode } from "../../code/lines.js";
import { tagOf } from "../../code/sessions.js";
import { partsOf } from "../../page-parts.js";
import type { PageContext } from "./context.js";

// A block that scrolls sideways must be reachable by the keyboard.
export const preformatted = (html: string, tag: string): string =>
  `<pre tabindex="0"><code${attribute("class", tag && `language-${tag}`)}>${html}</code></pre>`;

const LONGEST_UNBROKEN = 24;

/** A line may end at a space or a hyphen, which makes a short flag such as `--dry-run` hard to read. */
export function inlineCode({ value }: InlineCode): string {
  const isUnbroken = value.length <= LONGEST_UNBROKEN && /[ -]/.test(value);
  return `<code${isUnbroken ? ' class="unbroken"' : ""}>${escapeHtml(value)}</code>`;
}

export function codeBlock(node: Code, page: PageContext): string {
  const { title, marked = [], added = [], removed = [] } = node.data ?? {};
  const lines = [...new Set([...marked, ...added, ...removed])].sort((a, b) => a - b);
  const tag = tagOf(node);
  const head = title ? `<div class="code-title">${escapeHtml(title)}</div>` : "";
  const html = renderCode(node.value, tag, lines, page.highlight).replaceAll("<mark>", (mark) => {
    const line = lines.shift() ?? 0;
    return added.includes(line)
      ? '<mark class="added">'
      : removed.includes(line)
        ? '<mark class="removed">'
        : mark;
  });
  return `<div class="code">${head}${preformatted(html, tag)}</div>\n`;
}

export const output = ({ value }: Output): string =>
  `<div class="example-output"><pre tabindex="0"><samp>${ansiToHtml(value)}</samp></pre></div>\n`;

export type Tab = Code | Admonition;

export const isTab = (node: Nodes | undefined): node is Tab =>
  node?.type === "code" ? Boolean(node.data?.tab) : node?.type === "admonition" && node.tab !== undefined;

/** Whether `next` is a further tab of the group that `tab` is in. */
export const continuesTabs = (tab: Tab, next: Nodes | undefined): boolean =>
  isTab(next) && next.type === tab.type && (next.type === "code" || next.tab !== "first");

function panel(tab: Tab, page: PageContext): string {
  if (tab.type === "code") return codeBlock(tab, page);
  const { body } = partsOf(tab);
  const html = page.render(body);
  return body.length === 1 && html.startsWith('<div class="code">')
    ? html
    : `<div class="tab-panel">${html}</div>\n`;
}

/** Radio buttons, which switch the panels and obey the arrow keys without a script. */
export function tabs(group: readonly Tab[], page: PageContext): string {
  const name = page.uniqueName();
  const panels = group.map((tab, at) => {
    const text =
      tab.type === "code"
        ? tab.data?.tab
        : partsOf(tab)
            .label.map((part) => textOf(part, { includeHtml: false }))
            .join("");
    const label = escapeHtml(text?.trim() || (tab.type === "code" ? "" : tab.title));
    const id = attribute("id", tab.type === "code" ? undefined : tab.id);
    const input = `<input type="radio" name="${name}" value="${label}"${id}${at === 0 ? " checked" : ""}>`;
    return `<label>${input}${label}</label>${panel(tab, page)}`;
  });
  return `<div class="tabs">\n${panels.join("")}</div>\n`;
}
