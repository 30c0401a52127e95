import type { Format } from "../../model/format.js";

/** Its pages are checked, but only their own generator can show their components. */
export const mdx: Format = {
  name: "mdx",
  extensions: [".mdx"],
  read: async (text, context) => (await import("./page.js")).readMdx(text, context),
};
