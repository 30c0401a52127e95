import * as z from "zod";

/** Top-level keys that govern the checks of the document. */
export const documentKeys = {
  checkdocs: z
    .enum(["none", "exports", "all"])
    .default("none")
    .describe("Report docstrings that no page includes"),
  modules: z.array(z.string()).optional().describe("The modules that `checkdocs` covers. Default: all"),
};
