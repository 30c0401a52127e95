import type { Root } from "mdast";
import { remark } from "remark";
import type { MarkdownOptions } from "../options.js";
import { syntaxesFor } from "../syntaxes.js";
import { extensionsOf } from "./extensions.js";
import { guardsFor, PastLimit } from "./guards.js";
import { parseInSegments } from "./segments.js";
import { isTooLarge, TOO_LARGE } from "./size.js";

const refusedTree = (message: string, offset: number): Root => ({
  type: "root",
  children: [],
  data: { refusal: { message, offset } },
});

/** The reference, which reads any text and any extension. */
export async function parseWithRemark(text: string, options: MarkdownOptions): Promise<Root> {
  if (isTooLarge(text)) return refusedTree(TOO_LARGE, 0);
  const { tokens = [], nodes = [] } = options.added ?? {};
  try {
    return await parseInSegments(text, async (segment, isFirst, labels) => {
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
  } catch (error) {
    if (!(error instanceof PastLimit)) throw error;
    return refusedTree(error.message, error.offset);
  }
}
