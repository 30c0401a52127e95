// Sphinx names the first line of a paragraph, and in a docstring a line of the text as extensions rewrote it.
import type { MappedText } from "../../text/mapped-text.js";
import { indentOf, isBlank, type Line, linesOf, type Range } from "../../text/text.js";

/** The name that a message is about. */
const NAMED =
  /(?:not found|undefined label|unknown document|nonexisting document|not in glossary|target name|directive type|text role|not readable|in doc '[^']*'):? ["']?([^"'\n]+?)["']?\.?(?: \[[\w.]+\])?$/i;

const UNCLOSED: [RegExp, RegExp][] = [
  [/^Inline emphasis/, /(?<![^\s([])\*(?=[^\s*])[^*]*$/],
  [/^Inline strong/, /(?<![^\s([])\*\*(?=\S)(?!.*\S\*\*)/],
  [/^Inline literal/, /(?<![^\s([])``(?=\S)(?!.*\S``(?!\w))/],
  [/^Inline interpreted/, /(?<![^\s([:])`(?=[^\s`])(?![^`]*\S`(?![a-z]))/],
];

/** The part of a line that fits the message, if any does. */
function fitIn(line: Line, above: Line | undefined, message: string): Range | undefined {
  const from = (at: number, length = line.text.length - at): Range | undefined =>
    at < 0 ? undefined : { start: line.start + at, end: line.start + at + length };
  const name = NAMED.exec(message)?.[1]?.toLowerCase();
  if (name) {
    const escaped = name.replace(/[^\w]/g, "\\$&");
    // A reference stands between marks. The same word in the prose around it does not.
    const marked = new RegExp(
      `(?<=[\`<(#{:~./]|^\\s*|\\.\\. |:: )${escaped}(?=[\`>)}:#(]|\\.\\w+[)#]|\\s*$)`,
      "i",
    );
    return from(line.text.search(marked), name.length);
  }
  const unclosed = UNCLOSED.find(([kind]) => kind.test(message))?.[1];
  if (unclosed) return from(line.text.search(unclosed));
  const step = above && !isBlank(above.text) ? indentOf(line.text).length - indentOf(above.text).length : 0;
  const fits = message.startsWith("Unexpected indentation")
    ? step > 0 && !above?.text.endsWith(":")
    : message.includes("unexpected unindent") && step < 0 && !isBlank(line.text);
  return fits ? from(indentOf(line.text).length) : undefined;
}

function wholeLine({ start, end, text }: Line): Range {
  return { start: Math.min(end, start + indentOf(text).length), end };
}

/** In a page: what the message may be about, in the paragraph or directive that starts at `line`. */
export function placesInPage(page: MappedText, line: number, message: string): Range[] {
  const lines = linesOf(page.text).slice(line - 1);
  const isDirective = message.includes("toctree");
  const end = lines.findIndex(
    ({ text }, at) => at > 0 && (isDirective ? /^(\.\. |```|:::)/.test(text) : isBlank(text)),
  );
  if (/unexpected (indentation|unindent)/i.test(message)) return [];
  return lines
    .slice(0, end < 0 ? undefined : end)
    .flatMap((each) => fitIn(each, undefined, message) ?? [])
    .map((fit) => page.fileRange(fit));
}

/** In a docstring: the places that fit the message, from the nearest to `line`, or else that line. */
export function placesInDocstring(docstring: MappedText, line: number, message: string): Range[] {
  const all = linesOf(docstring.text);
  const first = all.findIndex(({ text }) => !isBlank(text));
  const lines = all.slice(Math.max(first, 0), all.findLastIndex(({ text }) => !isBlank(text)) + 1);
  const named = lines[Math.max(0, Math.min(line, lines.length) - 1)];
  const fits = lines
    .map((each, at) => ({ range: fitIn(each, lines[at - 1], message), distance: Math.abs(at - line + 0.6) }))
    .sort((a, b) => a.distance - b.distance)
    .flatMap(({ range }) => range ?? []);
  if (fits.length === 0) fits.push(named ? wholeLine(named) : { start: 0, end: 0 });
  return fits.map((fit) => docstring.fileRange(fit));
}
