import type { Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { Docstring } from "../../../model/api.js";
import type { DialectName } from "../../../model/dialect.js";
import { dedent } from "../../../text/gutters.js";
import type { MappedText } from "../../../text/mapped-text.js";
import { walk } from "../../../text/markup/walk.js";
import { isBlank } from "../../../text/text.js";
import { stringValue } from "../literals.js";
import type { Definition } from "../outline.js";
import { isItem, type Names } from "./names.js";
import type { PublicNames } from "./public-names.js";
import type { Item } from "./scopes.js";
import {
  callSignature,
  functionSignature,
  headerOf,
  isDecorated,
  parametersOf,
  spell,
  variableSignature,
} from "./signatures.js";
import { isMarkdown, parseDocstring } from "./text/parse.js";

export interface Reading {
  names: Names;
  publicNames: PublicNames;
  dialect: DialectName;
}

const isOverload = (definition: Definition): boolean => isDecorated(definition, "overload");

export const isProperty = ({ definitions }: Item): boolean =>
  definitions.some((each) => isDecorated(each, "property", "cached_property", "abstractproperty"));

/** Overloads stand for the implementation, whose own signature callers never see. */
export function callable(item: Item): Definition[] {
  const overloads = item.definitions.filter(isOverload);
  return overloads.length > 0 ? overloads : item.definitions.slice(-1);
}

/** The parameters of `__init__`, of `__new__`, or of a data class's fields. */
function classSignatures(name: string, item: Item, names: Names): string[] {
  const definition = item.definitions.at(-1);
  const header = definition && headerOf(definition);
  const start = `class ${name}${header?.typeParameters ?? ""}`;
  const hasFields = ({ definitions }: Item): boolean =>
    definitions.some((each) => isDecorated(each, "dataclass") || spell(each.header).endsWith("NamedTuple)"));
  if (hasFields(item) && !item.members.has("__init__")) {
    const classes = names.lineage(item).filter(isItem).filter(hasFields).reverse();
    const fields = [...new Map(classes.flatMap(({ members }) => [...members])).values()]
      .filter(({ annotation }) => annotation && !/\b(ClassVar|KW_ONLY)\b/.test(annotation))
      .filter(({ value }) => !/\binit ?= ?False\b/.test(spell(value ?? [])))
      .map((field) => variableSignature(field.name, field.annotation ?? "", spell(field.value ?? [])));
    return [callSignature(start, fields)];
  }
  const maker = [names.member(item, "__init__"), names.member(item, "__new__")].find(isItem);
  if (maker?.kind !== "function") return [start];
  return callable(maker).map((each) => callSignature(start, parametersOf(each, true)));
}

export function signaturesOf(name: string, item: Item, shown: Definition[], names: Names): string[] {
  if (item.kind === "module") return [];
  if (item.kind === "class") return classSignatures(name, item, names);
  if (item.kind === "variable")
    return [variableSignature(name, item.annotation ?? "", spell(item.value ?? []))];
  if (isProperty(item)) return shown.map((each) => variableSignature(name, headerOf(each).returns, ""));
  return shown.map((each) => functionSignature(name, each, item.parent?.kind === "class"));
}

export function kindOf(item: Item, isMember: boolean): Pick<Docstring, "kind" | "label"> {
  if (item.kind === "module" || item.kind === "class") return { kind: item.kind };
  if (item.kind === "variable") {
    if (item.annotation?.endsWith("TypeAlias")) return { kind: "type" };
    return isMember ? { kind: "property", label: "Attribute" } : { kind: "constant" };
  }
  if (!isMember) return { kind: "function" };
  if (isProperty(item)) return { kind: "property" };
  const is = (decorator: string): boolean => item.definitions.some((each) => isDecorated(each, decorator));
  if (is("classmethod")) return { kind: "method", label: "Class method" };
  return is("staticmethod") ? { kind: "method", label: "Static method" } : { kind: "method" };
}

/** A reference is written in its class and file, but is looked up from the public module: spell it out. */
function qualifyReferences(tree: Root, item: Item, { names, publicNames }: Reading): void {
  const scopes = [item.kind === "class" ? item : item.parent, item.module.item];
  walk(tree, (node) => {
    if (node.type !== "link" || !/^@ref( |$)/.test(node.url)) return;
    const written = node.url.slice(5) || (node.children[0]?.type === "inlineCode" ? textOf(node) : "");
    if (!/^[\p{L}\p{N}_.]+(\(\))?$/u.test(written)) return;
    const path = written.replace("()", "").split(".").filter(Boolean);
    const target = scopes.map((scope) => scope && names.follow(scope, path)).find(isItem);
    const seen = names.absolute([...publicNames.of(item).module.split("."), ...path]);
    if (target && target !== seen) node.url = `@ref ${publicNames.of(target).name}`;
  });
}

interface Written {
  text: MappedText;
  /** The definition that holds the text, and those whose signatures go above it. */
  holder?: Definition;
  shown: Definition[];
}

export function textsOf(item: Item): Written[] {
  if (item.assignedText) return [{ text: item.assignedText, shown: callable(item) }];
  const from = (holder: Definition | undefined, shown: Definition[]): Written[] =>
    holder?.docstring ? [{ text: stringValue(item.module.source, holder.docstring), holder, shown }] : [];
  const documented = item.definitions.filter(({ docstring }) => docstring);
  const main = documented.findLast((each) => !isOverload(each));
  const others = callable(item).filter((each) => !isOverload(each) || !each.docstring);
  const initializer =
    item.kind === "class" && !main ? item.members.get("__init__")?.definitions.at(-1) : undefined;
  return [
    ...documented.filter(isOverload).flatMap((each) => from(each, [each])),
    ...from(main ?? initializer, others),
  ];
}

/** A class that has no docstring shows that of its `__init__`, which is then not listed again. */
const lendsItsText = ({ name, parent }: Item): boolean =>
  name === "__init__" && parent?.kind === "class" && !parent.definitions.some(({ docstring }) => docstring);

export function docstringsOf(item: Item, reading: Reading): Docstring[] {
  const { owner, ...publicName } = reading.publicNames.of(item);
  const written = lendsItsText(item) ? [] : textsOf(item).filter(({ text }) => !isBlank(text.text));
  return written.map(({ text: indented, holder, shown }) => {
    const text = dedent(indented, { skipFirstLine: true });
    const markdown = isMarkdown(text.text, reading.dialect);
    return {
      language: "python",
      ...publicName,
      ...kindOf(item, owner !== undefined),
      ...(owner && { memberOf: reading.publicNames.of(owner).name }),
      signatures: signaturesOf(publicName.name.split(".").at(-1) ?? "", item, shown, reading.names),
      definition: item.module.source.locate(item.kind === "function" && holder ? holder : item.range),
      text,
      markdown,
      async parse() {
        const tree = await parseDocstring(text.text, markdown, reading.dialect);
        qualifyReferences(tree, item, reading);
        return tree;
      },
    };
  });
}
