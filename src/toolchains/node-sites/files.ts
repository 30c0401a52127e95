import { posix } from "node:path";
import { isMapping } from "../../base/untyped.js";
import type { ToolContext } from "../../model/toolchain.js";
import { SourceFile } from "../../text/source-file.js";
import { YamlFile } from "../../text/yaml-file.js";

export const isMarkdown = (path: string): boolean => /\.mdx?$/i.test(path);

export const isPartial = (path: string): boolean => /(^|\/)_/.test(path);

/** A path from a folder of the repository; "" for its top. */
export const within = (folder: string, ...path: string[]): string =>
  posix.join(folder || ".", ...path).replace(/^\.\/?$|\/$/, "");

/** The project's files below a folder, by their paths in that folder. */
export function filesBelow(folder: string, { paths }: ToolContext): Map<string, string> {
  const start = folder === "" ? "" : `${folder}/`;
  return new Map(paths.flatMap((path) => (path.startsWith(start) ? [[path.slice(start.length), path]] : [])));
}

/** Its faults are reported when the page is read. */
export async function frontMatterOf(
  path: string,
  { sources }: ToolContext,
): Promise<Record<string, unknown>> {
  const text = (await sources.readIfPresent(path))?.text ?? "";
  const header = /^\ufeff?---[ \t]*\r?\n([\s\S]*?)\n---/.exec(text)?.[1] ?? "";
  if (!/^["']?(slug|id|draft|parse_number_prefixes)\b/m.test(header)) return {};
  const { value } = new YamlFile(new SourceFile(path, header), { foreignTags: true });
  return isMapping(value) ? value : {};
}

/** Whether the site's package has a tool that writes pages before the site is built. */
export async function generatesPages(folder: string, { sources }: ToolContext): Promise<boolean> {
  const manifest = await sources.readIfPresent(within(folder, "package.json"));
  return /typedoc|api-documenter|openapi|docgen|jsdoc|"pre(build|start|dev)"|"[\w:-]*(gen|sync|copy)[\w:-]*": "[a-z]/i.test(
    manifest?.text ?? "",
  );
}
