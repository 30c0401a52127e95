import { addTo } from "../../../base/collections.js";
import type { Api, ApiContext, Docstring, Listing, Lookup } from "../../../model/api.js";
import { docstringsOf } from "./docstrings.js";
import type { Listings } from "./listing.js";
import { isItem, type Meaning, Names, readModules } from "./names.js";
import { exportsOf, PublicNames } from "./public-names.js";
import type { Item, Module } from "./scopes.js";

/** An item and all that is defined in it, in source order. */
function withMembers(item: Item): Item[] {
  const members = [...item.members.values()].sort((a, b) => a.range.start - b.range.start);
  return [item, ...members.flatMap(withMembers)];
}

class PythonApi implements Api {
  readonly docstrings: Docstring[];
  readonly #names: Names;
  readonly #texts = new Map<Item, Docstring[]>();
  /** Definitions under the last part of their public name. */
  readonly #byLastName = new Map<string, { name: string; item: Item; exported: boolean }[]>();

  #listings: Promise<Listings> | undefined;
  readonly #installed = new Map<string, Promise<Listings>>();

  constructor(
    modules: readonly Module[],
    private readonly context: ApiContext,
  ) {
    const { config } = context;
    this.#names = new Names(modules);
    const publicNames = new PublicNames(this.#names);
    for (const item of modules.flatMap((module) => withMembers(module.item))) {
      this.#texts.set(item, docstringsOf(item, { names: this.#names, publicNames, dialect: config.dialect }));
      const entry = { ...publicNames.of(item), item };
      const last = entry.name.split(".").at(-1) ?? "";
      addTo(this.#byLastName, last, entry);
    }
    this.docstrings = [...this.#texts.values()].flat();
  }

  lookup(query: string, scope: string | undefined): Lookup {
    const meaning = this.#resolve(query, scope);
    if (!meaning) return { missing: "undefined" };
    if (!isItem(meaning)) return meaning;
    const found = this.#documentation(meaning);
    if (found.length > 0) return { found };
    // A call or a decorator such as `functools.wraps` may give it a docstring.
    const computed =
      meaning.value?.[0]?.kind === "name" && !/^(None|True|False)$/.test(meaning.value[0].text);
    return computed
      ? { unknown: `${meaning.name} is a value that is computed` }
      : { missing: "undocumented" };
  }

  membersOf(name: string, scope: string | undefined): Docstring[] | undefined {
    const meaning = this.#names.module(name)?.item ?? this.#resolve(name, scope);
    if (!isItem(meaning) || meaning.kind !== "module") return undefined;
    const exported = exportsOf(meaning.module, this.#names).flatMap(([, item]) => withMembers(item));
    const items = new Set([...withMembers(meaning), ...exported]);
    return [...this.#texts].flatMap(([item, docstrings]) => (items.has(item) ? docstrings : []));
  }

  async list(name: string, options: Readonly<Record<string, unknown>>): Promise<Listing> {
    this.#listings ??= import("./listing.js").then(({ Listings }) =>
      Listings.open(this.#names, this.context, options, (item) => this.#texts.get(item) ?? []),
    );
    const own = await this.#listings;
    const [top = ""] = name.split(".");
    if (own.hasPackage(top)) return own.list(name, options);
    const installed =
      this.#installed.get(top) ??
      import("./listing.js").then(({ Listings }) => Listings.installed(top, this.context));
    this.#installed.set(top, installed);
    const listing = (await installed).list(name, options);
    return "items" in listing
      ? { ...listing, isInstalled: true }
      : { unknown: `${name} is not in an installed package` };
  }

  #resolve(query: string, scope: string | undefined): Meaning {
    const name = /^[\p{L}\p{N}_.]+(?=$|\(.*\)$)/u.exec(query.trim())?.[0];
    const path = name?.split(".").filter(Boolean) ?? [];
    if (path.length === 0) return undefined;
    const module = scope === undefined ? undefined : this.#names.module(scope);
    const meanings = [module && this.#names.follow(module.item, path), this.#names.absolute(path)];
    return meanings.find(isItem) ?? meanings[1] ?? this.#onlyEndingIn(path) ?? meanings[0];
  }

  /** `Box.lid` finds `box.Box.lid`, if one definition alone, or one exported, is called `Box`. */
  #onlyEndingIn([first = "", ...rest]: readonly string[]): Meaning {
    const all = (this.#byLastName.get(first) ?? []).filter(({ item, name }) => {
      const isMember = item.parent?.kind === "class" && name.endsWith(`.${item.parent.name}.${first}`);
      return !isMember;
    });
    const candidates = all.length === 1 ? all : all.filter(({ exported }) => exported);
    return candidates.length === 1 && candidates[0]
      ? this.#names.follow(candidates[0].item, rest)
      : undefined;
  }

  /** A method without a docstring has that of the method that it overrides, as `help` shows. */
  #documentation(item: Item): Docstring[] {
    const { parent, name } = item;
    if (parent?.kind !== "class") return this.#texts.get(item) ?? [];
    const overridden = this.#names.lineage(parent).map((base) => isItem(base) && base.members.get(name));
    const candidates = name === "__init__" ? [item, parent] : overridden;
    return (
      candidates.map((each) => (each && this.#texts.get(each)) || []).find((all) => all.length > 0) ?? []
    );
  }
}

export const readPythonApi = (context: ApiContext): Api => new PythonApi(readModules(context), context);
