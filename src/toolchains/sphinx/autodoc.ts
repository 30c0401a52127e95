// Which docstrings an autodoc directive puts on its page, and in which order.
import { rstBlocks } from "../../formats/rst/blocks.js";
import type { Directive, MarkupBlock } from "../../formats/rst/directives.js";
import { isItem } from "../../languages/python/api/names.js";
import { type Item, Module } from "../../languages/python/api/scopes.js";
import type { BlockSource } from "../../model/toolchain.js";
import type { Findings } from "../../text/diagnostics/diagnostic.js";
import { isText, type Value } from "./conf/values.js";
import { docstringOf, type PythonObjects } from "./objects.js";
import { type SphinxSite, textsIn } from "./site.js";

type Options = Directive["options"];

const AUTO = /^auto(module|class|exception|function|decorator|data|method|attribute|property|type)$/;
const UNHEARD: Findings = { report() {}, note() {} };

export const isAutodoc = ({ directive }: MarkupBlock): boolean => AUTO.test(directive?.name ?? "");

const listOf = (option = ""): string[] =>
  option
    .split(/[\s,]+/)
    .map((name) => name.replace(/^\+/, ""))
    .filter(Boolean);

function defaultsOf(given: Value): Options {
  const entries = given instanceof Map ? [...given] : textsIn(given).map((name) => [name, true] as const);
  return Object.fromEntries(
    entries.filter(([, value]) => value !== false).map(([name, value]) => [name, isText(value) ? value : ""]),
  );
}

/** The same object in another text of its file. */
function twinIn(module: Module, { parent, name }: Item): Item | undefined {
  return parent ? twinIn(module, parent)?.members.get(name) : module.item;
}

/** Reads the directives of one page in order, since each may set the module or class of those after it. */
export class Autodoc {
  /** The modules that autodoc imports for the directives so far. */
  readonly imported = new Set<string>();
  #module: string | undefined;
  #class: string | undefined;
  readonly #defaults: Options;
  readonly #rereads = new Map<Module, Module>();

  constructor(
    private readonly site: SphinxSite,
    private readonly objects: PythonObjects,
    private readonly readFile: BlockSource["readFile"],
  ) {
    const { names } = site.script;
    this.#defaults = {
      ...defaultsOf(names.get("autodoc_default_flags")),
      ...defaultsOf(names.get("autodoc_default_options")),
    };
  }

  /** The blocks of the docstrings that a directive includes. */
  async blocksOf({ name: written, argument, options: own }: Directive): Promise<MarkupBlock[]> {
    const directive = written.replace(/^py:/, "");
    const name = /^[\p{L}\p{N}_.]+/u.exec(argument.replace("::", "."))?.[0] ?? "";
    if (/^(current|auto)?module$/.test(directive)) this.#module = name === "None" ? undefined : name;
    if (directive === "class") this.#class = name;
    if (!AUTO.test(directive)) return [];
    const item = directive === "automodule" ? this.objects.find(name) : this.#find(name);
    if (item) this.imported.add(directive === "automodule" ? name : item.module.name);
    if (item?.kind === "class") this.#class = name;
    const options = Object.entries({ ...this.#defaults, ...own }).filter(([key]) => !(`no-${key}` in own));
    const blocks: MarkupBlock[] = [];
    for (const each of item ? this.#shown(item, Object.fromEntries(options), new Set()) : []) {
      const text = docstringOf((await this.#current(each)) ?? each);
      if (text && />>>|\.\. +(doc)?test/.test(text.text)) blocks.push(...rstBlocks(text, UNHEARD));
    }
    return blocks;
  }

  #find(name: string): Item | undefined {
    const prefixes = [[this.#module], [], [this.#module, this.#class], [this.#class]];
    return prefixes
      .map((prefix) => this.objects.findMember([...prefix, name].filter(Boolean).join(".")))
      .find(Boolean);
  }

  /** To verify a fix, a file is read again with its new text. */
  async #current(item: Item): Promise<Item | undefined> {
    const { module } = item;
    const file = await this.readFile(module.source.file.path);
    if (!file || file === module.source.file) return item;
    const reread = this.#rereads.get(module) ?? new Module(module.name, module.isPackage, file);
    this.#rereads.set(module, reread);
    return twinIn(reread, item);
  }

  #shown(item: Item, options: Options, open: Set<Item>): Item[] {
    if (open.has(item)) return [];
    open.add(item);
    const content = options["class-doc-from"] ?? this.site.script.names.get("autoclass_content");
    const init = item.kind === "class" ? item.members.get("__init__") : undefined;
    const own =
      init && docstringOf(init) && (content === "both" || content === "init")
        ? [...(content === "both" ? [item] : []), init]
        : [item];
    // A list of members names those of this object alone. Its classes show all of theirs.
    const inner = { ...options, ...("members" in options && { members: "" }) };
    return [...own, ...this.#members(item, options).flatMap((member) => this.#shown(member, inner, open))];
  }

  #members(item: Item, options: Options): Item[] {
    const { names } = this.objects;
    if (item.kind !== "module" && item.kind !== "class") return [];
    const named = ["members", "private-members", "special-members"].flatMap((option) =>
      listOf(options[option]),
    );
    const wantsAll =
      options.members === "" || (item.kind === "class" && "inherited-members" in options && !options.members);
    const excluded = listOf(options["exclude-members"]);
    const { all = [], isExported } = wantsAll ? this.#namesIn(item, options) : {};
    const isShown = (name: string): boolean =>
      isExported ||
      !name.startsWith("_") ||
      options[/^__.*__$/.test(name) ? "special-members" : "private-members"] === "";
    const chosen = [...new Set([...all.filter(isShown), ...named])].filter(
      (name) => !excluded.includes(name),
    );
    const order = options["member-order"] ?? this.site.script.names.get("autodoc_member_order");
    return (order === "bysource" ? chosen : chosen.sort())
      .map((name) => names.member(item, name))
      .filter((member): member is Item => isItem(member) && member.kind !== "module");
  }

  /** In the order of the source. `isExported`: they are those of `__all__`. */
  #namesIn(item: Item, options: Options): { all?: string[]; isExported?: boolean } {
    const { names } = this.objects;
    const defined = (owner: Item): string[] =>
      [...owner.members.values()].sort((a, b) => a.range.start - b.range.start).map(({ name }) => name);
    if (item.kind === "class")
      return {
        all: ("inherited-members" in options ? names.lineage(item).filter(isItem) : [item]).flatMap(defined),
      };
    const { module } = item;
    if (module.all && !("ignore-module-all" in options))
      return { all: [...names.starNames(module)], isExported: true };
    return { all: [...defined(item), ...("imported-members" in options ? names.starNames(module) : [])] };
  }
}
