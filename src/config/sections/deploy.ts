import * as z from "zod";

export const deploy = z.strictObject({
  branch: z.string().default("gh-pages").describe("The branch that holds the published site"),
  devbranch: z
    .string()
    .optional()
    .describe("The branch published under `devurl`. Default: the default branch"),
  devurl: z.string().default("dev").describe("Folder of the development version"),
  versioned: z.boolean().default(true).describe("`false` publishes one version, at the root"),
});
