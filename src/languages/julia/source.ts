import { existsSync } from "node:fs";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { MappedText } from "../../source/mapped-text.js";
import type { Location, SourceFile } from "../../source/source-file.js";
import type { SourceStore } from "../../source/source-store.js";
import { type Item, outline } from "./syntax/outline.js";
import { parse } from "./syntax/tree.js";
import { Evaluator } from "./values/evaluate.js";
import { repositoryPath, textOf } from "./values/value.js";

export interface JuliaSource {
  text: MappedText;
  items: Item[];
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
  const source = {
    text,
    items: outline(nodes),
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

export type Include = Extract<Item, { kind: "include" }>;

/** Relative to the repository; undefined if it is computed or outside. */
export function includedPath({ argument }: Include, { text }: JuliaSource): string | undefined {
  const { path } = text.file;
  const written = textOf(new Evaluator({ path, text: text.text }).evaluate(argument));
  return written === undefined ? undefined : repositoryPath(written, path);
}

export function includedPaths(source: JuliaSource): string[] {
  const within = (items: readonly Item[]): string[] =>
    items.flatMap((item) =>
      item.kind === "module"
        ? within(item.items)
        : (item.kind === "include" && includedPath(item, source)) || [],
    );
  return within(source.items);
}

/** An included file that is not there is no fault: a build step may write it. */
export const readIfPresent = async (path: string, sources: SourceStore): Promise<SourceFile | undefined> =>
  existsSync(sources.absolute(path)) ? sources.read(path) : undefined;
