import { existsSync } from "node:fs";
import type { Diagnostic } from "../../text/diagnostics/diagnostic.js";
import { MappedText } from "../../text/mapped-text.js";
import type { Location, SourceFile } from "../../text/source-file.js";
import type { SourceStore } from "../../text/source-store.js";
import { type Item, outline } from "./syntax/outline.js";
import { type Nodes, parse } from "./syntax/tree.js";
import { Evaluator } from "./values/evaluate.js";
import { repositoryPath } from "./values/value.js";

export interface JuliaSource {
  text: MappedText;
  items: Item[];
  includes: ReadonlyMap<Item, string[] | undefined>;
  /** A warning that the file's nesting does not work out. */
  flaw: Diagnostic | undefined;
}

/** Says that only a running Julia could know something. That is never an error. */
export const needsJulia = (place: Location, message: string, help: string): Diagnostic => ({
  rule: "needs-interpreter",
  severity: "warning",
  message,
  help,
  ...place,
});

const read = new WeakMap<SourceFile, JuliaSource>();

/** The doctests and the API of a file share one reading of it. */
export function readSource(file: SourceFile): JuliaSource {
  const known = read.get(file);
  if (known) return known;
  const text = MappedText.of(file);
  const { nodes, flaw } = parse(text.text);
  const items = outline(nodes);
  const source = {
    text,
    items,
    includes: resolveIncludes(items, text),
    flaw:
      flaw &&
      needsJulia(
        text.locate(flaw),
        `${flaw.message}, so docstrings below it may be missed`,
        "Mend the code, or add the file to `exclude` if it is not Julia.",
      ),
  };
  read.set(file, source);
  return source;
}

/** The items of a file, those in its modules too. */
export const allItems = (items: readonly Item[]): Item[] =>
  items.flatMap((item) => (item.kind === "module" ? [item, ...allItems(item.items)] : [item]));

/** The files of each `include` of a source, relative to the repository; undefined where they are computed. */
function resolveIncludes(
  items: readonly Item[],
  { file, text }: MappedText,
): Map<Item, string[] | undefined> {
  const constants = new Map<string, Nodes>();
  const evaluator: Evaluator = new Evaluator({
    path: file.path,
    text,
    variable: (name) => (constants.has(name) ? evaluator.evaluate(constants.get(name) ?? []) : undefined),
  });
  const includes = new Map<Item, string[] | undefined>();
  for (const item of allItems(items)) {
    if (item.kind === "definition" && item.definition.value)
      constants.set(item.definition.path.join("."), item.definition.value);
    if (item.kind !== "include") continue;
    const value = item.loop
      ? evaluator.comprehension(item.argument, item.loop)
      : evaluator.evaluate(item.argument);
    const paths = (value.kind === "list" ? value.items : [value]).map((each) =>
      each.kind === "string" ? repositoryPath(each.text, file.path) : undefined,
    );
    includes.set(item, paths.every((path) => path !== undefined) ? paths : undefined);
  }
  return includes;
}

export const includedPaths = ({ includes }: JuliaSource): string[] =>
  [...includes.values()].flatMap((paths) => paths ?? []);

/** An included file that is not there is no fault: a build step may write it. */
export const readIfPresent = async (path: string, sources: SourceStore): Promise<SourceFile | undefined> =>
  existsSync(sources.absolute(path)) ? sources.read(path) : undefined;
