import { addTo } from "../../../base/collections.js";
import type { JuliaSource } from "../source.js";
import type { Definition } from "../syntax/definitions.js";
import type { Import } from "../syntax/imports.js";
import type { Item } from "../syntax/outline.js";
import { descendantsOf } from "../syntax/tree.js";

/** An item of a file, and the module that it is evaluated in. */
export interface Placed<I extends Item = Item> {
  item: I;
  source: JuliaSource;
  module: Module;
}

export interface Defined extends Definition {
  source: JuliaSource;
}

/** What the text says of one module, over all the files that it includes. */
export class Module {
  /** As Julia prints it: `Shapes.Solids`, or `Main.Helpers` for one that a script defines. */
  readonly fullName: string;
  readonly children = new Map<string, Module>();
  readonly definitions = new Map<string, Defined[]>();
  readonly imports = new Map<string, Import>();
  readonly usings: (Import & { reexported: boolean })[] = [];
  readonly exported = new Set<string>();
  readonly public = new Set<string>();
  /** Names in code that may define or document them when it runs, with the place of that code. */
  readonly mentions = new Map<string, { place: string; documents: boolean }>();
  /** Symbols from which a loop puts names together, with the place of that loop. */
  readonly fragments = new Map<string, string>();
  /** The packages from which it imports names that it computes. */
  readonly importsInLoops = new Set<string>();
  /** The first place where it calls a macro of its own at the top level. */
  ownMacroCall: string | undefined;
  /** One of its macros puts names together. */
  composesNames = false;
  /** Why the module may have docstrings under names that its text does not show. */
  doubt: string | undefined;

  constructor(
    readonly name: string,
    readonly parent?: Module,
  ) {
    this.fullName = parent ? `${parent.fullName}.${name}` : name;
  }

  child(name: string): Module {
    const child = this.children.get(name) ?? new Module(name, this);
    this.children.set(name, child);
    return child;
  }

  define(definition: Definition, source: JuliaSource): void {
    const [name, ...more] = definition.path;
    if (name === undefined || more.length > 0 || !definition.category) return;
    const defined = { ...definition, source };
    if (definition.category === "macro")
      this.composesNames ||= descendantsOf(definition.block?.children ?? []).some(
        ({ text }) => text === "Symbol",
      );
    addTo(this.definitions, name, defined);
  }
}

/** All the Julia code of a project. */
export interface Program {
  /** Whether a reference that fails is looked up in other projects' inventories. */
  fallsBack(query: string): boolean;
  /** Where `docs/make.jl` runs, and where a page looks names up. */
  main: Module;
  packages: Map<string, Module>;
  /** Holds the scripts that nothing includes, so that their names hide no package's. */
  scripts: Module;
  /** Docstrings, and what looks like one, in the order in which Julia meets them. */
  texts: Placed[];
}

export const withoutMain = (name: string): string => name.replace(/^Main\./, "");
