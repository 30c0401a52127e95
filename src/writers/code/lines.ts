import { ansiToHtml } from "./ansi.js";
import { escapeHtml } from "./escape.js";
import type { Highlight } from "./highlight.js";
import { type Part, splitBlock } from "./sessions.js";

/** Neighbouring lines that are all input or all output. */
function runsOf(parts: readonly Part[]): Part[][] {
  const runs: Part[][] = [];
  for (const part of parts) {
    const run = runs.at(-1);
    if (run && (run[0]?.prompt === undefined) === (part.prompt === undefined)) run.push(part);
    else runs.push([part]);
  }
  return runs;
}

/** Each line of a run as HTML, with its newline. The copy button leaves out `.prompt` and `.output`. */
function renderRun(run: readonly Part[], tag: string, highlight: Highlight): string[] {
  const text = run.map((part) => part.text).join("\n");
  if (run[0]?.prompt === undefined)
    return ansiToHtml(text)
      .split("\n")
      .map((line) => `<span class="output">${line}\n</span>`);
  return highlight
    .paint(text, tag)
    .split("\n")
    .map((line, at) => {
      const prompt = run[at]?.prompt;
      return `${prompt ? `<span class="prompt">${escapeHtml(prompt)}</span>` : ""}${line}\n`;
    });
}

/** The inside of a code block: highlighted, with prompts, output and marked lines set apart. It is pure. */
export function renderCode(
  code: string,
  tag: string,
  marked: readonly number[],
  highlight: Highlight,
): string {
  const parts = splitBlock(code, tag, highlight.forms);
  if (!parts && marked.length === 0) return highlight.paint(code, tag);
  const runs = runsOf(parts ?? code.split("\n").map((text) => ({ prompt: "", text })));
  const isMarked = new Set(marked);
  return runs
    .flatMap((run) => renderRun(run, tag, highlight))
    .map((line, at) => (isMarked.has(at + 1) ? `<mark>${line}</mark>` : line))
    .join("");
}
