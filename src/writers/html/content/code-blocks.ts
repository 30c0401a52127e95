import type { Code, InlineCode, Nodes } from "mdast";
import type { Output } from "../../../model/nodes.js";
import { ansiToHtml } from "../../code/ansi.js";
import { attribute, escapeHtml } from "../../code/escape.js";
import { renderCode } from "../../code/lines.js";
import { tagOf } from "../../code/sessions.js";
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
  const { title, marked = [] } = node.data ?? {};
  const tag = tagOf(node);
  const head = title ? `<div class="code-title">${escapeHtml(title)}</div>` : "";
  return `<div class="code">${head}${preformatted(renderCode(node.value, tag, marked, page.highlight), tag)}</div>\n`;
}

export const output = ({ value }: Output): string =>
  `<div class="example-output"><pre tabindex="0"><samp>${ansiToHtml(value)}</samp></pre></div>\n`;

export const isTab = (node: Nodes | undefined): node is Code =>
  node?.type === "code" && Boolean(node.data?.tab);

/** Radio buttons, which switch the panels and obey the arrow keys without a script. */
export function tabs(blocks: readonly Code[], page: PageContext): string {
  const name = page.uniqueName();
  const panels = blocks.map((block, at) => {
    const label = escapeHtml(block.data?.tab ?? "");
    const input = `<input type="radio" name="${name}" value="${label}"${at === 0 ? " checked" : ""}>`;
    return `<label>${input}${label}</label>${codeBlock(block, page)}`;
  });
  return `<div class="tabs">\n${panels.join("")}</div>\n`;
}
