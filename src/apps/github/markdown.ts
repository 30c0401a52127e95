import { delimiterFor } from "../../text/markup/code-block.js";
import { clip } from "../../text/text.js";
import { printable } from "../report/style.js";

const MOST_UNITS = 1000;

const oneLine = (text: string): string => printable(clip(text, MOST_UNITS)).replace(/\s+/g, " ").trim();

export function inlineCode(text: string): string {
  const line = oneLine(text) || " ";
  const delimiter = delimiterFor(line, 1);
  return delimiter.length > 1 ? `${delimiter} ${line} ${delimiter}` : `\`${line}\``;
}

const ENTITIES: Record<string, string> = { "`": "&#96;", "<": "&lt;", ">": "&gt;", "&": "&amp;" };

// GitHub finds mentions, issue numbers and addresses after it has read the escapes, so a space without width
// has to break them up.
const escaped = (text: string): string =>
  text
    .replace(/@|#(?=\d)|\bgh-(?=\d)|:(?=\/\/)|www(?=\.)/gi, "$&\u200b")
    .replace(/[\\*_[\]~$|#`<>&]/g, (char) => ENTITIES[char] ?? `\\${char}`);

/** Any text as one line of Markdown that shows it and does nothing else. Its `code` stays code. */
export const inlineText = (text: string): string =>
  oneLine(text)
    .split(/((?<!`)`[^`]+`(?!`))/)
    .map((part, at) => (at % 2 === 1 ? part : escaped(part)))
    .join("")
    .replace(/^(\d*)([-+=.)])/, "$1\\$2");

/** The same, but the address of one of the repository's settings pages stays a link. */
export function textWithSettingsLinks(text: string, repositoryUrl: string): string {
  const [first = "", ...rest] = text.split(`${repositoryUrl}/settings/`);
  const linked = rest.map((part) => {
    const page = /^\w*/.exec(part)?.[0] ?? "";
    const after = part.slice(page.length);
    return ` <${repositoryUrl}/settings/${page}>${after.startsWith(" ") ? " " : ""}${inlineText(after)}`;
  });
  return inlineText(first) + linked.join("");
}

/** A section that opens on a click. `title` is our own text. */
export const folded = (title: string, body: string): string =>
  `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;

export const bytesOf = (parts: readonly string[]): number =>
  parts.reduce((sum, part) => sum + Buffer.byteLength(part), 0);
