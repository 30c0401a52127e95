import type { Root } from "mdast";
import type { Dialect } from "../config/schema.js";
import type { RemarkPlugins } from "../plugins/remark.js";
import { type Syntax, syntaxesFor } from "./syntaxes.js";

type AddedSyntax = RemarkPlugins["syntax"];

export interface MarkdownOptions {
  dialect: Dialect;
  /** Only a page has front matter; a docstring does not. */
  frontMatter?: boolean;
  /** What remark plugins add to the parser. */
  added?: AddedSyntax;
}

type Parser = { parse(text: string): Root };
const NOTHING_ADDED: AddedSyntax = { tokens: [], nodes: [] };
const parsers = new WeakMap<AddedSyntax, Map<string, Promise<Parser>>>();

async function createParser(syntaxes: readonly Syntax[], added: AddedSyntax): Promise<Parser> {
  const [{ remark }, ...loaded] = await Promise.all([
    import("remark"),
    ...syntaxes.map((syntax) => syntax.load()),
  ]);
  return remark()
    .data("micromarkExtensions", [...loaded.map(([tokens]) => tokens), ...added.tokens])
    .data("fromMarkdownExtensions", [...loaded.map(([, nodes]) => nodes), ...added.nodes])
    .freeze();
}

/** A new tree, whose `position` offsets are in `text`. */
export async function parseMarkdown(text: string, options: MarkdownOptions): Promise<Root> {
  const syntaxes = syntaxesFor(text, options);
  const key = syntaxes.map((syntax) => syntax.name).join();
  const { added = NOTHING_ADDED } = options;
  const known = parsers.get(added) ?? new Map<string, Promise<Parser>>();
  const parser = known.get(key) ?? createParser(syntaxes, added);
  parsers.set(added, known.set(key, parser));
  return (await parser).parse(text);
}
