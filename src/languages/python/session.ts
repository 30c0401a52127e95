import { FLAGS } from "../../model/config/python-flags.js";
import type { CodeBlock } from "../../model/example.js";
import type { ReadContext } from "../../model/language.js";
import { suggest } from "../../text/diagnostics/nearest.js";
import { expandTabs, indentOf, isBlank, type Line, linesOf } from "../../text/text.js";
import type { PythonBlock } from "./blocks.js";
import { expecting, type PythonExample } from "./example.js";
import { PLUGIN_FLAGS } from "./plugin-flags.js";
import { tokenize } from "./tokens.js";

export type { PythonExample };

/** `doctest` expands tabs before it reads anything. */
type SessionLine = Line & { spaced: string };

interface Flags {
  defaults: readonly string[];
  known: readonly string[];
}

class Malformed extends Error {
  constructor(
    readonly line: Line,
    message: string,
    readonly help: string,
  ) {
    super(message);
  }
}

const PROMPT = /^ *>>>/;
const CONTINUATION = /^ *\.\.\./;
const INDENTED_PROMPT = /^ *>>> {2,}[^\s#]/;
const DIRECTIVE = /#\s*doctest:\s*([^\n'"]*)$/;
const FENCE = /^\s*(`{3,}|~{3,})([^`]*)$/;

function sourceLine(line: SessionLine, width: number): string {
  const rest = line.spaced.slice(width);
  if (indentOf(line.spaced).length !== width) {
    throw new Malformed(
      line,
      "this continuation line is not aligned with its prompt",
      "Indent `...` exactly as the `>>>` above it.",
    );
  }
  if (rest.length > 3 && rest[3] !== " ")
    throw new Malformed(line, `there is no space after "${rest.slice(0, 3)}"`, "Add one.");
  return rest.slice(4);
}

function flagsOf(lines: readonly SessionLine[], { defaults, known }: Flags): Set<string> {
  const flags = new Set(defaults);
  for (const line of lines) {
    for (const option of DIRECTIVE.exec(line.spaced)?.[1]?.match(/[^\s,]+/g) ?? []) {
      const name = option.replace(/^[+-]/, "");
      if (name === option || !known.includes(name)) {
        const help =
          name === option
            ? `Write +${name} or -${name}.`
            : suggest(name, known, "Use a flag of Python's doctest module.");
        throw new Malformed(line, `"${option}" is not a doctest directive`, help);
      }
      if (option.startsWith("+")) flags.add(name);
      else flags.delete(name);
    }
  }
  return flags;
}

function exampleOf(input: SessionLine[], output: SessionLine[], defaults: Flags): PythonExample | undefined {
  const [prompt, lastInput] = [input[0], input.at(-1)];
  if (!prompt || !lastInput) return undefined;
  const indent = indentOf(prompt.text);
  const width = indentOf(prompt.spaced).length;
  const code = input.map((line) => sourceLine(line, width)).join("\n");
  const stray = output.find((line) => indentOf(line.spaced).length < width);
  if (stray)
    throw new Malformed(
      stray,
      "this line is indented less than its prompt",
      "Align output with `>>>`, and put a blank line before prose.",
    );
  const flags = flagsOf(input, defaults);
  if (/^ *(#[^\n]*)?\n?$/.test(code)) return undefined;

  const end = (output.at(-1) ?? lastInput).end;
  return {
    role: flags.has("SKIP") ? "skipped" : "test",
    input: code.endsWith("\n") ? code : `${code}\n`,
    ...expecting(output.map((line) => line.spaced.slice(width))),
    range: { start: prompt.start + indent.length, end },
    flags,
    indent,
    region: { start: lastInput.end, end },
    written: output.map((line) => line.text.slice(indent.length)),
  };
}

function linesBelow(lines: readonly SessionLine[], from: number, indent: string): string[] {
  const below: string[] = [];
  for (let line = lines[from]; line && !PROMPT.test(line.spaced); line = lines[from + below.length])
    below.push(line.text.slice(indent.length));
  return below.slice(0, below.findLastIndex((line) => !isBlank(line) && !line.startsWith("#")) + 1);
}

/** A `python` fence may show source code whose docstrings hold prompts. Those are not the fence's own. */
function showsSource({ fence, text, runBy }: CodeBlock, lines: readonly SessionLine[]): boolean {
  if (!fence || runBy === "pytest" || fence.tag.startsWith("pycon")) return false;
  const first = lines.find((line) => PROMPT.test(line.spaced));
  const { statements } = tokenize(text.text);
  return statements.some(({ tokens }) =>
    tokens.some(
      ({ kind, start, end }) => kind === "string" && first && start < first.start && first.start < end,
    ),
  );
}

/**
 * Splits a session as the standard `doctest` module does; undefined if the block is none. In a docstring or a
 * whole page, a closing fence also ends an output.
 */
export function splitSession(
  block: PythonBlock,
  defaults: readonly string[],
  context: ReadContext,
): PythonExample[] | undefined {
  const flags = { defaults, known: [...FLAGS, ...PLUGIN_FLAGS, ...(block.customFlags ?? [])] };
  const lines = linesOf(block.text.text).map((line) => ({ ...line, spaced: expandTabs(line.text, 8) }));
  if (showsSource(block, lines) || !lines.some((line) => PROMPT.test(line.spaced))) return undefined;
  const examples: PythonExample[] = [];
  // Where no tool has ever run a page, its author may have put `>>>` before the lines of a body too.
  const isLoose = block.runBy === undefined;
  let fence: { marks: string; skip: boolean } | undefined;
  let at = 0;
  const closesFence = (text: string): boolean =>
    fence !== undefined && text.trim().startsWith(fence.marks) && /^[`~]+$/.test(text.trim());
  const take = (belongs: (text: string) => boolean): SessionLine[] => {
    const start = at;
    while (at < lines.length && belongs(lines[at]?.spaced ?? "")) at++;
    return lines.slice(start, at);
  };

  try {
    while (at < lines.length) {
      const line = lines[at++];
      if (!line) break;
      if (!PROMPT.test(line.spaced)) {
        const [, marks, info = ""] = FENCE.exec(line.text) ?? [];
        // A row of tildes alone is the underline of a reST heading.
        const opens = marks !== undefined && !block.fence && (marks.startsWith("`") || !isBlank(info));
        if (closesFence(line.text)) fence = undefined;
        else if (!fence && opens) fence = { marks, skip: info.split(/\s+/).includes("skip") };
        continue;
      }
      const input = [
        line,
        ...take((text) => CONTINUATION.test(text) || (isLoose && INDENTED_PROMPT.test(text))),
      ];
      const output = take((text) => /[^ ]/.test(text) && !PROMPT.test(text) && !closesFence(text));
      const example = exampleOf(input, output, flags);
      if (example && isLoose && block.origin === "page")
        example.below = linesBelow(lines, at, example.indent);
      if (example)
        examples.push(
          fence?.skip ? { ...example, role: "skipped", reason: "is in a block marked `skip`" } : example,
        );
    }
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const { line, message, help } = error;
    const place = block.text.locate({ start: line.start + indentOf(line.text).length, end: line.end });
    if (!block.options.skip)
      context.report({ rule: "doctest-syntax", severity: "error", message, help, ...place });
    return [];
  }
  return examples;
}
