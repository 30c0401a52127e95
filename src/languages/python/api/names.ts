import { posix } from "node:path";
import { LIMITS } from "../../../base/limits.js";
import type { ApiContext } from "../../../model/api.js";
import { type Item, Module } from "./scopes.js";
import { dottedName, headerOf } from "./signatures.js";

/** What a name stands for. `unknown` completes "only a running Python could tell, because …". */
export type Meaning = Item | { unknown: string } | undefined;

export const isItem = (meaning: Meaning): meaning is Item => meaning !== undefined && "kind" in meaning;

export const isPrivate = (name: string): boolean => name.startsWith("_") && !/^__\w+__$/.test(name);

/** Bases that add no documented member. */
const PLAIN_BASES = new Set(["object", "ABC", "Generic", "Protocol"]);

/** Each file under the name that the doctest driver imports it by. */
export function readModules({ files, rootPath, sources }: ApiContext): Module[] {
  const paths = new Set(files.map(({ path }) => path));
  const isPackage = (folder: string): boolean => paths.has(posix.join(folder, "__init__.py"));
  // A stub speaks only for a module that has no source here.
  const read = files.filter(({ path }) => !(path.endsWith(".pyi") && paths.has(path.slice(0, -1))));
  return read.map((file) => {
    const { dir, name } = posix.parse(file.path);
    const folders = dir.split("/").filter(Boolean);
    let top = folders.length;
    while (top > 0 && isPackage(folders.slice(0, top).join("/"))) top--;
    const root = rootPath.split("/").filter(Boolean).length;
    if (top > root && folders[root] === "src") top = root + 1;
    else if (top === folders.length) top = Math.min(top, root);
    const outer = top === 0 && isPackage("") ? [posix.basename(sources.top.replaceAll("\\", "/"))] : [];
    const parts = [...outer, ...folders.slice(top), ...(name === "__init__" ? [] : [name])];
    return new Module(parts.join(".") || name, name === "__init__", file);
  });
}

/** Follows imports, aliases and inheritance as Python would, as far as the text tells. */
export class Names {
  readonly #modules: Map<string, Module>;
  readonly #meanings = new Map<Item, Map<string, Meaning>>();
  readonly #exports = new Map<Module, ReadonlySet<string>>();
  readonly #lineages = new Map<Item, Meaning[]>();
  #depth = 0;

  constructor(readonly modules: readonly Module[]) {
    this.#modules = new Map(modules.map((module) => [module.name, module]));
  }

  /** A full name, whose first parts may be a namespace package. */
  absolute(path: readonly string[]): Meaning {
    for (let length = 1; length <= Math.min(path.length, LIMITS.nestingDepth); length++) {
      const module = this.#modules.get(path.slice(0, length).join("."));
      if (module) return this.follow(module.item, path.slice(length));
    }
    return undefined;
  }

  module(name: string): Module | undefined {
    return this.#modules.get(name);
  }

  follow(start: Item, path: readonly string[]): Meaning {
    let meaning: Meaning = start;
    for (const [at, name] of path.entries()) {
      if (!isItem(meaning)) break;
      // `from .box import box` hides the submodule from code, but not from those who write `pkg.box.lid`.
      const submodule: Item | undefined = at < path.length - 1 ? this.#submodule(meaning, name) : undefined;
      const below = submodule && this.follow(submodule, path.slice(at + 1));
      if (below) return below;
      meaning = this.member(meaning, name);
    }
    return meaning;
  }

  member(owner: Item, name: string): Meaning {
    const known = this.#meanings.get(owner) ?? new Map<string, Meaning>();
    this.#meanings.set(owner, known);
    if (known.has(name)) return known.get(name);
    if (this.#depth > LIMITS.nestingDepth) return { unknown: "its imports or aliases nest too deeply" };
    // While a name is being followed, a cycle back to it sees only what is defined in place.
    known.set(name, this.#submodule(owner, name) ?? owner.members.get(name));
    this.#depth++;
    known.set(name, this.#find(owner, name));
    this.#depth--;
    return known.get(name);
  }

  /** The names that `from module import *` gives. */
  starNames(module: Module): ReadonlySet<string> {
    const known = this.#exports.get(module);
    if (known || this.#depth > LIMITS.nestingDepth) return known ?? new Set();
    const names = new Set<string>();
    this.#exports.set(module, names);
    this.#depth++;
    const own = [...module.item.members.keys(), ...module.imports.keys()];
    const implicit = [...own, ...module.stars.map((star) => ({ module: star }))];
    const listed = module.all && !module.allIsComputed;
    for (const entry of [...(module.all ?? []), ...(listed ? [] : implicit)]) {
      if (typeof entry !== "string") {
        const other =
          "path" in entry ? this.follow(module.item, entry.path) : this.module(entry.module)?.item;
        if (isItem(other)) for (const name of this.starNames(other.module)) names.add(name);
      } else if (listed || !entry.startsWith("_")) names.add(entry);
    }
    this.#depth--;
    return names;
  }

  /** A class and its bases, in the order in which their members are looked for. */
  lineage(item: Item): Meaning[] {
    const known = this.#lineages.get(item);
    if (known || this.#depth > LIMITS.nestingDepth) return known ?? [item];
    this.#lineages.set(item, [item]);
    this.#depth++;
    const definition = item.definitions.at(-1);
    const inherited = (definition ? headerOf(definition).inParentheses : []).flatMap((tokens): Meaning[] => {
      const path = dottedName(tokens);
      if (tokens[1]?.text === "=" || PLAIN_BASES.has(path.at(-1) ?? "")) return [];
      const base = this.follow(item.module.item, path);
      if (isItem(base) && base.kind === "class" && base !== item) return this.lineage(base);
      return [
        { unknown: `${item.name} inherits from ${path.join(".")}, which is not among the project's classes` },
      ];
    });
    this.#depth--;
    // A base that several share comes after all of them.
    const lineage = [item, ...[...new Set(inherited.reverse())].reverse()];
    this.#lineages.set(item, lineage);
    return lineage;
  }

  #submodule(owner: Item, name: string): Item | undefined {
    return owner.kind === "module" ? this.module(`${owner.name}.${name}`)?.item : undefined;
  }

  #find(owner: Item, name: string): Meaning {
    if (owner.kind === "module") return this.#inModule(owner.module, name);
    if (owner.kind === "function") return undefined;
    if (owner.kind === "variable") {
      const type = this.follow(owner.module.item, dottedName(owner.value ?? []));
      const member = isItem(type) && type.kind === "class" ? this.member(type, name) : undefined;
      return member ?? { unknown: `${owner.name} is a value that is computed` };
    }
    const lineage = this.lineage(owner);
    const own = lineage.filter(isItem).find(({ members }) => members.has(name));
    return this.#unaliased(own?.members.get(name)) ?? lineage.find((base) => !isItem(base));
  }

  #inModule(module: Module, name: string): Meaning {
    const own = this.#unaliased(module.item.members.get(name));
    if (isItem(own) && (own.kind !== "variable" || own.assignedText)) return own;
    const imported = (module.imports.get(name) ?? []).map(({ module: from, name: original }) =>
      this.#imported(from, original),
    );
    const stars = module.stars.toReversed().map((star) => this.module(star));
    const star = stars.find((each) => each && each !== module && this.starNames(each).has(name));
    const found = [
      ...imported,
      own,
      star && this.member(star.item, name),
      this.#submodule(module.item, name),
    ];
    const open = stars.includes(undefined) || module.item.members.has("__getattr__") || module.unclosed;
    const fallback = open ? { unknown: `${module.name} has names that its text does not show` } : undefined;
    return found.find(isItem) ?? found.find(Boolean) ?? fallback;
  }

  #imported(from: string, name: string | undefined): Meaning {
    const module = this.module(from);
    if (module) return name === undefined ? module.item : this.member(module.item, name);
    return this.module(`${from}.${name}`)?.item ?? { unknown: `it comes from ${from}, outside the project` };
  }

  /** `b = a.x` stands for that function or class, unless it has a docstring of its own. */
  #unaliased(item: Item | undefined): Meaning {
    const path = dottedName(item?.value ?? []);
    if (!item?.parent || item.assignedText || item.value?.length !== 2 * path.length - 1) return item;
    const scope =
      path[0] !== item.name && item.parent.members.has(path[0] ?? "") ? item.parent : item.module.item;
    const target = this.follow(scope, path);
    return isItem(target) && target.kind !== "variable" ? target : item;
  }
}
