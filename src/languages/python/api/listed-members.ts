// Which members mkdocstrings shows of a module or a class, and in which order.
import { items } from "../../../base/untyped.js";
import { compareText } from "../../../text/diagnostics/diagnostic.js";
import { isProperty } from "./docstrings.js";
import { isItem, isPrivate, type Names } from "./names.js";
import type { Item } from "./scopes.js";

export type Options = Readonly<Record<string, unknown>>;

export interface Member {
  name: string;
  item: Item;
  /** Where it is defined or imported in its owner. */
  order: number;
  isPublic: boolean;
  origin: "own" | "imported" | "inherited";
}

const textsOf = (value: unknown): string[] => items(value).filter((each) => typeof each === "string");

/** The last filter that matches decides. Where none does, a name stays, unless all the filters select. */
function filterOf(filters: unknown): (member: Member) => boolean {
  if (filters === "public") return ({ isPublic }) => isPublic;
  const rules = textsOf(filters === undefined ? ["!^_[^_]"] : filters).flatMap((filter) => {
    try {
      return [{ keeps: !filter.startsWith("!"), pattern: new RegExp(filter.replace(/^!/, "")) }];
    } catch {
      return [];
    }
  });
  const otherwise = rules.length === 0 || rules.some(({ keeps }) => !keeps);
  return ({ name }) => rules.findLast(({ pattern }) => pattern.test(name))?.keeps ?? otherwise;
}

const categoryOf = ({ item }: Member): number =>
  isProperty(item) ? 0 : ["variable", "class", "function", "module"].indexOf(item.kind);

export const hasOwnText = ({ assignedText, definitions }: Item): boolean =>
  assignedText !== undefined || definitions.some(({ docstring }) => docstring);

export class Members {
  readonly #known = new Map<Item, Member[]>();

  constructor(private readonly names: Names) {}

  of(owner: Item): Member[] {
    const members =
      this.#known.get(owner) ?? (owner.kind === "module" ? this.#ofModule(owner) : this.#ofClass(owner));
    this.#known.set(owner, members);
    return members;
  }

  /** `members` holds only for the object that the page names. */
  shown(owner: Item, options: Options, isRoot: boolean): Member[] {
    const named = isRoot ? options.members : undefined;
    const inherited = textsOf(options.inherited_members);
    const all = this.of(owner).filter(
      ({ name, item, origin }) =>
        (origin !== "inherited" || options.inherited_members === true || inherited.includes(name)) &&
        (item.kind !== "module" || options.show_submodules === true) &&
        !(name === "__init__" && options.merge_init_into_class === true),
    );
    const passes = filterOf(options.filters);
    const isWanted = (member: Member): boolean =>
      inherited.includes(member.name) ||
      (passes(member) &&
        (member.origin !== "imported" || member.isPublic) &&
        (options.show_if_no_docstring === true || this.#hasText(member.item)));
    const byName = new Map(all.map((member) => [member.name, member]));
    const chosen = Array.isArray(named)
      ? [...new Set([...textsOf(named), ...inherited])].flatMap((name) => byName.get(name) ?? [])
      : all
          .filter((member) => (typeof named === "boolean" ? named : isWanted(member)))
          .sort((a, b) =>
            /source|__all__/.test(String(options.members_order))
              ? a.order - b.order
              : compareText(a.name, b.name),
          );
    return options.group_by_category === false
      ? chosen
      : chosen.sort((a, b) => categoryOf(a) - categoryOf(b));
  }

  #hasText(item: Item, seen = new Set<Item>()): boolean {
    if (hasOwnText(item)) return true;
    if (seen.has(item)) return false;
    seen.add(item);
    return this.of(item).some(
      ({ item: inner, origin, isPublic }) =>
        (origin === "own" || (origin === "imported" && isPublic)) && this.#hasText(inner, seen),
    );
  }

  #ofClass(owner: Item): Member[] {
    const members = new Map<string, Member>();
    for (const base of owner.kind === "class" ? this.names.lineage(owner).filter(isItem) : [])
      for (const [name, item] of base.members)
        if (!members.has(name))
          members.set(name, {
            name,
            item,
            order: item.range.start,
            isPublic: !isPrivate(name),
            origin: base === owner ? "own" : "inherited",
          });
    return [...members.values()];
  }

  #ofModule(owner: Item): Member[] {
    const { module } = owner;
    const { names } = this;
    const exported = module.all && names.starNames(module);
    const starred = module.stars
      .flatMap((star) => names.module(star) ?? [])
      .flatMap((each) => [...names.starNames(each)]);
    const prefix = `${module.name}.`;
    const submodules = names.modules
      .map(({ name }) => (name.startsWith(prefix) ? name.slice(prefix.length) : "."))
      .filter((name) => !name.includes("."));
    return [
      ...new Set([...module.imports.keys(), ...starred, ...owner.members.keys(), ...submodules]),
    ].flatMap((name, at): Member[] => {
      const own = owner.members.get(name);
      const item = own && !module.imports.has(name) ? own : names.member(owner, name);
      if (!isItem(item)) return [];
      const isOwn = item === own || item.name === prefix + name;
      const isPublic =
        exported && !(isOwn && item.kind === "module")
          ? exported.has(name)
          : (isOwn || starred.includes(name)) && !isPrivate(name);
      return [
        {
          name,
          item,
          order: own?.range.start ?? at - Number.MAX_SAFE_INTEGER,
          isPublic,
          origin: isOwn ? "own" : "imported",
        },
      ];
    });
  }
}
