import type { Format } from "../../model/format.js";

/** Read for its examples alone: Sphinx builds the pages. */
export const rst: Format = {
  name: "rst",
  extensions: [".rst", ".rest"],
  async read(text, context) {
    const [{ rstBlocks }, { withIncludes }] = await Promise.all([
      import("./blocks.js"),
      import("./includes.js"),
    ]);
    return { blocks: await withIncludes(rstBlocks(text, context), text, context) };
  },
};
