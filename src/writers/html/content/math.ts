import type katex from "katex";
import type { Nodes } from "mdast";
import { messageOf } from "../../../base/errors.js";
import { escapeHtml } from "../../code/escape.js";
import type { PageContext, Typeset } from "./context.js";

export type Katex = typeof katex;

/** Typesets the formulas of one page, where a macro that one defines holds for those after it. */
export function typesetter({ renderToString }: Katex, siteMacros: Readonly<Record<string, string>>): Typeset {
  // MathJax, which GitHub uses, accepts a label; with nothing to refer to it, it shows nothing.
  const given = { "\\label": "\\@firstoftwo{}{#1}", ...siteMacros };
  const shared = { ...given };
  const render = (tex: string, displayMode: boolean, macros: typeof shared): { html: string } => ({
    html: renderToString(tex, { displayMode, macros, globalGroup: true, strict: "ignore", maxSize: 100 }),
  });
  return (tex, display) => {
    try {
      return render(tex, display, shared);
    } catch (error) {
      try {
        // Formulas that each define the same macro are sound on their own.
        return render(tex, display, { ...given });
      } catch {
        const { rawMessage = messageOf(error) } = error as { rawMessage?: string };
        return { problem: rawMessage };
      }
    }
  };
}

export function math(node: Nodes & { value: string }, page: PageContext): string {
  const display = node.type !== "inlineMath";
  const result = page.typeset?.(node.value, display) ?? { problem: "KaTeX is not loaded" };
  if ("problem" in result) page.reportFormula(node, result.problem);
  const html = "html" in result ? result.html : `<code class="math-source">${escapeHtml(node.value)}</code>`;
  return display ? `<div class="math" tabindex="0">${html}</div>\n` : html;
}
