import { dirname, resolve } from "node:path";
import { readText } from "../../../text/encoding.js";
import { isRelative, sourceFileAt } from "../packages.js";

const REEXPORT = /^export (type )?(?:\*|\{([^{}]*)\})\s*from\s*["']([^"'\n]+)["']/gm;
const DECLARATION =
  /^(?:export )?(?:declare )?(?:abstract |async )?(interface|type|const enum|const|let|var|function|class|enum|namespace)[ *]+([\w$]+)/gm;
const SPECIFIER = /(?<=^|,)(\s*)(type\s+)?([\w$]+)(?:\s+as\s+([\w$]+))?(?=\s*(?:,|$))/g;

const typesByFile = new Map<string, Set<string>>();

const typesIn = (specifier: string, importer: string): Set<string> =>
  typesOf(isRelative(specifier) ? sourceFileAt(resolve(dirname(importer), specifier)) : undefined);

/** The names that a source file declares or re-exports only as types. */
export function typesOf(path: string | undefined): Set<string> {
  const types = typesByFile.get(path ?? "") ?? new Set();
  if (path === undefined || typesByFile.has(path)) return types;
  typesByFile.set(path, types);
  const code = readText(path);
  for (const [, onlyTypes, list, from = ""] of code.matchAll(REEXPORT)) {
    const theirs = typesIn(from, path);
    if (list === undefined) for (const name of theirs) types.add(name);
    for (const [, , marked, name = "", alias = name] of list?.matchAll(SPECIFIER) ?? [])
      if (onlyTypes || marked || theirs.has(name)) types.add(alias);
  }
  const declared = [...code.matchAll(DECLARATION)];
  const isType = (keyword = ""): boolean => keyword === "interface" || keyword === "type";
  for (const [, keyword, name = ""] of declared) if (isType(keyword)) types.add(name);
  for (const [, keyword, name = ""] of declared) if (!isType(keyword)) types.delete(name);
  return types;
}

/**
 * Writes `type` into `export { Size } from "./size.js"` where Size is one. A compiler that sees the whole
 * project drops such a name, but a transpiler keeps it, and Node then finds no such export.
 */
export function markTypeExports(code: string, path: string): string {
  return code.replace(REEXPORT, (statement, onlyTypes, list: string | undefined, from) => {
    if (onlyTypes || !list) return statement;
    const types = typesIn(from, path);
    const marked = list.replace(SPECIFIER, (all, space, isMarked, name) =>
      !isMarked && types.has(name) ? `${space}type ${all.trimStart()}` : all,
    );
    return statement.replace(`{${list}}`, () => `{${marked}}`);
  });
}
