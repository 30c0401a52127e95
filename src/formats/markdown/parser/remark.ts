import type { Root } from "mdast";
import { remark } from "remark";
import { refusedTree } from "../../../text/markup/refusal.js";
import { rangeOf, walk } from "../../../text/markup/walk.js";
import type { MarkdownOptions } from "../options.js";
import { syntaxesFor } from "../syntaxes.js";
import { extensionsOf } from "./extensions.js";
import { guardsFor, PastLimit } from "./guards.js";
import { parseInSegments } from "./segments.js";
import { hasTooManyCells, isTooLarge, TOO_LARGE, TOO_MANY_CELLS } from "./size.js";

function checkTables(tree: Root): Root {
  walk(tree, (node) => {
    if (node.type === "table" && hasTooManyCells(node.children))
      throw new PastLimit(TOO_MANY_CELLS, rangeOf(node).start);
    return node.type !== "table" && node.type !== "paragraph";
  });
  return tree;
}

/** The reference, which reads any text and any extension. */
export async function parseWithRemark(text: string, options: MarkdownOptions): Promise<Root> {
  if (isTooLarge(text)) return refusedTree(TOO_LARGE, 0);
  const { tokens = [], nodes = [] } = options.added ?? {};
  try {
    const tree = await parseInSegments(text, async (segment, isFirst, labels) => {
      const syntaxes = await Promise.all(
        syntaxesFor(segment, { ...options, frontMatter: options.frontMatter && isFirst }).map(extensionsOf),
      );
      const own = syntaxes.map(([extension]) =>
        typeof extension === "function" ? extension(segment) : extension,
      );
      return remark()
        .data("micromarkExtensions", [...own, ...tokens, ...labels, ...guardsFor(segment)])
        .data("fromMarkdownExtensions", [...syntaxes.map(([, extension]) => extension), ...nodes])
        .parse(segment);
    });
    return checkTables(tree);
  } catch (error) {
    if (!(error instanceof PastLimit)) throw error;
    return refusedTree(error.message, error.offset);
  }
}
