import { addTo } from "../../../base/collections.js";
import type { Api, ApiContext, Docstring, Lookup } from "../../../model/api.js";
import { Hints, nearest } from "../../../text/diagnostics/nearest.js";
import { needsJulia } from "../source.js";
import { readMacroCall } from "../syntax/definitions.js";
import { type Head, readHead } from "../syntax/heads.js";
import { withExtensionNames } from "../syntax/names.js";
import { parseExpression, spanOf } from "../syntax/tree.js";
import { type Binding, Bindings, definitionOf, fullNameOf, isForeign } from "./bindings.js";
import { DocstringReader, type Entry, identify } from "./docstrings.js";
import { fieldsOf } from "./interpolation.js";
import { FIT, type Method, methodFit, readMethod } from "./methods.js";
import type { Module, Placed, Program } from "./module.js";
import { loadProgram } from "./program.js";
import { explainAbsence } from "./unseen.js";

class JuliaApi implements Api {
  readonly docstrings: Docstring[] = [];
  readonly #bindings: Bindings;
  readonly #reader: DocstringReader;
  readonly #byBinding = new Map<string, Entry[]>();
  /** Methods that the project adds to other packages' functions, by the function's bare name. */
  readonly #extended = new Map<string, Binding>();
  readonly #byModule = new Map<Module, Docstring[]>();
  /** Docstrings of code that only a running Julia could name. */
  readonly #unplaced = new Map<Module, Placed[]>();

  /** The names that `@docs` has asked for in vain. Pages are expanded before their references are resolved. */
  readonly #wanted = new Set<string>();
  readonly #hints = new Hints();
  #listsForeignModule = false;
  #unnamedTypes = 0;

  constructor(
    private readonly program: Program,
    private readonly context: ApiContext,
  ) {
    this.#bindings = new Bindings(program);
    this.#reader = new DocstringReader(this.#bindings, context);
    // A second docstring for the same method in one module replaces the first.
    const entries = new Map<string, Entry>();
    for (const placed of program.texts) {
      const entry = this.#reader.read(placed);
      if (entry) entries.set(`${entry.module.fullName} ${entry.docstring.key}`, entry);
      else if (placed.item.kind === "detached") this.#reportDetached(placed, placed.item);
      else addTo(this.#unplaced, placed.module, placed);
    }
    for (const entry of entries.values()) {
      this.docstrings.push(entry.docstring);
      addTo(this.#byBinding, fullNameOf(entry.binding), entry);
      addTo(this.#byModule, entry.module, entry.docstring);
      if (isForeign(entry.binding)) this.#extended.set(entry.binding.name, entry.binding);
    }
  }

  lookup(query: string, scope: string | undefined, purpose?: "reference"): Lookup {
    // A dash between words is part of an id, and no subtraction.
    const head = /^[^-\s(]+(-[^-\s(]+)+$/.test(query)
      ? undefined
      : readHead(parseExpression(withExtensionNames(query)));
    if (!head) return { missing: "undefined" };
    const module = scope === undefined ? this.program.main : this.#module(scope, undefined);
    if (!module) return { unknown: `the module ${scope} is not in this project` };
    const binding = this.#resolve(head.path, module);
    const method = head.signature && readMethod(head.signature, module, this.#bindings);
    // A name without docstrings of its own shows those of what it stands for.
    for (const each of binding ? [binding, this.#bindings.aliasOf(binding) ?? binding] : []) {
      const entries = this.#byBinding.get(fullNameOf(each)) ?? [];
      const chosen = this.#choose(entries, method);
      const found = purpose === "reference" ? [...new Set([...chosen, ...entries])] : chosen;
      if (!binding || found.length === 0) continue;
      const covers = !method || entries.length === 1 ? entries : chosen;
      const identity = identify(
        binding,
        method,
        head.path.length > 1 ? (binding.module ?? module) : module,
        this.#bindings,
      );
      // Julia makes a new type each time it reads `Type{<:Shape}`, so Documenter never takes that line for a repeat.
      if (purpose === undefined && /[{ ]<:/.test(identity.key)) identity.key += ` ${this.#unnamedTypes++}`;
      return {
        found: found.map(({ docstring }) => docstring),
        covers: covers.map(({ docstring }) => docstring),
        ...identity,
      };
    }
    const name = head.path.at(-1) ?? "";
    if (purpose === undefined) this.#wanted.add(name);
    else if (this.program.fallsBack(query))
      return { unknown: "make.jl has it looked up in another project's docs" };
    const mayBeShown =
      this.#wanted.has(name) || this.#listsForeignModule || this.context.config.julia.computed_pages;
    return (
      this.#field(head, module) ??
      (method ? undefined : this.#madeByMacro(name, binding?.home ?? module)) ??
      this.#absent(head, module, binding, mayBeShown)
    );
  }

  /** A documented call such as `@record Point x y` most likely defines its first word, if a page asks for that. */
  #madeByMacro(name: string, scope: Module): Lookup | undefined {
    for (const module of [
      scope,
      ...this.#bindings
        .usedBy(scope)
        .flatMap((each) => (each.module?.exported.has(name) && each.module) || []),
    ]) {
      const placed = this.#unplaced
        .get(module)
        ?.find(({ item }) => item.kind === "opaque" && readMacroCall(item.nodes)?.operands[0]?.text === name);
      if (!placed || !this.#wanted.has(name)) continue;
      const item = { ...placed.item, kind: "definition" as const, definition: { path: [name] } };
      const entry = this.#reader.read({ ...placed, item });
      if (!entry) continue;
      this.#unplaced.set(module, this.#unplaced.get(module)?.filter((each) => each !== placed) ?? []);
      addTo(this.#byBinding, fullNameOf(entry.binding), entry);
      return { found: [entry.docstring], ...identify(entry.binding, undefined, module, this.#bindings) };
    }
    return undefined;
  }

  membersOf(name: string, scope: string | undefined): Docstring[] | undefined {
    const module = this.#module(name, scope);
    this.#listsForeignModule ||= !module;
    if (!module) return undefined;
    for (const { item, source } of this.#unplaced.get(module) ?? []) {
      const message = "only a running Julia could tell what this docstring is attached to, so it is left out";
      const help = "Attach it to the name, on a line of its own after the code that defines it.";
      this.context.report({
        ...needsJulia(source.text.locate(spanOf(item.doc ?? [])), message, help),
        cause: "generated code",
      });
    }
    return [...(this.#byModule.get(module) ?? [])];
  }

  #module(name: string, scope: string | undefined): Module | undefined {
    const from = scope === undefined ? undefined : this.#module(scope, undefined);
    return this.#bindings.moduleOf(this.#resolve(name.trim().split("."), from ?? this.program.main));
  }

  /** Names fall back on `Main` only where they are qualified, as in Documenter. */
  #resolve(path: readonly string[], module: Module): Binding | undefined {
    const { main, scripts } = this.program;
    const scopes = module === main ? [main, scripts] : path.length > 1 ? [module, main] : [module];
    const all = scopes.flatMap((scope) => this.#bindings.resolve(path, scope) ?? []);
    const documented = all.find((binding) => binding.module ?? this.#byBinding.has(fullNameOf(binding)));
    if (documented) return documented;
    // Which package owns a function that it exports cannot be seen from here, so its name must do.
    const first = module === main ? all[0] : this.#bindings.resolve(path, module);
    const isOwn = first !== undefined && definitionOf(first) !== undefined;
    return (isOwn ? undefined : this.#extended.get(path.at(-1) ?? "")) ?? first;
  }

  /** Documenter's rule: the docstrings with that very signature, else those of the methods that accept it. */
  #choose(entries: readonly Entry[], query: Method | undefined): Entry[] {
    const exact = entries.filter(({ method }) => method?.printed === query?.printed);
    if (exact.length > 0) return exact;
    if (!query) return [...entries];
    const fits = entries.map(({ method }) => (method ? methodFit(query, method, this.#bindings) : FIT.no));
    const wanted = fits.includes(FIT.yes) ? FIT.yes : FIT.maybe;
    return entries.filter((_entry, at) => fits[at] === wanted);
  }

  #field({ path }: Head, scope: Module): Lookup | undefined {
    const binding = path.length > 1 ? this.#resolve(path.slice(0, -1), scope) : undefined;
    const type = binding && definitionOf(binding);
    const field = type && fieldsOf(type).find(({ name }) => name === path.at(-1));
    if (!field || !binding.home) return undefined;
    const docstring = this.#reader.readField(field, type, {
      binding,
      module: binding.home,
      definition: type,
    });
    return docstring ? { found: [docstring] } : { missing: "undocumented" };
  }

  #absent({ path }: Head, scope: Module, binding: Binding | undefined, mayBeShown: boolean): Lookup {
    // A name that nothing imports may be another package's, unless it is a slip for one of ours.
    const [outermost = ""] = path;
    const ours = [...this.program.packages.keys(), ...scope.children.keys()];
    if (path.length > 1 && !this.#bindings.resolve([outermost], scope) && nearest(outermost, ours))
      return { missing: "undefined" };
    const module = path.length > 1 ? this.#bindings.moduleOf(this.#resolve(path.slice(0, -1), scope)) : scope;
    const search = {
      name: path.at(-1) ?? "",
      module: module ?? scope,
      binding,
      documented: this.context.config.modules,
      mayBeShown,
      meant: () =>
        this.#hints.onlyMatch(
          path.at(-1) ?? "",
          Array.from(this.#byBinding.values(), ([entry]) => entry?.binding.name ?? ""),
        ),
      isMentioned: () => this.context.files.some(({ text }) => text.includes(path.at(-1) ?? "")),
    };
    return module || binding ? explainAbsence(search, this.#bindings) : { missing: "undefined" };
  }

  #reportDetached({ item, source }: Placed, { name, reason }: { name: string; reason: string }): void {
    this.context.report({
      rule: "detached-docstring",
      severity: "warning",
      message: `Julia does not attach this text to ${name}, because ${reason}`,
      help: "Put a plain string, or `@doc` and the string, on the lines right above the definition.",
      ...source.text.locate(item.range),
    });
  }
}

export const readApi = async (context: ApiContext): Promise<Api> =>
  new JuliaApi(await loadProgram(context), context);
