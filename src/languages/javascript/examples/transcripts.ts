import { indentOf, isBlank, type Line, linesOf } from "../../../text/text.js";
import { withoutBlankEnd } from "../../transcripts.js";
import type { StepData } from "../steps.js";
import { tidy } from "../values/compare.js";
import { readValue } from "../values/expectation.js";
import type { JsExample } from "./example.js";
import { isAssertion } from "./labels.js";
import { showsError, type Transcript, TranscriptAssertion } from "./transcript-assertion.js";

const isComment = ({ text }: Line): boolean => text.trimStart().startsWith("//");

/** `lines` is the output, which follows the input from `start` to `end`. */
export function transcriptExample(
  input: { code: string; start: number; end: number },
  { lines, ...layout }: Pick<Transcript, "form" | "margin" | "shared"> & { lines: readonly Line[] },
  data: StepData,
): JsExample {
  const { margin } = layout;
  const own = withoutBlankEnd(lines);
  const unmargined = own.map(({ text }) => {
    const shared = [margin, margin.trimEnd(), indentOf(text)].find((start) => text.startsWith(start));
    return text.slice(shared?.length);
  });
  const expected = tidy(unmargined.join("\n"));
  const end = own.at(-1)?.end ?? input.end;
  return {
    role: "test",
    input: input.code,
    expected,
    expectsError: showsError(expected),
    range: { start: input.start, end },
    data: { ...data, expression: readValue(expected).expression },
    assertion: new TranscriptAssertion({ ...layout, expected, region: { start: input.end, end } }),
  };
}

/** The prompts of a block that opens with `> `; undefined for any other block. */
export function splitPrompts(text: string): JsExample[] | undefined {
  const lines = linesOf(text);
  const opening = lines.find((line) => !isBlank(line.text) && !isComment(line))?.text ?? "";
  const margin = indentOf(opening);
  if (!opening.startsWith(`${margin}> `)) return undefined;
  const starts = lines.flatMap(({ text: line }, index) =>
    `${line} `.startsWith(`${margin}> `) ? [index] : [],
  );

  return starts.flatMap((start, index) => {
    const [prompt, ...below] = lines.slice(start, starts[index + 1]) as [Line, ...Line[]];
    const firstOutput = below.findIndex((line) => !/^(\.\.\.+|\|)( |$)/.test(line.text.slice(margin.length)));
    const input = [prompt, ...below.splice(0, firstOutput < 0 ? below.length : firstOutput)];
    const code = input.map((line) => line.text.slice(margin.length).replace(/^\S+ ?/, "")).join("\n");
    if (/^\s*(\/\/.*)?$/.test(code)) return [];
    // Comments before the next prompt are about that one.
    const output = below.slice(0, below.findLastIndex((line) => !isBlank(line.text) && !isComment(line)) + 1);
    const place = { code, start: prompt.start + margin.length, end: input.at(-1)?.end ?? prompt.end };
    return [transcriptExample(place, { form: "prompt", lines: output, margin }, { kind: "prompt" })];
  });
}

/** The code of a session that gives its results in comments and not below its prompts, at the same offsets. */
export function withoutPrompts(text: string): string | undefined {
  const lines = linesOf(text).filter((line) => !isBlank(line.text) && !isComment(line));
  const isAllInput =
    lines[0]?.text.startsWith("> ") && lines.every((line) => /^(>|\.\.\.|\|) |\S \/\/ ?=>/.test(line.text));
  if (!isAllInput || !/^> .*\s\/\/|\/\/ ?=>/m.test(text)) return undefined;
  return text.replace(/^(>|\.\.\.|\|) /gm, (prompt) => " ".repeat(prompt.length));
}

export interface ScriptLayout {
  marker: Line;
  lines: Line[];
  margin: string;
}

/** The `// output` line of a script, and the output below it, which may be in comments or bare. */
export function findOutput(text: string): ScriptLayout | undefined {
  const all = linesOf(text);
  const index = all.findIndex((line) => /^\/\/ ?output:?$/i.test(line.text.trim()));
  const marker = all[index];
  if (!marker || all.slice(0, index).every((line) => isBlank(line.text) || isComment(line))) return undefined;
  const below = all.slice(index + 1);
  const first = below.findIndex((line) => !isBlank(line.text));
  // A blank line may set the output off from its marker.
  const lines = below.slice(Math.max(first, 0));
  const place = { ...marker, end: below[first - 1]?.end ?? marker.end };
  const indent = indentOf(marker.text);
  if (lines.every((line) => isBlank(line.text) || isComment(line)))
    return { marker: place, lines, margin: `${indent}// ` };
  // `// Output:` above more code is an ordinary comment.
  const isOurs =
    marker.text.trim() === "// output" &&
    !lines.some((line) => isAssertion(line.text.slice(line.text.indexOf("//"))));
  return isOurs ? { marker: place, lines, margin: indent } : undefined;
}
