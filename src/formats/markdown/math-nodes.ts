import type { Nodes, Paragraph, PhrasingContent, RootContent } from "mdast";
import type { CompileContext, Extension, Token } from "mdast-util-from-markdown";
import { withTrimmedEnds } from "../../text/markup/phrasing.js";
import { walk } from "../../text/markup/walk.js";
import type { Traits } from "./traits.js";

/** Formulas in a paragraph that were written with `$$`. */
const doubled = new WeakSet<Nodes>();
/** Those written with backticks, which are never set apart. */
const backticked = new WeakSet<Nodes>();

function exitFormula(this: CompileContext, token: Token): undefined {
  const written = this.resume();
  const node = this.stack.at(-1);
  if (node?.type === "math" || node?.type === "inlineMath") {
    const width = /^\$[$`]/.test(written) ? 2 : 1;
    node.value = written.trimEnd().slice(width, -width).trim();
    if (written.startsWith("$$")) doubled.add(node);
  }
  this.exit(token);
}

function paragraphOf(children: PhrasingContent[]): Paragraph[] {
  const [first, last] = [children[0], children.at(-1)];
  const kept = withTrimmedEnds(children);
  const position = first?.position &&
    last?.position && { start: first.position.start, end: last.position.end };
  return kept.length > 0 ? [{ type: "paragraph", children: kept, position }] : [];
}

/** A `$$` formula on lines of its own is set apart. In some dialects, so is a `$` formula that is a paragraph. */
function splitAtDisplays(paragraph: Paragraph, traits: Traits): RootContent[] {
  const { children } = paragraph;
  const blocks: RootContent[] = [];
  let done = 0;
  children.forEach((child, at) => {
    if (child.type !== "inlineMath") return;
    const [before, after] = [children[at - 1], children[at + 1]];
    const startsLine = !before || (before.type === "text" && before.value.endsWith("\n"));
    const endsLine = !after || (after.type === "text" && after.value.startsWith("\n"));
    const alone = traits.loneFormulaIsDisplay && children.length === 1 && !backticked.has(child);
    if (!alone && !(doubled.has(child) && startsLine && endsLine)) return;
    blocks.push(...paragraphOf(children.slice(done, at)), {
      type: "math",
      value: child.value,
      position: child.position,
    });
    done = at + 1;
  });
  return done === 0 ? [paragraph] : [...blocks, ...paragraphOf(children.slice(done))];
}

export const formulaNodes = (traits: Traits): Extension => ({
  enter: {
    formula(token) {
      this.enter({ type: "inlineMath", value: "" }, token);
      this.buffer();
    },
    formulaBlock(token) {
      this.enter({ type: "math", value: "" }, token);
      this.buffer();
    },
    formulaText(token) {
      this.config.enter.data?.call(this, token);
    },
  },
  exit: {
    formula: exitFormula,
    formulaBlock: exitFormula,
    formulaText(token) {
      this.config.exit.data?.call(this, token);
    },
  },
  transforms: [
    (tree) =>
      walk(tree, (node) => {
        if (!("children" in node) || !node.children.some((child) => child.type === "paragraph"))
          return node.type !== "paragraph";
        const children = (node.children as RootContent[]).flatMap((child) =>
          child.type === "paragraph" ? splitAtDisplays(child, traits) : [child],
        );
        return Object.assign(node, { children });
      }),
  ],
});

export function makeBacktickFormula(node: Nodes): void {
  backticked.add(Object.assign(node, { type: "inlineMath" }));
}

/** In Julia's Markdown an even number of backticks holds a formula. */
export const backtickFormulaNodes: Extension = {
  exit: {
    codeTextSequence(token) {
      const node = this.stack.at(-2);
      if (node?.type !== "inlineCode" || (token.end.offset - token.start.offset) % 2 === 1) return;
      makeBacktickFormula(node);
    },
  },
};

export const mathFenceNodes: Extension = {
  transforms: [
    (tree) =>
      walk(tree, (node) => {
        if (node.type === "code" && node.lang === "math") {
          delete node.lang;
          Object.assign(node, { type: "math" });
        }
        return node.type !== "paragraph";
      }),
  ],
};
