import { groupBy } from "../base/collections.js";
import type { Diagnostic } from "../text/diagnostics/diagnostic.js";

const MOST_RELATED = 10;

/** A symbol, so that copies keep it and no report shows it. */
const MEMBERS = Symbol("members");

type Merged = Diagnostic & { [MEMBERS]?: readonly Diagnostic[] };

/** The findings as they were before the merge, each with its `cause`. A baseline must know every place. */
export const unmerged = (diagnostics: readonly Merged[]): Diagnostic[] =>
  diagnostics.flatMap((each) => each[MEMBERS] ?? each);

/** Makes one warning of those that have the same rule and `cause`. Errors stay apart, since each must be mended. */
export function mergeSharedCauses(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const groups = groupBy(diagnostics, (found) =>
    found.cause !== undefined && found.severity === "warning" ? `${found.rule} ${found.cause}` : found,
  );
  return Array.from(groups.values(), (members): Merged => {
    const [{ cause, ...own }, ...others] = members;
    const first = cause === undefined ? own : { ...own, [MEMBERS]: members };
    if (others.length === 0) return first;
    const listed = others.slice(0, MOST_RELATED).map(({ file, line, message }) => ({ file, line, message }));
    const places = others.length === 1 ? "1 more place" : `${others.length} more places`;
    const hint = others.length > listed.length ? " `docmend check FILE` shows those of one file." : "";
    return {
      ...first,
      notes: [...(first.notes ?? []), `This warning stands for ${places} too.${hint}`],
      related: [...(first.related ?? []), ...listed],
    };
  });
}
