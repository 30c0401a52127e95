import { isItem, isPrivate, type Names } from "./names.js";
import type { Item, Module } from "./scopes.js";

export interface PublicName {
  /** Qualified. */
  name: string;
  module: string;
  exported: boolean;
  /** The class that it is shown in. */
  owner?: Item;
}

const partsOf = (name: string): string[] => name.split(".");

/**
 * What a module offers under which names: its `__all__`; without one, what it defines, and what it imports
 * from its own project if it is a package, or the import is a `*` or an `x as x`.
 */
export function exportsOf(module: Module, names: Names): [name: string, item: Item][] {
  const listed = module.all && !module.allIsComputed;
  return [...names.starNames(module)].flatMap((name): [string, Item][] => {
    const item = names.member(module.item, name);
    if (!isItem(item) || item.kind === "module") return [];
    const imports = module.imports.get(name);
    const own = module.item.members.has(name) || imports?.some(({ explicit }) => explicit);
    const fromPrivate = partsOf(item.module.name).some(isPrivate) && !imports;
    return listed || own || module.isPackage || fromPrivate ? [[name, item]] : [];
  });
}

/** The name by which users know each definition: the shortest under which a public module exports it. */
export class PublicNames {
  readonly #best = new Map<Item, { module: Module; name: string; cost: number }>();

  constructor(names: Names) {
    for (const module of names.modules) {
      const parts = partsOf(module.name);
      if (parts.some(isPrivate)) continue;
      for (const [name, item] of exportsOf(module, names)) {
        const home = partsOf(item.module.name);
        // One public package does not rename what it borrows from another.
        if (home[0] !== parts[0] && !isPrivate(home[0] ?? "")) continue;
        const cost = 4 * parts.length + (name === item.name ? 0 : 2) + (module === item.module ? 0 : 1);
        if (cost < (this.#best.get(item)?.cost ?? Number.POSITIVE_INFINITY))
          this.#best.set(item, { module, name, cost });
      }
    }
  }

  of(item: Item): PublicName {
    const { parent, module } = item;
    if (!parent) return { name: item.name, module: item.name, exported: !partsOf(item.name).some(isPrivate) };
    const best = this.#best.get(item);
    const exported = best && {
      name: `${best.module.name}.${best.name}`,
      module: best.module.name,
      exported: true,
    };
    if (parent.kind === "module")
      return exported ?? { name: `${module.name}.${item.name}`, module: module.name, exported: false };
    // `quad = context.quad` at the top of a package makes a function of a method that lies deeper.
    const owner = this.of(parent);
    if (exported && (!owner.exported || partsOf(exported.module).length < partsOf(owner.module).length))
      return exported;
    const name = `${owner.name}.${item.name}`;
    return { name, module: owner.module, exported: owner.exported && !isPrivate(item.name), owner: parent };
  }
}
