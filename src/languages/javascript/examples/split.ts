import type { CodeBlock } from "../../../model/example.js";
import type { ReadContext } from "../../../model/language.js";
import type { Line } from "../../../text/text.js";
import type { SyntaxProblem } from "../syntax.js";
import { readArrowComment } from "./arrow-comments.js";
import { ArrowBlock, type BlockSetting } from "./arrows.js";
import { DESCRIBED } from "./doubts.js";
import { codeExample, importsIn, inferred, type JsExample, skippedExample } from "./example.js";
import { isAssertion } from "./labels.js";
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
  { isDeclared }: BlockSetting,
): JsExample[] {
  const start = Math.min(offset, code.trimEnd().length - 1);
  const lineEnd = code.indexOf("\n", start);
  const step = codeExample(code, { start, end: lineEnd < 0 ? code.length : lineEnd }, { kind: "statement" });
  return isDeclared || assertions.some(({ role }) => role === "test")
    ? [step, ...assertions]
    : [...assertions];
}

function seemingExample(line: Line): JsExample {
  if (!isAssertion(line.text)) return { ...skippedExample(line, "is not valid code"), inferred: true };
  const kind = readArrowComment([line], {})?.expectation.kind;
  const skipped = skippedExample(line, DESCRIBED);
  return kind === "value" || kind === "error" ? { ...skipped, role: "test", reason: undefined } : skipped;
}

function splitScript(
  text: string,
  { marker, lines, margin }: ScriptLayout,
  setting: BlockSetting,
): JsExample[] {
  const code = text.slice(0, marker.start);
  const program = parseProgram(code);
  const block = program.file && new ArrowBlock(code, program, { ...setting, isDeclared: true });
  const { input = code, probes = [], shared } = block?.asScript() ?? {};
  const script = transcriptExample(
    { code: input, start: code.search(/\S/), end: marker.end },
    { form: "script", lines, margin, shared: shared && marker.text.trim() !== "// output" },
    { kind: "assertion", strict: block?.strict, patience: setting.patience },
  );
  return program.file ? [script, ...probes] : unparsable(code, program.problem, [script], setting);
}

function splitArrows(text: string, setting: BlockSetting): JsExample[] {
  const program = parseProgram(text);
  if (program.file) return new ArrowBlock(text, program, setting).asStatements();
  const examples = unparsable(text, program.problem, seemingAssertions(text).map(seemingExample), setting);
  const fails = examples.some(({ role }) => role === "code");
  return fails || !setting.isShared ? examples : inferred([...importsIn(text), ...examples]);
}

export function splitBlock(
  { text: mapped, options, origin }: CodeBlock,
  { config }: ReadContext,
): JsExample[] {
  const text = withoutPrompts(mapped.text) ?? mapped.text;
  const setting = {
    patience: Math.min(LONGEST_PATIENCE, (options.timeout ?? config.doctest.timeout) / 2),
    isShared: options.name !== undefined || origin === "page",
    isDeclared: options.name !== undefined,
  };
  const output = findOutput(text);
  const examples =
    splitPrompts(text) ?? (output ? splitScript(text, output, setting) : splitArrows(text, setting));
  const last = examples.findLast(({ role }) => role === "test");
  return last
    ? [
        ...examples,
        {
          ...codeExample("", last.range, { kind: "settle" }),
          inferred: examples.every((each) => each.inferred),
        },
      ]
    : examples;
}
