import { statSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "../../base/limits.js";
import { readText } from "../../text/encoding.js";

/** The `name` of the first of these tables that has one. The table "" is what stands above all headers. */
function tomlName(text: string, ...tables: string[]): string | undefined {
  const names = new Map<string, string>();
  let table = "";
  // A text of several lines may hold what looks like a header or a key.
  for (const line of text.replace(/("""|''')[\s\S]*?(\1|$)/g, '""').split(/\r\n?|\n/)) {
    table = /^\s*\[(\[?[\w."' -]+)\]/.exec(line)?.[1]?.replace(/["' ]/g, "") ?? table;
    const name = /^\s*(["']?)name\1\s*=\s*(["'])(.+?)\2/.exec(line)?.[3];
    if (name && !names.has(table)) names.set(table, name);
  }
  return tables.map((each) => names.get(each)).find(Boolean);
}

function jsonName(text: string): string | undefined {
  const name: unknown = JSON.parse(text)?.name;
  return typeof name === "string" && name !== "" ? name : undefined;
}

const MANIFESTS = {
  "package.json": jsonName,
  "pyproject.toml": (text: string) => tomlName(text, "project", "tool.poetry"),
  "JuliaProject.toml": (text: string) => tomlName(text, ""),
  "Project.toml": (text: string) => tomlName(text, ""),
  "PackageInfo.g": (text: string) =>
    /\bPackageName\s*:=\s*"([^"\n]+)"/.exec(text.replace(/^[ \t]*#.*/gm, ""))?.[1],
};
type Manifest = keyof typeof MANIFESTS;

/** Empty if it cannot be read. */
export function textOfManifest(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() && stats.size <= LIMITS.fileBytes ? readText(path) : "";
  } catch {
    return "";
  }
}

/** A manifest that is missing or broken names nothing: it is another tool's to complain of. */
export function manifestName(folder: string, manifest: Manifest): string | undefined {
  try {
    return MANIFESTS[manifest](textOfManifest(join(folder, manifest)));
  } catch {
    return undefined;
  }
}

export function packageName(root: string): string | undefined {
  return (Object.keys(MANIFESTS) as Manifest[]).map((manifest) => manifestName(root, manifest)).find(Boolean);
}
