import type { CodeBlock, Example } from "../../model/example.js";
import type { ReadContext } from "../../model/language.js";
import { indentOf, type Line, linesOf, type Range } from "../../text/text.js";
import { unindented, withoutBlankEnd } from "../transcripts.js";
import { isTestFile } from "./blocks.js";
import { blanksOf, type Guarded, type Input, readTranscript, type Transcript } from "./test-format.js";

export interface GapExample extends Example {
  indent: string;
  want: string[];
  /** Each run of output lines, from the end of the line above it. There is at least one, perhaps empty. */
  regions: Range[];
  /** The blank lines further down that are its output too, given the values of the file's conditions. */
  blanksUnder(values: readonly unknown[]): Line[];
}

const SHOWS_ERROR = /Error, |^Syntax error: /m;
const STRINGS_AND_COMMENTS = /"(?:[^"\\\n]|\\.)*"?|'(?:[^\\]|\\.)'|#.*/g;

function regionsOf(output: readonly Line[], lastInput: Line): Range[] {
  const regions: Range[] = [];
  for (const { start, end } of output) {
    const last = regions.at(-1);
    if (last?.end === start - 1) last.end = end;
    else regions.push({ start: start - 1, end });
  }
  return regions.length > 0 ? regions : [{ start: lastInput.end, end: lastInput.end }];
}

function exampleOf(inputs: readonly Input[], index: number, indent: string, strict: boolean): GapExample[] {
  const { lines = [], output = [], guard } = inputs[index] ?? {};
  const [prompt, last] = [lines[0], lines.at(-1)];
  if (!prompt || !last) return [];
  const input = lines
    .map(({ text }, at) => `${text.slice(at === 0 ? "gap> ".length : "> ".length)}\n`)
    .join("");
  const written = output.map(({ text }) => text);
  const want = strict ? written : withoutBlankEnd(written);
  const expected = want.join("\n");
  const regions = regionsOf(output.slice(0, want.length), last);
  const code = input.replace(STRINGS_AND_COMMENTS, "");
  const loads = /\bLoadPackage ?\(/.test(code);
  return [
    {
      role: "test",
      input,
      expected,
      expectsError: SHOWS_ERROR.test(expected) || (loads && want.includes("fail")),
      range: { start: prompt.start + indent.length, end: Math.max(last.end, regions.at(-1)?.end ?? 0) },
      data: { guard, loads, quits: /\bQUIT\b/.test(code) },
      indent,
      want,
      regions,
      blanksUnder: (values) => blanksOf(inputs, index, values),
    },
  ];
}

function directive({ line, guard }: Guarded, data: object): GapExample {
  return {
    role: "code",
    input: line.text.replace(/^#@(if|elif|local|exec)/, ""),
    expected: "",
    expectsError: false,
    range: { start: line.start, end: line.end },
    data: { guard, ...data },
    indent: "",
    want: [],
    regions: [],
    blanksUnder: () => [],
  };
}

/** Newer versions of `Test` run `#@exec` as they read it, and older ones after all conditions. The driver picks. */
function directivesOf({ conditions, commands, faults }: Transcript): GapExample[] {
  const isExec = ({ line }: Guarded): boolean => line.text.startsWith("#@exec");
  const whileReading = [
    ...conditions.map((each, index) => directive(each, { directive: "if", index })),
    ...commands.filter(isExec).map((each) => directive(each, { directive: "exec", early: true })),
    ...faults.map(({ message, help, after, ...each }) =>
      directive(each, { directive: "refuse", after, message: `Test refuses this file: ${message}. ${help}` }),
    ),
  ];
  return [
    ...whileReading.sort((a, b) => a.range.start - b.range.start),
    ...commands.map((each) =>
      directive(each, isExec(each) ? { directive: "exec", early: false } : { directive: "local" }),
    ),
  ];
}

export function splitSession({ text, options }: CodeBlock, context: ReadContext): GapExample[] {
  const strict = isTestFile(text.file);
  const written = linesOf(text.text.replace(/\n$/, ""));
  const firstPrompt = written.find((line) => /^\s*gap>/.test(line.text));
  if (!firstPrompt) return [];
  const indent = strict ? "" : indentOf(firstPrompt.text);
  const lines = unindented(written, indent);
  const transcript = readTranscript(lines, strict);
  const certain = transcript.faults.find(({ guard, after }) => guard.length === 0 && !after);
  if (certain && !options.skip) {
    const { line, message, help } = certain;
    context.report({ rule: "doctest-syntax", severity: "error", message, help, ...text.locate(line) });
    return [];
  }
  const examples = transcript.inputs.flatMap((_input, at, all) => exampleOf(all, at, indent, strict));
  // A session that shows the break loop can only be typed by hand.
  if (!strict && lines.some((line) => /^brk(_\d+)?>/.test(line.text)))
    return examples.map((example) => ({ ...example, role: "skipped" }));
  return [...directivesOf(transcript), ...examples];
}
