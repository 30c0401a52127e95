import { readdirSync } from "node:fs";
import { posix } from "node:path";
import { describeSystemError, UserError } from "../../base/errors.js";
import { assetPath } from "../../base/installation.js";
import type { Site, SiteFile } from "../../model/site.js";
import type { WriterContext } from "../../model/writer.js";
import { suggest } from "../../text/diagnostics/nearest.js";
import { bytesOf } from "../site-files.js";

const KINDS = ["js", "css", "ico"] as const;

/** An entry of `html.assets`: a `SiteFile.path`, or a URL on another host. */
export type LinkedAsset = { kind: (typeof KINDS)[number] } & ({ file: string } | { url: string });

/** The user's files that pages refer to. The pictures are `SiteFile.path`s. */
export interface Assets {
  linked: LinkedAsset[];
  logo?: string;
  darkLogo?: string;
  icon?: string;
  /** For previews of links to the site. */
  preview?: string;
}

const PICTURES = ["svg", "png", "webp", "gif", "jpg", "jpeg"];

const kindOf = (path: string): LinkedAsset["kind"] | undefined =>
  KINDS.find((kind) => path.toLowerCase().endsWith(`.${kind}`));

function linkedAsset(
  entry: string,
  files: ReadonlySet<string>,
): LinkedAsset | { message: string; help: string } {
  const remote = /^https?:\/\//i.test(entry) && URL.canParse(entry) ? new URL(entry) : undefined;
  const kind = remote ? (kindOf(remote.pathname) ?? kindOf(remote.hash)) : kindOf(entry);
  if (!kind) {
    const help = remote
      ? "Where a URL does not show its kind, add `#.css`, `#.js` or `#.ico` to its end."
      : "Remove it from `html.assets`. Other files of the source folder are copied without being listed.";
    return { message: `the asset "${entry}" is not a .js, .css or .ico file`, help };
  }
  if (remote) return { kind, url: entry };
  const file = posix.normalize(entry.replaceAll("\\", "/"));
  if (files.has(file)) return { kind, file };
  const help = suggest(file, [...files], "Give its path relative to the folder of pages.");
  return { message: `the asset "${entry}" is not a file in the source folder`, help };
}

export function findAssets({ config, files }: Site, context: WriterContext): Assets {
  const paths = new Set(files.map(({ path }) => path));
  const first = (name: string, endings: readonly string[]): string | undefined =>
    endings.map((ending) => `assets/${name}.${ending}`).find((path) => paths.has(path));
  const linked = config.html.assets.flatMap((entry, at) => {
    const asset = linkedAsset(entry, paths);
    if ("kind" in asset) return asset;
    context.report({
      rule: "asset",
      severity: "error",
      ...asset,
      ...context.locateConfig(["html", "assets", at]),
    });
    return [];
  });
  const logo = first("logo", PICTURES);
  return {
    linked,
    logo,
    darkLogo: logo && first("logo-dark", PICTURES),
    icon: first("favicon", ["svg", "png", "ico"]) ?? logo,
    preview: first("preview", PICTURES.slice(1)),
  };
}

/** Our own files, each of which the site gets below assets/. */
export function themeFiles(hasMath: boolean): SiteFile[] {
  const fonts = hasMath ? readdirSync(assetPath("writers/html/katex/fonts")) : [];
  const katex = hasMath ? ["katex/katex.css", ...fonts.map((font) => `katex/fonts/${font}`)] : [];
  return ["docmend.css", "docmend.js", "docmend-search.js", ...katex].map((name) => ({
    path: `assets/${name}`,
    source: assetPath(`writers/html/${name}`),
  }));
}

export function contentOf(file: SiteFile): Uint8Array {
  try {
    return bytesOf(file);
  } catch (error) {
    throw new UserError(
      `cannot copy ${file.path} to the site: ${describeSystemError(error)}`,
      "Make it readable, or add it to `exclude`.",
    );
  }
}
