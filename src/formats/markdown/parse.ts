import type { Root } from "mdast";
import type { MarkdownOptions } from "./options.js";
import { guardsFor, PastLimit } from "./parser/guards.js";
import { parseInSegments } from "./parser/segments.js";
import { type Syntax, syntaxesFor } from "./syntaxes.js";

let remarkModule: Promise<typeof import("remark")> | undefined;
const loaded = new Map<Syntax, ReturnType<Syntax["load"]>>();

function load(syntax: Syntax): ReturnType<Syntax["load"]> {
  const extensions = loaded.get(syntax) ?? syntax.load();
  loaded.set(syntax, extensions);
  return extensions;
}

/** A new tree, whose `position` offsets are in `text`. See `refusal` for a text that is past a limit. */
export async function parseMarkdown(text: string, options: MarkdownOptions): Promise<Root> {
  remarkModule ??= import("remark");
  const { remark } = await remarkModule;
  const { tokens = [], nodes = [] } = options.added ?? {};
  try {
    return await parseInSegments(text, async (segment, isFirst, labels) => {
      const syntaxes = await Promise.all(
        syntaxesFor(segment, { ...options, frontMatter: options.frontMatter && isFirst }).map(load),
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
    return {
      type: "root",
      children: [],
      data: { refusal: { message: error.message, offset: error.offset } },
    };
  }
}
