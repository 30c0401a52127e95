import type { Root } from "mdast";
import type { Dialect } from "../config/schema.js";
import { type Syntax, syntaxesFor } from "./syntaxes.js";

export interface MarkdownOptions {
  dialect: Dialect;
  /** Only a page has front matter; a docstring does not. */
  frontMatter?: boolean;
}

type Parser = { parse(text: string): Root };
const parsers = new Map<string, Promise<Parser>>();

async function createParser(syntaxes: readonly Syntax[]): Promise<Parser> {
  const [{ remark }, ...loaded] = await Promise.all([
    import("remark"),
    ...syntaxes.map((syntax) => syntax.load()),
  ]);
  return remark()
    .data(
      "micromarkExtensions",
      loaded.map(([tokens]) => tokens),
    )
    .data(
      "fromMarkdownExtensions",
      loaded.map(([, nodes]) => nodes),
    )
    .freeze();
}

/** A new tree, whose `position` offsets are in `text`. */
export async function parseMarkdown(text: string, options: MarkdownOptions): Promise<Root> {
  const syntaxes = syntaxesFor(text, options);
  const key = syntaxes.map((syntax) => syntax.name).join();
  const parser = parsers.get(key) ?? createParser(syntaxes);
  parsers.set(key, parser);
  return (await parser).parse(text);
}
