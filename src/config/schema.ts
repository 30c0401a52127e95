import * as z from "zod";
import { FLAGS as PYTHON_FLAGS } from "../languages/python/flags.js";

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
const perLanguage = z.record(text, text).default({});

export const filterSchema = z.union([text, z.strictObject({ match: text, replace: text.default("") })]);

const doctest = z.strictObject({
  timeout: z
    .number()
    .positive()
    .default(30)
    .meta({ description: "Seconds for one example", unit: "seconds" }),
  filters: z
    .array(filterSchema)
    .default([])
    .describe("Patterns removed or replaced before outputs are compared"),
  filter_mode: z
    .enum(["each", "both"])
    .optional()
    .describe(
      "`each` filters the two sides independently; `both` only where a pattern matches both. Default: `each`",
    ),
  setup: perLanguage.describe("Code that runs before each session, by language"),
  teardown: perLanguage.describe("Code that runs after each session, by language"),
  commands: z
    .record(text, z.union([text, z.array(text).min(1)]))
    .default({})
    .describe("The interpreter of each language: a program, or a list of it and its arguments"),
  python_flags: z
    .array(z.enum(PYTHON_FLAGS))
    .default([])
    .describe("Option flags of Python's `doctest`, for every example"),
  gap_compare: z.enum(["exact", "uptowhitespace"]).default("exact").describe("How GAP outputs are compared"),
});

const html = z.strictObject({
  prettyurls: z
    .boolean()
    .default(true)
    .describe("Write `foo.md` as `foo/index.html`; `false` also works from `file://`"),
  canonical: z.url().optional().describe("Base URL of canonical links. Default: from the Pages settings"),
  analytics: text.optional().describe("A Google Analytics measurement id"),
  assets: z
    .array(text)
    .default([])
    .describe("`.js`, `.css` and `.ico` files to link from every page, in order"),
  edit_branch: text
    .nullable()
    .optional()
    .describe("Branch of edit links; `null` means the built commit. Default: the default branch"),
  disable_git: z.boolean().default(false).describe("Do not call git, and leave out edit and source links"),
});

const latex = z.strictObject({
  platform: z
    .enum(["native", "docker", "none"])
    .default("native")
    .describe("Where LuaLaTeX runs; `none` writes only the `.tex`"),
});

const deploy = z.strictObject({
  branch: text.default("gh-pages").describe("The branch that holds the published site"),
  devbranch: text.optional().describe("The branch published under `devurl`. Default: the default branch"),
  devurl: text.default("dev").describe("Folder of the development version"),
  versioned: z.boolean().default(true).describe("`false` publishes one version, at the root"),
});

const templates = z.strictObject({
  comment_header: text.default("docmend: {sitename}").describe("Heading of the summary comment"),
  fix_commit: text.default("Update doctest output").describe("Message of the commit that applies fixes"),
  deploy_commit: text.default("Deploy {folder} from {commit}").describe("Message of a deploy's commit"),
  source_url: text
    .default("{repository}/blob/{ref}/{path}#L{line}-L{end_line}")
    .describe("Link to a docstring's source"),
  edit_url: text.default("{repository}/edit/{ref}/{path}").describe("Link to edit a page"),
});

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
  html: html.prefault({}),
  latex: latex.prefault({}),
  doctest: doctest.prefault({}),
  checkdocs: z
    .enum(["none", "exports", "all"])
    .default("none")
    .describe("Report docstrings that no page includes"),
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
export type Dialect = "github" | "documenter";

/** The configuration with every default filled in. */
export type Config = z.output<typeof configSchema> & { sitename: string; dialect: Dialect };
