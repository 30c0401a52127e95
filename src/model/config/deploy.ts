import * as z from "zod";
import { isSafePath, MANIFEST, PREVIEWS, SCRIPT, STABLE } from "../deploy-names.js";

const RESERVED = [STABLE, PREVIEWS, MANIFEST, SCRIPT, "cname", "index.html", "404.html"];

// The rules of `git check-ref-format --branch`.
const NOT_IN_A_BRANCH = /^[-/]|^(@|HEAD)?$|[./]$|(^|\/)\.|\.lock(\/|$)|\.\.|\/\/|@\{|[\p{Cc} ~^:?*[\\]/u;

const branch = z.string().refine((name) => !NOT_IN_A_BRANCH.test(name), "must be a valid name for a branch");

const devurl = z
  .string()
  .refine(
    (name) => /^\w[\w.-]*$/.test(name),
    "must be the name of one folder, made of letters, digits, dots, dashes and underscores",
  )
  .refine(
    (name) => !RESERVED.includes(name.toLowerCase()) && !/^v\d+(\.|$)/.test(name),
    "must not be a name that the site needs, such as stable, previews or v1.2",
  );

const dirname = z
  .string()
  .refine(
    (path) => path === "" || (/^[\w./-]+$/.test(path) && isSafePath(path)),
    "must be a folder inside the branch, such as packages/box",
  );

export const deploy = z.strictObject({
  repository: z
    .string()
    .regex(/^\w[\w.-]*\/(?!\.+$)[\w.-]+(?<!\.git)$/, "must be an owner and a name, such as acme/box-docs")
    .optional()
    .describe("The repository that holds the published site, as `owner/name`. Default: this one"),
  branch: branch.default("gh-pages").describe("The branch that holds the published site"),
  devbranch: branch.optional().describe("The branch published under `devurl`. Default: the default branch"),
  devurl: devurl.default("dev").describe("Folder of the development version"),
  versioned: z.boolean().default(true).describe("`false` publishes one version, at the root"),
  tag_prefix: z.string().default("").describe("What precedes the version in release tags, such as `box-`"),
  dirname: dirname
    .default("")
    .describe("Folder of the branch that holds this project's site. Default: its root"),
  url: z
    .url({ protocol: /^https?$/ })
    .optional()
    .describe("Where the root of the branch is served. Default: from the Pages settings"),
  keep_patches: z
    .int()
    .positive()
    .optional()
    .describe("Keep only this many of the newest patch releases of each minor version. Default: all"),
  squash: z.boolean().default(false).describe("Replace the branch's history with one commit at each deploy"),
});
