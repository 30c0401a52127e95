import type { Nodes } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { dialectOf } from "../../model/config/dialects.js";
import type { Page } from "../../model/site.js";
import type { Findings } from "../../text/diagnostics/diagnostic.js";
import type { Highlight } from "../code/highlight.js";
import { Footnotes } from "./content/footnotes.js";
import { type Katex, typesetter } from "./content/math.js";
import { renderContent } from "./content/render.js";
import type { Survey } from "./content/survey.js";
import type { Frame, View } from "./layout/frame.js";
import type { Place } from "./place.js";

/** What is loaded once for all pages. */
export interface Renderers extends Pick<Findings, "report"> {
  highlight: Highlight;
  /** Undefined for a site without maths. */
  katex?: Katex;
}

const LONGEST_DESCRIPTION = 160;

/** The start of the first paragraph that has words of its own, which a row of badges has not. */
function summaryOf({ tree }: Page): string | undefined {
  const paragraph = tree.children.find(
    (node) =>
      node.type === "paragraph" &&
      node.children.some((child) => child.type === "text" && /\S/.test(child.value)),
  );
  const text = textOf(paragraph, { includeHtml: false, includeImageAlt: false }).replace(/\s+/g, " ").trim();
  if (text.length <= LONGEST_DESCRIPTION) return text || undefined;
  const space = text.lastIndexOf(" ", LONGEST_DESCRIPTION - 1);
  return `${space > 0 ? text.slice(0, space) : [...text].slice(0, LONGEST_DESCRIPTION - 1).join("")}…`;
}

function reportFormula(page: Page, node: Nodes, problem: string, { report }: Renderers): void {
  const { file, line } = page.originOf(node) ?? { file: page.file, line: 1 };
  report({
    rule: "math",
    // GitHub and LaTeX know commands that KaTeX does not, so the formula may be right.
    severity: "warning",
    message: `KaTeX cannot typeset this formula: ${problem.replace(/\s+/g, " ")}`,
    help: "Use the commands listed at https://katex.org/docs/supported, or define this one under `html.macros`.",
    ...{ file, line, column: 1, endLine: line, endColumn: 1 },
    ...page.originOf(node),
  });
}

export function viewOf(page: Page, found: Survey, place: Place, frame: Frame, renderers: Renderers): View {
  const content = renderContent(page, {
    ...place,
    highlight: renderers.highlight,
    footnotes: new Footnotes(found.footnotes, dialectOf(frame.site).footnoteIds),
    typeset:
      found.hasMath && renderers.katex
        ? typesetter(renderers.katex, frame.site.config.html.macros)
        : undefined,
    reportFormula: (node, problem) => reportFormula(page, node, problem, renderers),
  });
  return {
    path: page.path,
    place,
    position: frame.navigation.positionOf(page.path),
    title: page.title,
    description: page.description ?? summaryOf(page),
    content,
    outline: found.outline,
    editUrl: page.editUrl,
    hasMath: found.hasMath,
  };
}
