import * as z from "zod";

const inventory = z.strictObject({
  url: z.url().describe("The address of the other project's site"),
  inventory: z.string().optional().describe("Its `objects.inv`: a file or a URL. Default: at that address"),
});

/** Top-level keys that govern the checks of the document. */
export const documentKeys = {
  checkdocs: z
    .enum(["none", "exports", "public", "all"])
    .default("none")
    .describe("Report docstrings that no page includes"),
  modules: z.array(z.string()).optional().describe("The modules that `checkdocs` covers. Default: all"),
  checkdocs_ignored_modules: z.array(z.string()).default([]).describe("Modules that `checkdocs` leaves out"),
  meta: z
    .record(z.string(), z.union([z.string(), z.boolean()]))
    .default({})
    .describe("`@meta` settings that every page starts with, such as `CurrentModule`"),
  inventories: z
    .record(z.string(), z.union([z.url(), inventory]))
    .default({})
    .describe("Other projects that `@extref` links to, by name: the site's URL, or `{url, inventory}`"),
  bibliography: z
    .strictObject({
      file: z.string().optional().describe("The BibTeX file for `[key](@cite)` and `@bibliography`"),
      style: z
        .enum(["numeric", "alpha", "authoryear"])
        .default("numeric")
        .describe("How citations are labelled"),
    })
    .prefault({}),
  linkcheck: z.boolean().default(false).describe("Check that external links answer"),
  linkcheck_ignore: z
    .array(z.union([z.string(), z.strictObject({ match: z.string() })]))
    .default([])
    .describe("URLs that `linkcheck` leaves out: a URL, in which `*` is any text, or `{match: pattern}`"),
  linkcheck_timeout: z
    .number()
    .positive()
    .default(10)
    .meta({ description: "Seconds to wait for one external link or inventory", unit: "seconds" }),
};
