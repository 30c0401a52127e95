// Which example a logged failure is about. The log's own line is that of the first block with the same text.
import { resolve } from "node:path";
import { groupBy } from "../../../base/collections.js";
import type { Doctest } from "../../../doctest/discover.js";
import type { Example, Outcome } from "../../../model/example.js";
import type { LoggedDoctest } from "../../../model/generator.js";
import type { Project } from "../../../project/project.js";
import type { Diagnostic, Unchecked } from "../../../text/diagnostics/diagnostic.js";

/** What our own driver made of the blocks that failed. */
export interface SecondRun {
  diagnostics: Diagnostic[];
  unchecked: Unchecked[];
}

export interface Match {
  doctest: Doctest;
  example: Example;
  outcome: Outcome;
  /** The log would be the same if another example had given this outcome. */
  isDoubtful: boolean;
}

const squeezed = (text: string): string => text.replace(/\s+/g, " ").trim();

export const pathOf = ({ file }: LoggedDoctest, { sources, root }: Project): string =>
  sources.relative(resolve(root, file));

/** The row of a list of findings or of unchecked examples that is at an example. */
export function rowAt<Row extends { file: string; line: number }>(
  rows: readonly Row[],
  { doctest, example }: Pick<Match, "doctest" | "example">,
): Row | undefined {
  const { file, line } = doctest.block.text.locate(example.range);
  return rows.find((row) => row.file === file && row.line === line);
}

/** The blocks with the logged text. If the named file has no doctests, it is a page that was made from another. */
export function blocksOf(failure: LoggedDoctest, all: readonly Doctest[], project: Project): Doctest[] {
  const [path, code] = [pathOf(failure, project), squeezed(failure.block)];
  const named = all.filter(({ host }) => host.path === path);
  const searched = named.length > 0 ? named : all.filter(({ block }) => block.origin === "page");
  return searched.filter(({ block }) => squeezed(block.text.text) === code);
}

/** `strays` are the failures in blocks that only the generator can see. */
export function matchFailures(
  blocks: ReadonlyMap<LoggedDoctest, Doctest[]>,
  second: SecondRun,
): { matches: Match[]; strays: LoggedDoctest[] } {
  const matches: Match[] = [];
  const strays: LoggedDoctest[] = [];
  const logged = [...blocks.keys()].flatMap((failure) =>
    failure.example ? [{ failure, ...failure.example }] : [],
  );
  const keyOf = ({ input, expected }: Pick<Example, "input" | "expected">): string =>
    `${squeezed(input)}\n${squeezed(expected)}`;
  for (const alike of groupBy(
    logged,
    (each) => `${each.failure.file}\n${each.failure.block}\n${keyOf(each)}`,
  ).values()) {
    const [first] = alike;
    const equal = (blocks.get(first.failure) ?? []).flatMap((doctest) =>
      doctest.examples
        .filter((example) => keyOf(example) === keyOf(first))
        .map((example) => ({ doctest, example })),
    );
    const failingAgain = equal.filter((each) => rowAt(second.diagnostics, each)?.rule === "doctest");
    const chosen = equal.length > alike.length && failingAgain.length > 0 ? failingAgain : equal;
    // The docstrings of a file are not run in their order.
    const isUnordered =
      new Set(chosen.flatMap(({ doctest }) => (doctest.block.origin === "code" ? [doctest] : []))).size > 1 &&
      new Set(alike.map(({ outcome }) => outcome.output + outcome.error)).size > 1;
    const isDoubtful = chosen.length > alike.length || isUnordered;
    if (chosen.length === 0) strays.push(...alike.map(({ failure }) => failure));
    for (const [at, { outcome }] of alike.entries()) {
      const place = chosen[at];
      if (place) matches.push({ ...place, outcome, isDoubtful });
    }
  }
  return { matches, strays };
}
