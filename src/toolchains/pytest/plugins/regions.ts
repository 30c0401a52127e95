// Blocks of Python code as Sybil and pytest-examples find them: by their look, wherever they stand in the text.
import { dedent, withoutGutters } from "../../../text/gutters.js";
import type { MappedText } from "../../../text/mapped-text.js";
import { indentOf, isBlank, type Line, linesOf } from "../../../text/text.js";

export interface Region {
  /** What follows the opening marks. */
  info: string;
  /** The file's line that opens it. */
  line: number;
  content: MappedText;
}

function regionOf(text: MappedText, opening: Line, info: string, body: readonly Line[]): Region[] {
  const [first, last] = [body[0], body.at(-1)];
  if (!first || !last) return [];
  return [{ info, line: text.locate(opening).line, content: dedent(text.slice(first.start, last.end)) }];
}

export function fencesIn(text: MappedText): Region[] {
  const lines = linesOf(text.text);
  const regions: Region[] = [];
  for (let at = 0; at < lines.length; at++) {
    const opening = lines[at] as Line;
    const [, marks, info = ""] = /^[ \t]*(`{3,}|~{3,})([^`]*)$/.exec(opening.text) ?? [];
    if (!marks || (marks.startsWith("~") && isBlank(info))) continue;
    let end = at + 1;
    while (end < lines.length && !new RegExp(`^\\s*${marks}+\\s*("""|$)`).test(lines[end]?.text ?? "")) end++;
    if (end === lines.length) break;
    regions.push(...regionOf(text, opening, info.trim(), lines.slice(at + 1, end)));
    at = end;
  }
  return regions;
}

const CODE = String.raw`[ \t;]*((?:invisible-)?code(?:-block)?|sourcecode)::?[ \t]*python[ \t]*$`;
const OPENERS = new RegExp(String.raw`^[ \t]*(\.\.|<!--+|%)${CODE}`);
const OPTION = /^\s*:[\w-]+:/;

/** `.. code-block:: python`, and code in a comment of reStructuredText, HTML or MyST. `info` is the directive's name. */
export function directivesIn(text: MappedText): Region[] {
  const lines = linesOf(text.text);
  return lines.flatMap((opening, at) => {
    const [, mark, name = ""] = OPENERS.exec(opening.text) ?? [];
    if (!mark) return [];
    const width = indentOf(opening.text).length;
    const ends = ({ text: line }: Line): boolean => {
      if (mark === "..") return !isBlank(line) && indentOf(line).length <= width;
      return mark === "%" ? !/^\s*%/.test(line) : line.includes("-->");
    };
    const end = lines.findIndex((line, index) => index > at && ends(line));
    const body = lines.slice(at + 1, end < 0 ? undefined : end);
    const code = body.slice(
      Math.max(
        0,
        body.findIndex((line) => !OPTION.test(line.text)),
      ),
    );
    if (mark !== "%") return regionOf(text, opening, name, code);
    const uncommented = code.map((line) => ({ ...line, start: line.start + line.text.indexOf("%") + 1 }));
    return [
      { info: name, line: text.locate(opening).line, content: dedent(withoutGutters(text, uncommented)) },
    ];
  });
}

/** The content of a MyST directive, below its options. */
export function withoutOptions(content: MappedText): MappedText {
  const first = linesOf(content.text).find((line) => !OPTION.test(line.text));
  return content.slice(first?.start ?? 0);
}
