import type { CodeBlock, Example } from "../../../model/example.js";
import type { ReadContext } from "../../../model/language.js";
import { isBlank, type Line, linesOf, type Range } from "../../../text/text.js";
import { withoutBlankEnd } from "../../transcripts.js";

export interface JuliaExample extends Example {
  isScript: boolean;
  /** From the end of the line above the expected output to the end of that output. */
  region: Range;
  /** Lines to write before a new output, and in place of an empty one. */
  padding: { before: string[]; ifEmpty: string[] };
}

export const PROMPT = "julia> ";
export const CONTINUATION = " ".repeat(PROMPT.length);
const OUTPUT_MARKER = "# output";

const isPrompt = (line: Line | undefined): boolean => line?.text.startsWith(PROMPT) === true;

/** `above` is the line after which `output` stands, or would stand. */
function expectation(
  above: Line,
  output: readonly Line[],
): Pick<JuliaExample, "role" | "expected" | "expectsError" | "region"> {
  const expected = output.map(({ text }) => text.trimEnd()).join("\n");
  return {
    role: "test",
    expected,
    expectsError: /^ERROR\b|ERROR: /m.test(expected),
    region: { start: above.end, end: (output.at(-1) ?? above).end },
  };
}

/** `lines` run from a prompt up to the next one, if `isFollowed`. */
function promptExample(prompt: Line, lines: readonly Line[], isFollowed: boolean): JuliaExample {
  const count = lines.findIndex(({ text }) => !text.startsWith(CONTINUATION));
  const input = [prompt, ...lines.slice(0, count < 0 ? undefined : count)];
  const rest = lines.slice(input.length - 1);
  const output = withoutBlankEnd(rest);
  const expects = expectation(input.at(-1) ?? prompt, output);
  return {
    ...expects,
    input: input
      .map(({ text }) => text.slice(PROMPT.length))
      .join("\n")
      .trimEnd(),
    range: { start: prompt.start, end: expects.region.end },
    isScript: false,
    // Documenter refuses a prompt right below a prompt.
    padding: { before: [], ifEmpty: isFollowed && output.length === rest.length ? [""] : [] },
  };
}

function scriptExample(lines: readonly Line[], marker: Line): JuliaExample {
  const at = lines.indexOf(marker);
  const below = withoutBlankEnd(lines.slice(at + 1));
  const gap = below.findIndex(({ text }) => !isBlank(text));
  const output = below.slice(Math.max(gap, 0));
  const expects = expectation(below[gap - 1] ?? marker, output);
  return {
    ...expects,
    input: lines
      .slice(0, at)
      .map(({ text }) => text)
      .join("\n")
      .trimEnd(),
    range: { start: lines.find(({ text }) => !isBlank(text))?.start ?? 0, end: expects.region.end },
    data: { script: true },
    isScript: true,
    padding: { before: output.length === 0 ? [""] : [], ifEmpty: [] },
  };
}

/** Reports a line that cannot be read or, without one, a block that holds no doctest. */
function refuse(
  block: CodeBlock,
  context: ReadContext,
  line: Line | undefined,
  message: string,
  help: string,
): [] {
  const { fence, text, owner, options } = block;
  const rule = line ? "doctest-syntax" : "empty-doctest";
  const place =
    line || !fence
      ? text.locate(line)
      : fence.source.locate({ start: fence.opening.start, end: fence.tagRange.end });
  const where = owner ? `, in the docstring of ${owner}` : "";
  if (!options.skip && context.config.julia.doctest)
    context.report({ rule, severity: "error", message: message + where, help, ...place });
  return [];
}

function examplesOf(block: CodeBlock, context: ReadContext): JuliaExample[] {
  const lines = linesOf(block.text.text);
  const prompts = lines.flatMap((line, at) => (isPrompt(line) ? [{ line, at }] : []));
  if (prompts[0]) {
    const stray = lines.slice(0, prompts[0].at).find(({ text }) => !isBlank(text) && !text.startsWith("#"));
    if (stray)
      return refuse(
        block,
        context,
        stray,
        "this line stands before the first `julia>` prompt",
        "Give it a prompt, make it a comment, or move it to the block's `setup`.",
      );
    return prompts.map(({ line, at }, index) => {
      const next = prompts[index + 1];
      return promptExample(line, lines.slice(at + 1, next?.at), next !== undefined);
    });
  }
  const marker = lines.find(({ text }) => text === OUTPUT_MARKER);
  if (marker) return [scriptExample(lines, marker)];

  const nearMiss = lines.find(({ text }) => /^\s*(#\s?output\s*$|julia>)/i.test(text));
  const help = nearMiss
    ? "A prompt starts its line and has a space after it; `# output` stands alone on its line, with no space around it."
    : "Add prompts, or `# output` and the output. If the code is not meant to run, use a `julia` fence.";
  return refuse(
    block,
    context,
    undefined,
    "this jldoctest has neither a `julia> ` prompt nor a `# output` line",
    help,
  );
}

/** A block with a prompt is a session, and one with `# output` a script. */
export function splitDoctest(block: CodeBlock, context: ReadContext): JuliaExample[] {
  nameByLabel(block);
  const examples = examplesOf(block, context);
  if (context.config.julia.doctest) return examples;
  context.note("Julia's doctests are skipped, because `julia.doctest`, or `doctest` in make.jl, is false.");
  return examples.map((example) => ({ ...example, role: "skipped" }));
}

/** Documenter's label stands bare on the fence, and may hold spaces. */
export function nameByLabel({ options }: CodeBlock): void {
  if (options.words.length > 0) options.name ??= options.words.join(" ");
}
