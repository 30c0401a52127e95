// What mkdocstrings shows for `::: name`, read from the source.
import { addTo } from "../../../base/collections.js";
import { field } from "../../../base/untyped.js";
import type { ApiContext, Docstring, ListedItem, Listing } from "../../../model/api.js";
import { dedent } from "../../../text/gutters.js";
import { MappedText } from "../../../text/mapped-text.js";
import { callable, kindOf, signaturesOf, textsOf } from "./docstrings.js";
import { installedModules } from "./installed.js";
import { anchorsOf, basesOf, declaredIn } from "./listed-facts.js";
import { hasOwnText, Members, type Options } from "./listed-members.js";
import { foundOnPaths, stubsOf } from "./listed-modules.js";
import { isItem, Names } from "./names.js";
import type { Item } from "./scopes.js";
import { asMarkdown } from "./text/as-markdown.js";

/** Each adds a name to objects.inv for each member that it inherits. */
const MOST_HEIRS = 20;

const definedName = ({ parent, name }: Item): string => (parent ? `${definedName(parent)}.${name}` : name);

export class Listings {
  readonly #members: Members;
  /** The names under which modules import each definition. */
  readonly #imported = new Map<Item, string[]>();

  /** The classes that inherit each member. */
  readonly #heirs = new Map<Item, Item[]>();

  private constructor(
    private readonly names: Names,
    private readonly written: (item: Item) => Docstring[],
  ) {
    this.#members = new Members(names);
    for (const { item: owner } of names.modules)
      for (const { name, item, origin } of this.#members.of(owner))
        if (origin === "imported" && item.kind !== "module")
          addTo(this.#imported, item, `${owner.name}.${name}`);
        else if (origin === "own" && item.kind === "class")
          for (const member of this.#members.of(item))
            if (member.origin === "inherited") addTo(this.#heirs, member.item, item);
  }

  static async open(
    names: Names,
    context: ApiContext,
    options: Options,
    written: (item: Item) => Docstring[],
  ): Promise<Listings> {
    const modules = [...names.modules, ...foundOnPaths(names, options)];
    return new Listings(new Names([...modules, ...(await stubsOf(modules, context))]), written);
  }

  static installed(name: string, context: ApiContext): Listings {
    return new Listings(new Names(installedModules(name, context)), () => []);
  }

  hasPackage(name: string): boolean {
    return this.names.modules.some((module) => module.name.split(".")[0] === name);
  }

  list(name: string, options: Options): Listing {
    const path = name.split(".");
    const root = this.names.module(name)?.item ?? this.names.absolute(path);
    if (!root) return { missing: "undefined" };
    if (!isItem(root)) return root;
    const listed: ListedItem[] = [];
    const visit = (item: Item, shownAs: string, owners: readonly Item[]): void => {
      const isRoot = owners.length === 0;
      const members = this.#members.shown(item, options, isRoot);
      listed.push({
        ...this.#listed(item, shownAs, owners.at(-1) ?? item.parent, options),
        anchors: anchorsOf(item, shownAs, members, options),
        isBare: isRoot && item.kind === "module" && options.show_root_heading !== true,
      });
      for (const member of members)
        if (member.item !== item && !owners.includes(member.item))
          visit(member.item, `${shownAs}.${member.name}`, [...owners, item]);
    };
    visit(root, name, []);
    return { items: listed };
  }

  #aliasesOf(item: Item): string[] {
    const inOwner =
      item.parent?.kind === "class"
        ? [item.parent, ...(this.#heirs.get(item) ?? []).slice(0, MOST_HEIRS)]
            .flatMap((owner) => this.#aliasesOf(owner))
            .map((owner) => `${owner}.${item.name}`)
        : [definedName(item)];
    return [...inOwner, ...(this.#imported.get(item) ?? [])];
  }

  #listed(item: Item, name: string, owner: Item | undefined, options: Options): ListedItem {
    const initializer =
      item.kind === "class" && options.merge_init_into_class === true
        ? item.members.get("__init__")
        : undefined;
    const [own, merged] = [hasOwnText(item) ? item : undefined, initializer].map((each) => {
      const text = each && textsOf(each).at(-1)?.text;
      return text && dedent(text, { skipFirstLine: true });
    });
    const skipsSummary = own && field(options.docstring_options, "ignore_init_summary") === true;
    const rest =
      merged && skipsSummary ? merged.slice(merged.text.indexOf("\n") + 1 || merged.text.length) : merged;
    const text =
      (own && rest ? MappedText.joined(own, rest) : (own ?? rest)) ??
      item.module.source.slice(item.range.start, item.range.start);
    const docstring: Docstring = {
      language: "python",
      name,
      module: item.module.name,
      ...kindOf(item, owner?.kind === "class"),
      signatures:
        options.show_signature === false
          ? []
          : signaturesOf(name.slice(name.lastIndexOf(".") + 1), item, callable(item), this.names),
      exported: true,
      definition: item.module.source.locate(item.range),
      text: asMarkdown(text, declaredIn(item), {
        bases: options.show_bases === false ? [] : basesOf(item),
        shows: (section) => options[`show_docstring_${section}`] !== false,
      }),
      markdown: true,
      parse: async () => ({ type: "root", children: [] }),
    };
    const covers = [item, ...(initializer ? [initializer] : [])].flatMap(this.written);
    return { docstring, covers, aliases: this.#aliasesOf(item).filter((alias) => alias !== name) };
  }
}
