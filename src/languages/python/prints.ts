// A script with the output of each `print` below it: `#> 4`, or a string in triple quotes where that is too long.
import { indentOf, type Line, lastAtOrBefore, linesOf } from "../../text/text.js";
import type { PythonBlock } from "./blocks.js";
import type { PythonExample } from "./example.js";
import { type Statement, tokenize } from "./tokens.js";

const COMMENT = /^\s*#>(?: |$)/;
const QUOTES = /^\s*("""|''')\s*$/;
const NOTHING = {
  expectsError: false,
  flags: new Set<string>(),
  indent: "",
  want: [],
  written: [],
  expected: "",
};

/** A statement that calls `print`, or has a `#>` comment below it, by the indices of its lines. Its output ends before `end`. */
interface Print {
  first: number;
  last: number;
  end: number;
  start: number;
  want: string[];
  isValue: boolean;
}

const callsPrint = ({ tokens }: Statement): boolean =>
  tokens.some(
    ({ text }, at) =>
      text === "print" && tokens[at + 1]?.text === "(" && ![".", "def"].includes(tokens[at - 1]?.text ?? ""),
  );

/** The output that starts at this line, and the line after it. */
function outputAt(lines: readonly Line[], from: number): { want: string[]; end: number } {
  const want: string[] = [];
  let end = from;
  for (let text = lines[end]?.text; text !== undefined; text = lines[end]?.text) {
    const start = end;
    const quotes = QUOTES.exec(text)?.[1];
    const closing = quotes ? lines.findIndex((line, at) => at > start && line.text.trim() === quotes) : -1;
    const width = indentOf(text).length;
    if (COMMENT.test(text)) want.push(text.replace(COMMENT, ""));
    else if (closing < 0) break;
    else want.push(...lines.slice(start + 1, closing).map((line) => line.text.slice(width)));
    end = Math.max(start, closing) + 1;
  }
  return { want, end };
}

function printsIn(lines: readonly Line[], statements: readonly Statement[]): Print[] {
  const lineAt = (offset = 0): number => lastAtOrBefore(lines.length, (at) => lines[at]?.start ?? 0, offset);
  const prints: Print[] = [];
  for (const statement of statements) {
    const { tokens } = statement;
    const [first, last] = [lineAt(tokens[0]?.start), lineAt(tokens.at(-1)?.end)];
    const isValue = !callsPrint(statement);
    if (first >= (prints.at(-1)?.end ?? 0) && (!isValue || COMMENT.test(lines[last + 1]?.text ?? "")))
      prints.push({ isValue, first, last, start: tokens[0]?.start ?? 0, ...outputAt(lines, last + 1) });
  }
  return prints;
}

/** Comments in the form of an output that no code is right above. */
function strays(lines: readonly Line[], statements: readonly Statement[]): PythonExample[] {
  const strings = statements.flatMap(({ tokens }) => tokens.filter(({ kind }) => kind === "string"));
  return lines
    .filter(({ text }, at) => COMMENT.test(text) && !COMMENT.test(lines[at - 1]?.text ?? ""))
    .filter((line) => !strings.some(({ start, end }) => start < line.start && line.start < end))
    .map(({ start, end, text }) => {
      const range = { start: start + indentOf(text).length, end };
      const reason = "states an output with no code right above it";
      return { ...NOTHING, form: "print", role: "skipped", reason, input: "", range, region: range };
    });
}

/** The script, then one example for each `print`. Undefined if the block states no output in this way. */
export function splitPrints(block: PythonBlock): PythonExample[] | undefined {
  const { text } = block.text;
  const lines = linesOf(text);
  if (!block.prints && !lines.some((line) => COMMENT.test(line.text))) return undefined;
  const { statements } = tokenize(text);
  // The tool also fails a `print` whose output the text leaves out.
  const prints = printsIn(lines, statements).filter(({ last, end }) => block.prints || end > last + 1);
  const code = lines.filter((_, at) => !prints.some(({ last, end }) => last < at && at < end));
  const numbers = new Map(code.map((line, at) => [line, at + 1]));
  const values = prints.flatMap(({ isValue, first }) => (isValue ? numbers.get(lines[first] as Line) : []));
  const whole = { start: 0, end: text.length };
  const script: PythonExample = {
    ...NOTHING,
    form: "script",
    role: "code",
    input: code.map((line) => `${line.text}\n`).join(""),
    data: { prints: { lineLength: block.prints?.lineLength, values }, line: block.prints?.fenceLine },
    range: whole,
    region: whole,
    lines: code.map(({ start, end, text: line }) => ({ start: start + indentOf(line).length, end })),
  };
  const examples = prints.flatMap(({ first, last, end, start, want, isValue }): PythonExample[] => {
    const [top, bottom, final] = [lines[first], lines[last], lines[end - 1]];
    if (!top || !bottom || !final) return [];
    const indent = indentOf(top.text);
    const example: PythonExample = {
      ...NOTHING,
      form: "print",
      role: "test",
      input: text.slice(start, bottom.end),
      expected: want.join("\n"),
      data: {
        print: {
          first: numbers.get(top),
          last: numbers.get(bottom),
          column: indent.length,
          ...(isValue && { stated: want.join("\n") }),
        },
      },
      range: { start, end: final.end },
      region: { start: bottom.end, end: final.end },
      indent,
      isValue,
      want,
      written: lines.slice(last + 1, end).map((line) => line.text),
    };
    return [example];
  });
  const all = [script, ...examples, ...strays(code, statements)];
  return block.runBy === undefined ? all.map((example) => ({ ...example, inferred: true })) : all;
}
