import { nameFromPath, withoutEnding } from "../packages.js";
import { isDefinition, type ModuleGraph } from "./graph.js";
import { type Definition, hasComment, isHidden, type Module } from "./model.js";

interface Naming {
  name: string;
  /** The entry point that exports it, or else its file. */
  module: string;
  exported: boolean;
}

interface Exporter {
  module: Module;
  entry: string;
  prefix: string;
}

const ownName = ({ name, module }: Definition): string =>
  name === "default" ? nameFromPath(module.path) : name;

/**
 * Gives each definition the one name under which it is documented: the name that users import, from the first
 * entry point that has it. Where two want the same name, the later one gets its module's name in front.
 */
export class PublicNames {
  readonly #namings = new Map<Definition, Naming>();
  readonly #taken = new Set<string>();

  constructor(private readonly graph: ModuleGraph) {
    const { entries, modules } = graph;
    // Names within an exported namespace come last, so that the shortest name wins.
    const pending = [...entries].map(([entry, module]): Exporter => ({ module, entry, prefix: "" }));
    for (const exporter of pending) pending.push(...this.#nameExports(exporter));
    for (const [name, module] of entries) this.#give(module.top, name, name, true);
    // Without an entry point, whatever a file exports is public.
    for (const module of modules) {
      const exported = new Set(entries.size === 0 ? graph.exportsOf(module).values() : []);
      for (const definition of module.top.members.values())
        this.#give(definition, ownName(definition), withoutEnding(module.path), exported.has(definition));
      this.#give(module.top, module.path, ".", entries.size === 0);
    }
  }

  of(definition: Definition): Naming {
    const { parent, name } = definition;
    const known = this.#namings.get(definition);
    if (known || !parent)
      return {
        name,
        module: definition.module.path,
        ...known,
        exported: known?.exported === true && !isHidden(definition),
      };
    const outer = this.of(parent);
    const hasStaticTwin = (parent.members.get(`.${name}`) ?? definition) !== definition;
    const mark = hasStaticTwin ? "#" : name.startsWith("[") ? "" : ".";
    return {
      name: outer.name + mark + name,
      module: outer.module,
      exported: outer.exported && !isHidden(definition),
    };
  }

  /** Returns the modules that are exported whole. */
  #nameExports({ module, entry, prefix }: Exporter): Exporter[] {
    const namespaces: Exporter[] = [];
    // Of two names for one definition, its own is the better, and "default" the worse.
    const rank = ([name, meaning]: [string, unknown]): number =>
      name === "default" ? 2 : name === (meaning as Definition | undefined)?.name ? 0 : 1;
    for (const [name, meaning] of [...this.graph.exportsOf(module)].sort((a, b) => rank(a) - rank(b))) {
      if (!isDefinition(meaning) || this.#namings.has(meaning)) continue;
      this.#give(meaning, prefix + (name === "default" ? ownName(meaning) : name), entry, true);
      if (!meaning.parent) namespaces.push({ module: meaning.module, entry, prefix: `${prefix}${name}.` });
    }
    return namespaces;
  }

  #give(definition: Definition, wanted: string, qualifier: string, exported: boolean): void {
    if (this.#namings.has(definition)) return;
    const name = this.#taken.has(wanted) ? `${qualifier}.${wanted}` : wanted;
    // A private name that nothing documents must not push a documented one aside.
    if (exported || hasComment(definition) || definition.members.size > 0) this.#taken.add(name);
    this.#namings.set(definition, {
      name,
      module: exported && this.graph.entries.has(qualifier) ? qualifier : definition.module.path,
      exported,
    });
  }
}
