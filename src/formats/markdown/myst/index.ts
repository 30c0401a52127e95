import type { Format } from "../../../model/format.js";
import { markdown } from "../index.js";

/** Markdown with Sphinx's directives. Only a toolchain can tell that a file is one, so it has no ending. */
export const myst: Format = {
  name: "myst",
  extensions: [],
  makesPages: true,
  async read(text, context) {
    const [reading, { mystBlocks }, { withIncludes }] = await Promise.all([
      markdown.read(text, context),
      import("./blocks.js"),
      import("../../rst/includes.js"),
    ]);
    const blocks = await mystBlocks(text, context, reading.tree);
    if (reading.tree && /^[ \t>]*%/m.test(text.text))
      (await import("./comments.js")).dropComments(reading.tree, text.text);
    return { ...reading, blocks: await withIncludes(blocks, text, context) };
  },
};
