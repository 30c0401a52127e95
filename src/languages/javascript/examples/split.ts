import type { CodeBlock } from "../../../model/example.js";
import type { ReadContext } from "../../../model/language.js";
import type { Line } from "../../../text/text.js";
import type { SyntaxProblem } from "../syntax.js";
import { readArrowComment } from "./arrow-comments.js";
import { ArrowBlock, type BlockSetting } from "./arrows.js";
import { codeExample, type JsExample, skippedExample } from "./example.js";
import { parseProgram, seemingAssertions } from "./program.js";
import {
  findOutput,
  type ScriptLayout,
  splitPrompts,
  transcriptExample,
  withoutPrompts,
} from "./transcripts.js";

const LONGEST_PATIENCE = 5;

/** A step that fails at the place of the syntax error, then the assertions that it keeps from running. */
function unparsable(
  code: string,
  { offset }: SyntaxProblem,
  assertions: readonly JsExample[],
  { isShared }: BlockSetting,
): JsExample[] {
  const start = Math.min(offset, code.trimEnd().length - 1);
  const lineEnd = code.indexOf("\n", start);
  const step = codeExample(code, { start, end: lineEnd < 0 ? code.length : lineEnd }, { kind: "statement" });
  return isShared || assertions.some(({ role }) => role === "test") ? [step, ...assertions] : [...assertions];
}

function seemingExample(line: Line): JsExample {
  const { kind } = readArrowComment([line], {}).expectation;
  return { ...skippedExample(line), role: kind === "value" || kind === "error" ? "test" : "skipped" };
}

function splitScript(
  text: string,
  { marker, lines, margin }: ScriptLayout,
  setting: BlockSetting,
): JsExample[] {
  const code = text.slice(0, marker.start);
  const program = parseProgram(code);
  const block = program.file && new ArrowBlock(code, program, setting);
  const { input = code, probes = [] } = block?.asScript() ?? {};
  const script = transcriptExample(
    { code: input, start: code.search(/\S/), end: marker.end },
    { form: "script", lines, margin },
    { kind: "assertion", strict: block?.strict, patience: setting.patience },
  );
  return program.file ? [script, ...probes] : unparsable(code, program.problem, [script], setting);
}

function splitArrows(text: string, setting: BlockSetting): JsExample[] {
  const seeming = seemingAssertions(text);
  if (seeming.length === 0 && !setting.isShared) return [];
  const program = parseProgram(text);
  if (program.file) return new ArrowBlock(text, program, setting).asStatements();
  return unparsable(text, program.problem, seeming.map(seemingExample), setting);
}

export function splitBlock({ text: mapped, options }: CodeBlock, { config }: ReadContext): JsExample[] {
  const text = withoutPrompts(mapped.text) ?? mapped.text;
  const setting = {
    patience: Math.min(LONGEST_PATIENCE, (options.timeout ?? config.doctest.timeout) / 2),
    isShared: options.name !== undefined,
  };
  const output = findOutput(text);
  const examples =
    splitPrompts(text) ?? (output ? splitScript(text, output, setting) : splitArrows(text, setting));
  const last = examples.findLast(({ role }) => role === "test");
  return last ? [...examples, codeExample("", last.range, { kind: "settle" })] : examples;
}
