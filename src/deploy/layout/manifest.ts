import * as z from "zod";
import { messageOf, UserError } from "../../base/errors.js";
import { isSafePath, MANIFEST } from "../../model/deploy-names.js";
import type { Tree } from "../git/tree.js";

const FORMAT = 1;

const path = z.string().refine(isSafePath, "leads outside the site");
const commit = z.string().regex(/^[\da-f]{40,64}$/);

const version = z.looseObject({
  folder: path,
  /** `dev`, `release`, `prerelease`, `preview` or `other`. */
  kind: z.string(),
  /** The tag that a release was built from. */
  tag: z.string().optional(),
  /** The commit that the development version or a preview was built from. */
  commit: commit.optional(),
  /** Another tool wrote it, so it is listed but never edited or removed. */
  foreign: z.boolean().optional(),
});

// Objects are loose, so that the fields of a later docmend survive a deploy by this one.
const manifest = z.looseObject({
  version: z.literal(FORMAT),
  /** The address of the site's top. */
  url: z.url().optional(),
  /** The folder of the repository that the site is built from, unless that is its top. */
  project: z.string().optional(),
  /** The folder of which `stable/` is a copy. */
  stable: path.optional(),
  /** The folder that the top redirects to. */
  home: path.optional(),
  versions: z.array(version),
  aliases: z.array(z.looseObject({ folder: path, target: path })).default([]),
  /** With `versioned: false`: what we published at the top. */
  root: z.looseObject({ commit: commit.optional(), files: z.array(path) }).optional(),
});

export type Manifest = z.output<typeof manifest>;
export type Version = z.output<typeof version>;

function damaged(reason: string): UserError {
  return new UserError(
    `${MANIFEST} on the deploy branch is damaged: ${reason}`,
    "Nothing was changed. Restore the file from the branch's history, or delete it: the next deploy then lists the releases that it finds.",
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw damaged(messageOf(error));
  }
}

export async function readManifest(site: Tree): Promise<Manifest> {
  if (!site.has(MANIFEST)) return { version: FORMAT, versions: [], aliases: [] };
  const text = await site.text(MANIFEST);
  if (text === undefined) throw damaged("it is not a regular file");
  const json = parseJson(text);
  const stated = z.object({ version: z.number() }).safeParse(json).data?.version ?? FORMAT;
  if (stated > FORMAT) {
    throw new UserError(
      `${MANIFEST} on the deploy branch has format ${stated}, but this docmend knows only format ${FORMAT}`,
      "Nothing was changed. Deploy with a newer docmend.",
    );
  }
  const { data, error } = manifest.safeParse(json);
  if (data) return data;
  throw damaged(
    error.issues
      .slice(0, 3)
      .map((issue) => `${issue.path.join(".") || "top level"}: ${issue.message}`)
      .join("; "),
  );
}

/** Parsing puts the keys in one order, so that equal manifests are equal files. */
export function writeManifest(site: Tree, value: Manifest): void {
  site.write(MANIFEST, `${JSON.stringify(manifest.parse(value), null, 2)}\n`);
}
