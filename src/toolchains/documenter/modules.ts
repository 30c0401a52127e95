import { posix } from "node:path";
import { includedPaths, readSource } from "../../languages/julia/source.js";
import type { Item } from "../../languages/julia/syntax/outline.js";
import type { SourceFile } from "../../text/source-file.js";
import type { SourceStore } from "../../text/source-store.js";

const ENTRY = /(?:^|\/)(?:src|ext(?:\/[^/]+)?)\/(\p{Lu}[^/]*)\.jl$/u;

/** The module into which each file of the project's packages is included, as names from the outermost. */
export async function modulesOfFiles(
  paths: readonly string[],
  sources: SourceStore,
): Promise<Map<string, string[]>> {
  const modules = new Map<string, string[]>();
  /** By folder, the modules that have an `include` whose file is computed. */
  const adopters = new Map<string, string[]>();

  async function follow(file: SourceFile, items: readonly Item[], outer: string[]): Promise<void> {
    for (const item of items) {
      if (item.kind === "module") await follow(file, item.items, [...outer, item.name]);
      if (item.kind !== "include") continue;
      const included = readSource(file).includes.get(item);
      if (!included) adopters.set(posix.dirname(file.path), outer);
      for (const path of included ?? []) {
        const next = modules.has(path) ? undefined : await sources.readIfPresent(path);
        if (!next) continue;
        modules.set(path, outer);
        await follow(next, readSource(next).items, outer);
      }
    }
  }

  const entries: [SourceFile, Item[]][] = [];
  for (const path of paths.filter((each) => ENTRY.test(each))) {
    const file = await sources.readIfPresent(path);
    const items = file ? readSource(file).items : [];
    const name = ENTRY.exec(path)?.[1];
    if (file && items.some((item) => item.kind === "module" && item.name === name))
      entries.push([file, items]);
  }
  // `src/Part.jl` with `module Part` looks like a package, unless a package includes it.
  const included = new Set(entries.flatMap(([file]) => includedPaths(readSource(file))));
  for (const [file, items] of entries) if (!included.has(file.path)) await follow(file, items, []);
  for (const [file] of entries) if (!modules.has(file.path)) modules.set(file.path, []);
  for (const path of paths.filter((each) => !modules.has(each))) {
    const adopter = [...adopters].findLast(([folder]) => path.startsWith(`${folder}/`));
    if (adopter) modules.set(path, adopter[1]);
  }
  return modules;
}
