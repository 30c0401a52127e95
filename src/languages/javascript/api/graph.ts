import { dirname, join, posix } from "node:path";
import type { ApiContext } from "../../../model/api.js";
import {
  entryTargets,
  exportTable,
  foldersUpFrom,
  isRelative,
  type Package,
  readPackage,
  sourceBehind,
  sourceFileAt,
  subpathIn,
  withoutEnding,
} from "../packages.js";
import { ProjectSettings } from "../tsconfig.js";
import { type Definition, hasComment, type Link, type Module, withMembers } from "./model.js";
import { readModule } from "./read-module.js";

/** What a name means: a definition here, or something in another package. */
export type Meaning = Definition | { external: string } | undefined;

export const isDefinition = (meaning: Meaning): meaning is Definition =>
  meaning !== undefined && "members" in meaning;

const isDocumented = (definition: Definition | undefined): boolean =>
  definition !== undefined && withMembers(definition).some(hasComment);

/** Twins such as box.js and box.d.ts are one module. A name keeps the first of its definitions that has comments. */
function merged(first: Module, second: Module): Module {
  for (const [key, definition] of second.top.members)
    if (!isDocumented(first.top.members.get(key))) first.top.members.set(key, definition);
  // The second's definitions look their names up in these tables too.
  first.imports = second.imports = new Map([...second.imports, ...first.imports]);
  first.exports = second.exports = new Map([...second.exports, ...first.exports]);
  first.stars.push(...second.stars);
  second.top.members = first.top.members;
  return first;
}

/** The project's modules, and the imports and exports that connect them. */
export class ModuleGraph {
  readonly modules: Module[];
  /** Modules by the names that users import them by, such as `box` and `box/lids`. */
  readonly entries = new Map<string, Module>();
  /** By the path in the repository, without its ending. */
  readonly #byStem = new Map<string, Module>();
  readonly #packages: Package[];
  readonly #settings = new ProjectSettings();
  readonly #exports = new Map<Module, Map<string, Meaning>>();

  constructor(private readonly context: ApiContext) {
    const { files, rootPath, sources } = context;
    const all = files.map((file) =>
      readModule(file, posix.relative(`/${rootPath}`, `/${file.path}`), context),
    );
    for (const module of all) {
      const stem = withoutEnding(module.source.file.path);
      const twin = this.#byStem.get(stem);
      this.#byStem.set(stem, twin ? merged(twin, module) : module);
    }
    this.modules = [...this.#byStem.values()];
    const root = join(sources.top, rootPath);
    const folders = new Set(files.flatMap(({ path }) => [...foldersUpFrom(dirname(sources.absolute(path)))]));
    const inside = [...folders]
      .filter((folder) => folder.startsWith(root))
      .sort((a, b) => a.length - b.length);
    this.#packages = inside.flatMap((folder) => readPackage(folder) ?? []);
    for (const owner of this.#packages) this.#addEntries(owner);
  }

  /** By a package's name, or by a path from the project's folder. */
  named(name: string): Module | undefined {
    return (
      this.entries.get(name) ?? this.#at(posix.join(this.context.rootPath, name)) ?? this.#inPackage(name)
    );
  }

  /** By the name that TypeDoc gives it: that of its `@module` tag, or the end of its path. Entry points come first. */
  titled(name: string): Module | undefined {
    const all = [...this.entries.values(), ...this.modules];
    const tagged = ({ source }: Module): boolean =>
      source.text.includes(`@module ${name}`) && /@module (\S+)/.exec(source.text)?.[1] === name;
    const endsSo = ({ path }: Module): boolean =>
      [`/${name}`, `/${name}/index`].some((end) => `/${withoutEnding(path)}`.endsWith(end));
    const entry = [...this.entries].find(([specifier]) => specifier.endsWith(`/${name}`));
    return this.named(name) ?? all.find(tagged) ?? entry?.[1] ?? all.find(endsSo);
  }

  /** What a name means within a module. */
  local(module: Module, name: string): Meaning {
    const link = module.imports.get(name);
    return module.top.members.get(`.${name}`) ?? (link && this.#follow(module, link));
  }

  exportsOf(module: Module): Map<string, Meaning> {
    const known = this.#exports.get(module);
    if (known) return known;
    // Modules that re-export each other meet this table while it is being filled.
    const table = new Map<string, Meaning>();
    this.#exports.set(module, table);
    for (const [name, link] of module.exports)
      if (link.from === undefined) table.set(name, module.top.members.get(`.${link.name}`));
    for (const [name, link] of module.exports) table.set(name, this.#follow(module, link));
    for (const specifier of module.stars) {
      const other = this.#imported(module, specifier);
      for (const [name, meaning] of other ? this.exportsOf(other) : [])
        if (name !== "default" && !table.has(name)) table.set(name, meaning);
    }
    return table;
  }

  #follow(module: Module, { from, name }: Link): Meaning {
    if (from === undefined) return this.local(module, name);
    const other = this.#imported(module, from);
    if (!other) return { external: from };
    if (name !== "*") return this.exportsOf(other).get(name);
    // `require` gives the one thing that `module.exports` was set to.
    const isCommonJs = /\bmodule\.exports\s*=/.test(other.source.text);
    return (isCommonJs && this.exportsOf(other).get("default")) || other.top;
  }

  #imported({ source: { file } }: Module, specifier: string): Module | undefined {
    if (isRelative(specifier)) return this.#at(posix.join(posix.dirname(file.path), specifier));
    return (
      this.#inPackage(specifier) ??
      this.#file(this.#settings.aliased(specifier, this.context.sources.absolute(file.path)))
    );
  }

  #at(path: string): Module | undefined {
    return this.#byStem.get(withoutEnding(path)) ?? this.#byStem.get(posix.join(path, "index"));
  }

  #file(absolute: string | undefined): Module | undefined {
    return absolute === undefined ? undefined : this.#at(this.context.sources.relative(absolute));
  }

  #inPackage(specifier: string): Module | undefined {
    for (const owner of this.#packages) {
      const subpath = specifier.startsWith("#") ? specifier : subpathIn(owner, specifier);
      const module = subpath && this.#entry(owner, subpath);
      if (module) return module;
    }
    return undefined;
  }

  /** Built files are not among the project's, so an entry that is one leads to its source. */
  #entry(owner: Package, subpath: string): Module | undefined {
    const targets = entryTargets(owner, subpath, "import");
    const direct = targets
      .map((target) => this.#file(sourceFileAt(join(owner.folder, target))))
      .find(Boolean);
    const source = this.#file(sourceBehind(owner, targets, subpath));
    return direct && !/\.[cm]?tsx?$/.test(source?.path ?? "") ? direct : (source ?? direct);
  }

  #addEntries(owner: Package): void {
    const name = typeof owner.manifest.name === "string" ? owner.manifest.name : undefined;
    const folder = this.context.sources.relative(owner.folder);
    const subpaths = Object.keys(exportTable(owner) ?? { ".": true }).flatMap((subpath) => {
      if (!subpath.includes("*")) return [subpath];
      // A pattern may stand for any file: try each by its path below the source folder.
      const stems = this.modules.map(({ source }) =>
        withoutEnding(posix.relative(`/${folder}`, `/${source.file.path}`)),
      );
      return stems.flatMap((stem) =>
        [stem.replace(/^[^/]+\//, ""), posix.basename(stem)].map((star) => subpath.replace("*", () => star)),
      );
    });
    for (const subpath of new Set(subpaths.sort((a, b) => Number(b === ".") - Number(a === ".")))) {
      const module = this.#entry(owner, subpath);
      if (module) this.entries.set(name === undefined ? module.path : name + subpath.slice(1), module);
    }
  }
}
