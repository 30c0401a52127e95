import * as z from "zod";

export const html = z.strictObject({
  prettyurls: z
    .boolean()
    .default(true)
    .describe("Write `foo.md` as `foo/index.html`; `false` also works from `file://`"),
  canonical: z
    .url({ protocol: /^https?$/, error: "must be a URL that starts with https:// or http://" })
    .optional()
    .describe("Base URL of canonical links. Default: from the Pages settings"),
  analytics: z
    .string()
    .regex(/^[\w-]*$/, "must be a measurement id such as G-ABC123")
    .meta({ expected: "a measurement id" })
    .optional()
    .describe("A Google Analytics measurement id"),
  assets: z
    .array(z.string())
    .default([])
    .describe("`.js`, `.css` and `.ico` files to link from every page, in order"),
  lang: z
    .string()
    .regex(/^[A-Za-z]{2,3}(-[A-Za-z\d]{1,8})*$/, "must be a language tag such as en or pt-BR")
    .meta({ expected: "a language tag" })
    .default("en")
    .describe("The language of the pages, for screen readers and search engines"),
  macros: z
    .record(z.string(), z.string())
    .default({})
    .describe("TeX macros for every formula, such as `\\RR: \\mathbb{R}`"),
  edit_branch: z
    .string()
    .nullable()
    .optional()
    .describe("Branch of edit links; `null` means the built commit. Default: the default branch"),
  disable_git: z.boolean().default(false).describe("Do not call git, and leave out edit and source links"),
});
