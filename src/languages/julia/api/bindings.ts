import { readName } from "../syntax/heads.js";
import type { Import } from "../syntax/imports.js";
import { isGroup, type Nodes } from "../syntax/tree.js";
import { BASE_OWNERS } from "./base.js";
import type { Defined, Module, Program } from "./module.js";

/** A name in the module that owns it. However a name is imported, it leads to one binding. */
export interface Binding {
  /** The owner's full name; empty for a package. */
  owner: string;
  name: string;
  /** The owner, if its source is in the project. */
  home?: Module;
  /** The module that the name stands for, if its source is in the project. */
  module?: Module;
}

export const fullNameOf = ({ owner, name }: Binding): string => (owner ? `${owner}.${name}` : name);

export const bindingIn = (home: Module, name: string): Binding => ({ owner: home.fullName, name, home });

export const bindingOf = (module: Module): Binding => ({
  ...(module.parent ? bindingIn(module.parent, module.name) : { owner: "", name: module.name }),
  module,
});

export const isForeign = ({ home, module }: Binding): boolean => !home && !module;

/** A type's constructors may be written before or after it. */
export function definitionOf({ home, name }: Binding): Defined | undefined {
  const all = home?.definitions.get(name);
  return all?.find(({ category }) => category !== "function") ?? all?.[0];
}

function baseBinding(name: string): Binding | undefined {
  const owner = BASE_OWNERS.get(name);
  if (name === "Base" || name === "Core") return { owner: "", name };
  return owner === undefined ? undefined : { owner, name };
}

/** Follows names through modules, imports and exports. */
export class Bindings {
  readonly #known = new Map<Module, Map<string, Binding | undefined>>();

  constructor(readonly program: Program) {}

  /** A dotted name as seen from `scope`. One that starts with a package's name is found from anywhere. */
  resolve([first = "", ...rest]: readonly string[], scope: Module): Binding | undefined {
    const foreign = rest.length > 0 && /^\p{Lu}/u.test(first) ? { owner: "", name: first } : undefined;
    const start = first === "Main" ? bindingOf(this.program.main) : this.#find(first, scope);
    return this.#descend(start ?? this.#package(first) ?? foreign, rest);
  }

  /** The binding that `const other = name` stands for. */
  aliasOf(binding: Binding): Binding | undefined {
    const { home, name } = binding;
    const { value = [] } = definitionOf(binding) ?? {};
    const extension = this.#extensionIn(value);
    if (extension) return extension;
    const { path, rest } = (["name", "operator"].includes(value[0]?.kind ?? "") && readName(value)) || {};
    if (!home || !path || rest?.length !== 0) return undefined;
    return this.#once(home, `const ${name}`, () => this.resolve(path, home));
  }

  moduleOf(binding: Binding | undefined): Module | undefined {
    return binding && (binding.module ?? this.aliasOf(binding)?.module);
  }

  /** What `using` brings into a module. Pages also see every package of the project. */
  usedBy(scope: Module): Binding[] {
    const used = scope.usings.flatMap((each) => this.#imported(each, scope) ?? []);
    return scope === this.program.main
      ? [...used, ...[...this.program.packages.values()].map(bindingOf)]
      : used;
  }

  /** Whether `using` the module brings the name in, through `@reexport` too. */
  exports(module: Module, name: string, seen = new Set<Module>()): boolean {
    if (module.exported.has(name)) return true;
    if (seen.has(module)) return false;
    seen.add(module);
    return module.usings.some((each) => {
      const inner = each.reexported ? this.#imported(each, module)?.module : undefined;
      return inner !== undefined && this.exports(inner, name, seen);
    });
  }

  /** `Base.get_extension(Shapes, :ShapesPlots)`, also as a branch of a condition. */
  #extensionIn(value: Nodes): Binding | undefined {
    const nodes = value.flatMap((node) => (isGroup(node, "if") ? node.children : [node]));
    const at = nodes.findIndex(({ text }) => text === "get_extension");
    const call = at < 0 || nodes[at + 2]?.text === "." ? undefined : nodes[at + 1];
    const name = isGroup(call, "(")
      ? call.children.find(({ kind }) => kind === "symbol")?.text.slice(1)
      : undefined;
    return name === undefined ? undefined : (this.#package(name) ?? { owner: "", name });
  }

  #package(name: string): Binding | undefined {
    const module = this.program.packages.get(name);
    return module && bindingOf(module);
  }

  #descend(start: Binding | undefined, path: readonly string[]): Binding | undefined {
    let binding = start;
    for (const name of path) {
      if (!binding) return undefined;
      const target = this.aliasOf(binding) ?? binding;
      const owner = fullNameOf(target);
      if (target.module) binding = this.#find(name, target.module);
      else if (isForeign(target) && name === target.name) binding = target;
      else if (isForeign(target)) binding = (owner === "Base" && baseBinding(name)) || { owner, name };
      else return undefined;
    }
    return binding;
  }

  #imported({ dots, path }: Import, scope: Module): Binding | undefined {
    const [first = "", ...rest] = path;
    if (first === "Main") return this.resolve(path, scope);
    if (dots === 0) return this.#descend(this.#package(first) ?? { owner: "", name: first }, rest);
    let from = scope;
    for (let dot = 1; dot < dots; dot++) from = from.parent ?? from;
    return this.#descend(bindingOf(from), path);
  }

  /** While a name is being followed it counts as not found, which ends circles of imports. */
  #once(scope: Module, key: string, find: () => Binding | undefined): Binding | undefined {
    const known = this.#known.get(scope) ?? new Map<string, Binding | undefined>();
    this.#known.set(scope, known);
    if (!known.has(key)) known.set(key, undefined).set(key, find());
    return known.get(key);
  }

  #find(name: string, scope: Module): Binding | undefined {
    const module = scope.children.get(name) ?? (name === scope.name ? scope : undefined);
    const own = bindingIn(scope, name);
    const category = definitionOf(own)?.category;
    if (module && !category) return bindingOf(module);
    return this.#once(scope, name, () => {
      const imported = scope.imports.get(name);
      const followed = imported && this.#imported(imported, scope);
      if (followed) return followed;
      // A function with a type's name is a constructor of the type that is in sight.
      if (category && (category !== "function" || !/^\p{Lu}/u.test(name))) return own;
      return this.#used(name, scope) ?? baseBinding(name) ?? (category ? own : undefined);
    });
  }

  #used(name: string, scope: Module): Binding | undefined {
    for (const { module } of this.usedBy(scope))
      if (module && module !== scope && this.exports(module, name))
        return this.#find(name, module) ?? bindingIn(module, name);
    return undefined;
  }
}
