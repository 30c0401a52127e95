import type { Root } from "mdast";
import type { MarkdownOptions } from "./options.js";
import { parseFast } from "./parser/fast/index.js";

/** A new tree, whose `position` offsets are in `text`. See `refusal` for a text that is past a limit. */
export async function parseMarkdown(text: string, options: MarkdownOptions): Promise<Root> {
  const tree = await parseFast(text, options);
  return "type" in tree ? tree : (await import("./parser/remark.js")).parseWithRemark(text, options);
}
