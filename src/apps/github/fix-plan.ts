import { applyFixes, type Fix } from "../../text/fix.js";
import { hunksOf, isPatchable, type LineRange } from "../../text/patch.js";
import type { SourceFile } from "../../text/source-file.js";
import { plainCorrection, Suggester, type Suggestion, stretchesOf } from "./suggestions.js";

/** More comments at once run into GitHub's secondary rate limit. */
const MOST_SUGGESTIONS = 30;
/** To pair lines further apart, git would have to give up more matches than it gains. */
const REALIGNED_LINES = 30;

/** How the fixes of one file reach the author. Suggestions and patch can be applied in either order. */
export interface FilePlan {
  file: SourceFile;
  suggested: Map<Fix, Suggestion[]>;
  /** For the patch, whose context must leave out the suggestions' lines. */
  rest: Fix[];
  /** Those of `rest` that get a comment all the same. */
  shown: Map<Fix, Suggestion[]>;
}

type Permit = (suggestion: Suggestion) => boolean;

export const suggestionsOf = ({ suggested }: FilePlan): Suggestion[] => [...suggested.values()].flat();

const growthOf = ({ line, endLine, lines }: Suggestion): number => lines.length - (endLine - line + 1);

function divide(
  file: SourceFile,
  fixes: Fix[],
  stretches: LineRange[],
  room: number,
  permit: Permit,
): FilePlan {
  const plan: FilePlan = { file, suggested: new Map(), rest: [], shown: new Map() };
  const suggester =
    stretches.length > 0 && isPatchable(file) ? new Suggester(file, stretches, fixes) : undefined;
  let left = room;
  for (const fix of fixes) {
    const own = left > 0 ? suggester?.suggest(fix) : undefined;
    // Git takes a hunk with no context below it for the end of the file.
    const touchesPatch = own?.[0]?.line === (plan.rest.at(-1)?.endLine ?? -1) + 1;
    if (own && own.length <= left && !touchesPatch && own.every(permit)) {
      plan.suggested.set(fix, own);
      left -= own.length;
    } else plan.rest.push(fix);
  }
  return plan;
}

/** Once suggestions have moved the lines, git searches for each hunk, and could find a twin of it first. */
function couldMisplacePatch(plan: FilePlan): boolean {
  const { file, suggested, rest } = plan;
  const suggestions = suggestionsOf(plan);
  if (suggestions.every((each) => growthOf(each) === 0)) return false;
  const versions = [file, file.withText(applyFixes(file, [...suggested.keys()]))];
  return hunksOf(file, rest, suggestions).some(({ line, endLine }) => {
    const above = suggestions.filter((each) => each.line < line);
    const reach = 3 * above.reduce((sum, each) => sum + Math.abs(growthOf(each)), 0);
    const sought = file.lines(line, endLine);
    return versions.some((version) => {
      const near = version.lines(Math.max(1, line - reach), endLine + reach);
      return near.indexOf(sought) !== near.lastIndexOf(sought);
    });
  });
}

/**
 * Once the patch is pushed, git may pair a line of a suggestion with a twin that the diff or a nearby fix removes.
 * A removed line could then fall inside the suggestion, and GitHub would not commit it.
 */
function couldBeSplit(
  { file, line, endLine }: Suggestion,
  removed: ReadonlySet<string>,
  fixes: readonly Fix[],
): boolean {
  if (line === endLine) return false;
  const isNearby = (fix: Fix): boolean =>
    (fix.endLine < line || fix.line > endLine) &&
    fix.endLine >= line - REALIGNED_LINES &&
    fix.line <= endLine + REALIGNED_LINES;
  const replaced = new Set(fixes.filter(isNearby).flatMap((fix) => file.lineTexts(fix.line, fix.endLine)));
  return file.lineTexts(line, endLine).some((text) => removed.has(text) || replaced.has(text));
}

/** `patches` holds GitHub's diff of each changed file. With none, every fix goes to the patch. */
export function planFixes(
  fixes: ReadonlyMap<SourceFile, Fix[]>,
  patches: ReadonlyMap<string, string | undefined> = new Map(),
  permit: Permit = () => true,
): FilePlan[] {
  let room = MOST_SUGGESTIONS;
  return Array.from(fixes, ([file, own]) => {
    const patch = patches.get(file.path) ?? "";
    const stretches = stretchesOf(patch);
    const removed = new Set(Array.from(patch.matchAll(/^-(.*)/gm), ([, text = ""]) => text));
    const staysWhole: Permit = (each) => !couldBeSplit(each, removed, own) && permit(each);
    let plan = divide(file, own, stretches, room, permit);
    if (plan.rest.length > 0) plan = divide(file, own, stretches, room, staysWhole);
    if (couldMisplacePatch(plan))
      plan = divide(file, own, stretches, room, (each) => growthOf(each) === 0 && staysWhole(each));
    room -= suggestionsOf(plan).length;
    for (const fix of plan.rest) {
      const correction = room > 0 && plainCorrection(file, fix, patch);
      if (!correction || !permit(correction)) continue;
      plan.shown.set(fix, [correction]);
      room--;
    }
    return plan;
  });
}
