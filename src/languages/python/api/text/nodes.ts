import type { Code } from "mdast";
import type { Line, Range } from "../../../../text/text.js";
import { type Block, text } from "../../../docstring-nodes.js";
import { joined, type Parser, rangeOfLines } from "./lines.js";

export const sectionHeading = (title: string, range: Range, parser: Parser): Block =>
  parser.at(range, { type: "heading", depth: 4, children: [text(title)] });

export function codeBlock(lines: readonly Line[], language: string | undefined, parser: Parser): Code {
  const lang = lines[0]?.text.startsWith(">>>") ? "pycon" : language;
  return parser.at(rangeOfLines(lines), { type: "code", lang, value: joined(lines) });
}
