// The modules that mkdocstrings finds beyond the project's source files.
import { posix } from "node:path";
import { items } from "../../../base/untyped.js";
import type { ApiContext } from "../../../model/api.js";
import type { Options } from "./listed-members.js";
import type { Names } from "./names.js";
import { Module } from "./scopes.js";

/** The stubs of the compiled modules that the project's own code imports. */
export async function stubsOf(modules: readonly Module[], { sources }: ApiContext): Promise<Module[]> {
  const byName = new Map(modules.map((module) => [module.name, module]));
  const imported = modules.flatMap(({ imports, stars }) => [
    ...stars,
    ...[...imports.values()].flat().map(({ module }) => module),
  ]);
  const stubs: Module[] = [];
  for (const name of new Set(imported.filter((each) => !byName.has(each)))) {
    const dot = name.lastIndexOf(".");
    const parent = byName.get(name.slice(0, Math.max(0, dot)));
    const file =
      parent &&
      (await sources.readIfPresent(
        posix.join(posix.dirname(parent.source.file.path), `${name.slice(dot + 1)}.pyi`),
      ));
    if (file) stubs.push(new Module(name, false, file));
  }
  return stubs;
}

/** The modules that have another name where imports start from one of the option `paths`. */
export function foundOnPaths(names: Names, { paths }: Options): Module[] {
  return items(paths).flatMap((folder) =>
    names.modules.flatMap(({ source: { file }, isPackage }) => {
      const path = posix.relative(`/${folder}`, `/${file.path}`);
      const name = path.replace(/(\/__init__)?\.py$/, "").replaceAll("/", ".");
      return /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name) && !names.module(name) && folder !== ""
        ? [new Module(name, isPackage, file)]
        : [];
    }),
  );
}
