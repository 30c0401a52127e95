import { posix } from "node:path";
import type { ApiContext } from "../../../model/api.js";
import type { SourceFile } from "../../../text/source-file.js";
import { includedPaths, needsJulia, readIfPresent, readSource } from "../source.js";
import { readMacroCall } from "../syntax/definitions.js";
import type { Item } from "../syntax/outline.js";
import { descendantsOf, isGroup, type Nodes, parse } from "../syntax/tree.js";
import { Evaluator } from "../values/evaluate.js";
import { textOf, truthOf } from "../values/value.js";
import { Module, type Placed, type Program } from "./module.js";

const placeOf = ({ item, source }: Placed): string => {
  const { file, line } = source.text.locate(item.range);
  return `${file}:${line}`;
};

/** `src/Name.jl` with `module Name` is a package; its extensions in `ext/` are laid out alike. */
function isEntry(file: SourceFile): boolean {
  const name = /(?:^|\/)(?:src|ext(?:\/[^/]+)?)\/([^/]+)\.jl$/.exec(file.path)?.[1];
  return readSource(file).items.some((item) => item.kind === "module" && item.name === name);
}

/** Notes the names that code may define when it runs, and whether it may make up others. */
function noteOpaque(placed: Placed, nodes: Nodes): void {
  const { module, item } = placed;
  const all = descendantsOf(nodes);
  const documents =
    item.doc !== undefined ||
    all.some(
      ({ kind, text }, at) => text === "@doc" || (kind === "string" && all[at - 1]?.kind === "newline"),
    );
  const place = placeOf(placed);
  for (const { kind, text } of all) {
    const name = kind === "symbol" ? text.slice(1) : text;
    if (["name", "symbol", "operator"].includes(kind) && (documents || !module.mentions.has(name)))
      module.mentions.set(name, { place, documents });
  }
  for (const [at, { text }] of all.entries())
    if (text === "import" && all[at + 1]?.kind === "name") module.importsInLoops.add(all[at + 1]?.text ?? "");
  const macro = readMacroCall(nodes)?.name;
  if (macro && module.definitions.has(macro)) module.ownMacroCall ??= place;
  if (!documents || nodes[0]?.text !== "for") return;
  const symbols = all.flatMap(({ kind, text }) => (kind === "symbol" ? [text.slice(1)] : []));
  if (symbols.length === 0) module.doubt ??= `the loop at ${place} documents names that it computes`;
  else if (all.some(({ text }) => text === "Symbol"))
    for (const symbol of symbols) module.fragments.set(symbol, place);
}

/** `ExternalFallbacks("Name" => "@extref …"; automatic = true)`, of DocumenterInterLinks. */
function fallbacksOf({ text }: SourceFile): Program["fallsBack"] {
  const all = text.includes("ExternalFallbacks(") ? descendantsOf(parse(text).nodes) : [];
  const call = all.find((node, at) => all[at - 1]?.text === "ExternalFallbacks" && isGroup(node, "("));
  if (!isGroup(call, "(")) return () => false;
  const { items, keywords } = new Evaluator({ path: "", text }).arguments(call);
  const names = items.map((item) => (item.kind === "pair" ? textOf(item.items[0]) : undefined));
  const isAny =
    names.includes(undefined) || (keywords.has("automatic") && truthOf(keywords.get("automatic")) !== false);
  return (query) => isAny || names.includes(query);
}

class Loader {
  readonly program: Program = {
    main: new Module("Main"),
    packages: new Map(),
    scripts: new Module("Main"),
    texts: [],
    fallsBack: () => false,
  };
  readonly loaded = new Set<string>();
  /** Modules with an `include` whose file is computed, by the folder that it is written in. */
  readonly adopters = new Map<string, Module>();

  constructor(private readonly context: ApiContext) {}

  /** A file is read once, into the first module that includes it. */
  async load(file: SourceFile, module: Module): Promise<void> {
    if (this.loaded.has(file.path)) return;
    this.loaded.add(file.path);
    const source = readSource(file);
    if (source.flaw) {
      this.context.report(source.flaw);
      module.doubt ??= `${file.path} could not be read to its end`;
    }
    for (const item of source.items) await this.#add({ item, source, module });
  }

  async #add(placed: Placed): Promise<void> {
    const { item, source, module } = placed;
    if (item.kind === "module") return this.#addModule({ ...placed, item });
    if (item.doc || item.kind === "detached") this.program.texts.push(placed);
    if (item.kind === "definition") module.define(item.definition, source);
    else if (item.kind === "opaque") noteOpaque(placed, item.nodes);
    else if (item.kind === "include") await this.#include(placed);
    else if (item.kind === "export")
      for (const name of item.names) module[item.exported ? "exported" : "public"].add(name);
    else if (item.kind === "import") {
      for (const each of item.imports) {
        module.imports.set(each.as, each);
        if (each.withExports) module.usings.push({ ...each, reexported: item.reexported });
        if (item.reexported) module.exported.add(each.as);
      }
    }
  }

  async #addModule({ item, source, module }: Placed<Extract<Item, { kind: "module" }>>): Promise<void> {
    const { packages, scripts, texts } = this.program;
    const inner =
      module === scripts ? (packages.get(item.name) ?? new Module(item.name)) : module.child(item.name);
    if (module === scripts) packages.set(item.name, inner);
    if (source.flaw) inner.doubt ??= `${source.text.file.path} could not be read to its end`;
    if (item.doc) texts.push({ item, source, module: inner });
    for (const each of item.items) await this.#add({ item: each, source, module: inner });
  }

  async #include(placed: Placed): Promise<void> {
    const { item, source, module } = placed;
    const paths = source.includes.get(item);
    // What a script includes is no part of a package.
    const isScript = module.fullName === "Main";
    for (const path of paths ?? []) {
      const file = await readIfPresent(path, this.context.sources);
      if (file) await this.load(file, module);
      else if (!isScript)
        module.doubt ??= `${path}, which ${placeOf(placed)} includes, is not in the repository`;
    }
    if (paths || isScript) return;
    module.doubt ??= `the file that ${placeOf(placed)} includes is computed`;
    this.adopters.set(posix.dirname(source.text.file.path), module);
    this.context.report(
      needsJulia(
        source.text.locate(item.range),
        `only a running Julia could tell which file this includes, so the files below this folder that nothing else includes are read as part of ${module.fullName}`,
        'Write the path as a literal, as in include("shapes.jl").',
      ),
    );
  }

  adopterOf(path: string): Module | undefined {
    const folder = posix.dirname(path);
    return this.adopters.get(folder) ?? (folder === "." ? undefined : this.adopterOf(folder));
  }
}

/** Follows `include` from each package's entry file, then from `docs/make.jl`, then from the files that are left. */
export async function loadProgram(context: ApiContext): Promise<Program> {
  const loader = new Loader(context);
  const { main, scripts } = loader.program;
  const included = new Set(context.files.map(readSource).flatMap(includedPaths));
  const roots = context.files.filter((file) => !included.has(file.path));
  for (const file of roots.filter(isEntry)) await loader.load(file, scripts);
  const make = await readIfPresent(posix.join(context.rootPath, "docs/make.jl"), context.sources);
  if (make) {
    await loader.load(make, main);
    loader.program.fallsBack = fallbacksOf(make);
  }
  for (const file of [...roots, ...context.files])
    await loader.load(file, loader.adopterOf(file.path) ?? scripts);
  return loader.program;
}
