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
