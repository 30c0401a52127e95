import { posix } from "node:path";
import { parse } from "@babel/parser";
import type { Node, Statement } from "@babel/types";
import { parseJson } from "../../base/untyped.js";
import type { SourceFile } from "../../text/source-file.js";
import type { SourceStore } from "../../text/source-store.js";
import { pathFrom } from "../site-settings.js";

/** A script, with the scripts and JSON files of the repository that it imports. */
export interface Module {
  file: SourceFile;
  /** Empty for JSON, and for a script that does not parse. */
  body: Statement[];
  json?: unknown;
  imports: Map<string, Module>;
}

const ENDINGS = ["", ".ts", ".mts", ".js", ".mjs", ".json", "/index.ts", "/index.mts", "/index.js"];
const MOST_MODULES = 200;

function statementsOf({ text }: SourceFile): Statement[] {
  try {
    return parse(text, { sourceType: "module", plugins: ["typescript"], errorRecovery: true }).program.body;
  } catch {
    // The caller finds no settings, and says so.
    return [];
  }
}

export const specifierOf = (node: Node): string | undefined =>
  "source" in node && node.source?.type === "StringLiteral" ? node.source.value : undefined;

async function importedFile(
  specifier: string,
  from: string,
  sources: SourceStore,
): Promise<SourceFile | undefined> {
  const path = specifier.startsWith(".") ? pathFrom(posix.dirname(from), specifier) : undefined;
  if (path === undefined) return undefined;
  for (const each of [...ENDINGS.map((ending) => path + ending), path.replace(/js$/, "ts")]) {
    const file = /\.(m?[jt]s|json)$/.test(each) ? await sources.readIfPresent(each) : undefined;
    if (file) return file;
  }
  return undefined;
}

export async function loadModule(
  file: SourceFile,
  sources: SourceStore,
  known = new Map<string, Module>(),
): Promise<Module> {
  const isJson = file.path.endsWith(".json");
  const module: Module = { file, body: isJson ? [] : statementsOf(file), imports: new Map() };
  if (isJson) module.json = parseJson(file.text);
  known.set(file.path, module);
  for (const specifier of module.body.flatMap((statement) => specifierOf(statement) ?? [])) {
    const target = known.size < MOST_MODULES ? await importedFile(specifier, file.path, sources) : undefined;
    if (target)
      module.imports.set(specifier, known.get(target.path) ?? (await loadModule(target, sources, known)));
  }
  return module;
}
