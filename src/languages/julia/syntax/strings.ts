import { withoutGutters } from "../../../text/gutters.js";
import { MappedText } from "../../../text/mapped-text.js";
import { SourceFile } from "../../../text/source-file.js";
import { indentOf, isBlank, type Line, lastAtOrBefore, linesOf, type Range } from "../../../text/text.js";
import { ESCAPE, RAW_ESCAPE, spellIn, unescaped } from "./escapes.js";
import type { Literal } from "./tokens.js";

/** The text that stands in for the code of an interpolation; `range` is in the source. */
export type Interpolator = (code: string, range: Range) => string;

export interface StringValue {
  text: MappedText;
  /** Where in `text` interpolations were replaced. */
  interpolated: Range[];
}

/** Julia takes the shared indentation from every line but the first, and counts the closing line though it is blank. */
function sharedIndent(lines: readonly Line[]): string {
  let shared: string | undefined;
  for (const line of lines.filter((line, at) => !isBlank(line.text) || at === lines.length - 1)) {
    const indent = indentOf(line.text);
    shared ??= indent;
    let length = 0;
    while (length < shared.length && shared[length] === indent[length]) length++;
    shared = shared.slice(0, length);
  }
  return shared ?? "";
}

/** The body of a literal without its indentation, and a function from offsets in the source to offsets in it. */
function dedented(source: MappedText, literal: Literal): [MappedText, (offset: number) => number] {
  const { body, quote, interpolations } = literal;
  if (quote.length === 1) return [source.slice(body.start, body.end), (offset) => offset - body.start];
  const all = linesOf(source.text.slice(body.start, body.end));
  const isCode = ({ start }: Line): boolean => {
    const at = body.start + start;
    const range =
      interpolations[lastAtOrBefore(interpolations.length, (n) => interpolations[n]?.start ?? 0, at)];
    return range !== undefined && range.start < at && at < range.end;
  };
  const gutter = sharedIndent(all.slice(1).filter((line) => !isCode(line)));
  let length = 0;
  const lines = (all.length > 1 && all[0]?.text === "" ? all.slice(1) : all).map((line) => {
    const cut = line.start > 0 && line.text.startsWith(gutter) ? gutter.length : 0;
    const at = length;
    length += line.text.length - cut + 1;
    return { start: body.start + line.start + cut, end: body.start + line.end, gutter, at };
  });
  const offsetOf = (offset: number): number => {
    const line = lines[lastAtOrBefore(lines.length, (index) => lines[index]?.start ?? 0, offset)];
    return line ? line.at + offset - line.start : 0;
  };
  return [withoutGutters(source, lines), offsetOf];
}

/** The code of `$name` or `$(code)`. */
const codeOf = (written: string): string =>
  written[1] === "(" ? written.slice(2, -1).trim() : written.slice(1);

/** The value of a literal in `source`, as Julia reads it. Edits are escaped and indented for the literal. */
export function stringValue(source: MappedText, literal: Literal, interpolate: Interpolator): StringValue {
  const [body, offsetOf] = dedented(source, literal);
  const interpolated: Range[] = [];
  const text = body.derive(
    (builder) => {
      let done = 0;
      const decodeUpTo = (end: number): void => {
        const from = done;
        for (const { 0: sequence, index } of body.text
          .slice(from, end)
          .matchAll(literal.prefix ? RAW_ESCAPE : ESCAPE)) {
          const value = unescaped(sequence, literal.prefix !== "", from + index + sequence.length, body.text);
          if (value === sequence) continue;
          builder.copy(done, from + index);
          done = from + index + sequence.length;
          builder.put(value, from + index, done);
        }
        builder.copy(done, end);
      };
      for (const range of literal.interpolations) {
        decodeUpTo(offsetOf(range.start));
        const start = builder.text.length;
        done = offsetOf(range.end);
        builder.put(
          interpolate(codeOf(source.text.slice(range.start, range.end)), range),
          offsetOf(range.start),
          done,
        );
        interpolated.push({ start, end: builder.text.length });
      }
      decodeUpTo(body.text.length);
    },
    spellIn(literal, body),
  );
  return { text, interpolated };
}

/** The value of a literal where positions do not matter. Undefined if `interpolate` does not know a part. */
export function plainValue(
  literal: Literal,
  interpolate: (code: string) => string | undefined = () => undefined,
): string | undefined {
  const shift = ({ start, end }: Range): Range => ({
    start: start - literal.start,
    end: end - literal.start,
  });
  const alone = { ...literal, body: shift(literal.body), interpolations: literal.interpolations.map(shift) };
  let known = literal.closed;
  const { text } = stringValue(MappedText.of(new SourceFile("", literal.text)), alone, (code) => {
    const value = interpolate(code);
    known &&= value !== undefined;
    return value ?? "";
  });
  return known ? text.text : undefined;
}
