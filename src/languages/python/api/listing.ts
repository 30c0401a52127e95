// What mkdocstrings shows for `::: name`, read from the source.
import { posix } from "node:path";
import { addTo } from "../../../base/collections.js";
import { field, items } from "../../../base/untyped.js";
import type { ApiContext, Docstring, ListedItem, Listing } from "../../../model/api.js";
import { dedent } from "../../../text/gutters.js";
import { MappedText } from "../../../text/mapped-text.js";
import { callable, kindOf, signaturesOf, textsOf } from "./docstrings.js";
import { hasOwnText, Members, type Options } from "./listed-members.js";
import { isItem, Names } from "./names.js";
import { type Item, Module } from "./scopes.js";
import { headerOf, spell, splitAt } from "./signatures.js";
import { asMarkdown, type Declared } from "./text/as-markdown.js";

/** The stubs of the compiled modules that the project's own code imports. */
async function stubsOf(modules: readonly Module[], { sources }: ApiContext): Promise<Module[]> {
  const byName = new Map(modules.map((module) => [module.name, module]));
  const imported = modules.flatMap(({ imports, stars }) => [
    ...stars,
    ...[...imports.values()].flat().map(({ module }) => module),
  ]);
  const stubs: Module[] = [];
  for (const name of new Set(imported.filter((each) => !byName.has(each)))) {
    const dot = name.lastIndexOf(".");
    const parent = byName.get(name.slice(0, Math.max(0, dot)));
    const file =
      parent &&
      (await sources.readIfPresent(
        posix.join(posix.dirname(parent.source.file.path), `${name.slice(dot + 1)}.pyi`),
      ));
    if (file) stubs.push(new Module(name, false, file));
  }
  return stubs;
}

/** The modules that have another name where imports start from one of the option `paths`. */
function foundOnPaths(names: Names, { paths }: Options): Module[] {
  return items(paths).flatMap((folder) =>
    names.modules.flatMap(({ source: { file }, isPackage }) => {
      const path = posix.relative(`/${folder}`, `/${file.path}`);
      const name = path.replace(/(\/__init__)?\.py$/, "").replaceAll("/", ".");
      return /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name) && !names.module(name) && folder !== ""
        ? [new Module(name, isPackage, file)]
        : [];
    }),
  );
}

function declaredIn(item: Item): Declared {
  const declared = new Map(
    Array.from(item.members, ([name, { annotation }]) => [
      name,
      { type: annotation, value: undefined as string | undefined },
    ]),
  );
  const definition = (item.kind === "class" ? item.members.get("__init__") : item)?.definitions.at(-1);
  if (definition?.kind !== "function") return declared;
  const { inParentheses, returns } = headerOf(definition);
  for (const tokens of inParentheses) {
    const [head = [], value] = splitAt(tokens, "=");
    const [name = [], type] = splitAt(head, ":");
    declared.set(spell(name).replace(/^\*+/, ""), {
      type: type && spell(type),
      value: value && spell(value),
    });
  }
  return declared.set("", { type: returns || undefined, value: undefined });
}

const definedName = ({ parent, name }: Item): string => (parent ? `${definedName(parent)}.${name}` : name);

export class Listings {
  readonly #members: Members;
  /** The names under which modules import each definition. */
  readonly #imported = new Map<Item, string[]>();

  private constructor(
    private readonly names: Names,
    private readonly written: (item: Item) => Docstring[],
  ) {
    this.#members = new Members(names);
    for (const { item: owner } of names.modules)
      for (const { name, item, origin } of this.#members.of(owner))
        if (origin === "imported" && item.kind !== "module")
          addTo(this.#imported, item, `${owner.name}.${name}`);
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

  list(name: string, options: Options): Listing {
    const path = name.split(".");
    const root = this.names.module(name)?.item ?? this.names.absolute(path);
    if (!root) {
      const isOwn = this.names.modules.some((module) => module.name.split(".")[0] === path[0]);
      return isOwn
        ? { missing: "undefined" }
        : { unknown: `${path[0]} is not among the project's own packages` };
    }
    if (!isItem(root)) return root;
    const listed: ListedItem[] = [];
    const visit = (item: Item, shownAs: string, owners: readonly Item[]): void => {
      const isRoot = owners.length === 0;
      const hasContent =
        hasOwnText(item) || isRoot || options.show_if_no_docstring === true || item.kind !== "module";
      if (hasContent)
        listed.push({
          ...this.#listed(item, shownAs, owners.at(-1) ?? item.parent, options),
          isBare: isRoot && item.kind === "module" && options.show_root_heading !== true,
        });
      for (const member of this.#members.shown(item, options, isRoot))
        if (member.item !== item && !owners.includes(member.item))
          visit(member.item, `${shownAs}.${member.name}`, [...owners, item]);
    };
    visit(root, name, []);
    return { items: listed };
  }

  #aliasesOf(item: Item): string[] {
    const inOwner =
      item.parent?.kind === "class"
        ? this.#aliasesOf(item.parent).map((owner) => `${owner}.${item.name}`)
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
      text: asMarkdown(text, declaredIn(item)),
      markdown: true,
      parse: async () => ({ type: "root", children: [] }),
    };
    const covers = [item, ...(initializer ? [initializer] : [])].flatMap(this.written);
    return { docstring, covers, aliases: this.#aliasesOf(item).filter((alias) => alias !== name) };
  }
}
