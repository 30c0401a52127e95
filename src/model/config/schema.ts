import * as z from "zod";
import type { DialectName } from "../dialect.js";
import { builder } from "./builder.js";
import { deploy } from "./deploy.js";
import { doctest } from "./doctest.js";
import { documentKeys } from "./document.js";
import { html } from "./html.js";
import { julia } from "./julia.js";
import { latex } from "./latex.js";
import { templates } from "./templates.js";

/** A page, or `{Title: page}`, or `{Title: [entries]}`, or the long form that can hide a page. */
export type PageEntry =
  | string
  | { page: string; title?: string | undefined; hidden?: boolean | undefined }
  | { [title: string]: string | PageEntry[] };

const text = z.string();
const pageEntry: z.ZodType<PageEntry> = z.lazy(() =>
  z.union([
    text,
    z.strictObject({ page: text, title: text.optional(), hidden: z.boolean().optional() }),
    z.record(text, z.union([text, z.array(pageEntry)])),
  ]),
);

export const configSchema = z.strictObject({
  sitename: text.optional().describe("The site's name. Default: the package's or repository's name"),
  authors: text.optional().describe("Shown in the footer and on the PDF's title page"),
  source: text
    .optional()
    .describe("Folder of pages. Default: `docs/src`, else `docs`, else `README.md` alone"),
  code: z
    .array(text)
    .optional()
    .describe("Globs of files whose docstrings and doctests are read. Default: detected"),
  exclude: z.array(text).default([]).describe("Globs of pages and code to leave out"),
  pages: z.array(pageEntry).optional().describe("The navigation. Default: the folder tree"),
  dialect: z
    .enum(["github", "documenter"])
    .optional()
    .describe(
      "Rules for anchors and maths. Default: `documenter` where `docs/make.jl` exists, else `github`",
    ),
  version: text
    .optional()
    .describe("Label of this version; `git-commit` for the commit, `none` to hide the selector"),
  format: z
    .array(text)
    .min(1)
    .default(["html"])
    .describe("Writers to run: `html`, `markdown`, `latex`, or a plugin's"),
  builder: builder.optional().describe("The project's own generator makes the site"),
  html: html.prefault({}),
  latex: latex.prefault({}),
  doctest: doctest.prefault({}),
  ...documentKeys,
  julia: julia.prefault({}),
  warnonly: z
    .union([z.array(text), z.boolean()])
    .default([])
    .describe("Rules demoted to warnings; `true` for all"),
  deploy: deploy.prefault({}),
  templates: templates.prefault({}),
  plugins: z
    .array(
      z.union([text, z.strictObject({ module: text, options: z.record(text, z.unknown()).default({}) })]),
    )
    .default([])
    .describe("Modules that add writers, languages, checks or remark plugins"),
});

export type ConfigInput = z.input<typeof configSchema>;

/** The configuration with every default filled in. */
export type Config = z.output<typeof configSchema> & { sitename: string; dialect: DialectName };
