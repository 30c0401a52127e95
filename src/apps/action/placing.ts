import type { Diagnostic } from "../../text/diagnostics/diagnostic.js";
import type { SourceFile } from "../../text/source-file.js";
import { pairWithHead } from "../github/head.js";
import type { Finding } from "../github/outcome.js";
import { FilePair, placeFinding } from "../github/placement.js";
import { withRepository } from "./repository.js";
import type { Step } from "./step.js";

export interface Placed {
  /** The commit whose lines the findings count. */
  commit: string;
  findings: Finding[];
  /** That commit's files, by path. */
  files: Map<string, SourceFile>;
}

/** A pull request's checkout is a trial merge, but GitHub counts the lines of its head. */
export async function placeInHead(
  step: Step,
  diagnostics: readonly Diagnostic[],
  fileAt: (path: string) => SourceFile | undefined,
): Promise<Placed> {
  const paths = new Set(
    diagnostics.flatMap((each) => [each, ...(each.related ?? [])].map(({ file }) => file)),
  );
  const tested = new Map<string, SourceFile>();
  for (const path of paths) {
    const file = fileAt(path);
    if (file) tested.set(path, file);
  }

  const { sha: merge } = step.context;
  const head = step.event.pull?.head ?? merge;
  const needsHead = head !== merge && tested.size > 0;
  const fetched = needsHead
    ? await step.attempts.try(
        "read the pull request's head, so lines are those of its merge with the base",
        () => withRepository(step, (scratch) => pairWithHead(scratch, { head, merge }, tested)),
      )
    : undefined;
  const pairs = fetched ?? new Map(Array.from(tested, ([path, file]) => [path, new FilePair(file, file)]));
  const twins = [...pairs.values()].filter((pair) => pair instanceof FilePair);
  return {
    commit: needsHead && !fetched ? merge : head,
    findings: diagnostics.map((diagnostic) => placeFinding(diagnostic, pairs)),
    files: new Map(twins.map((pair) => [pair.head.path, pair.head])),
  };
}
