import type { DoctestFence } from "../../model/presentation.js";
import type { Languages } from "../../project/languages.js";
import { isOneSlip, nearest } from "../../text/diagnostics/nearest.js";
import type { Fence } from "../../text/markup/fences.js";
import { BLOCK_TAGS } from "../blocks/tags.js";
import { fixAt, placeOf, report, reportDoubt, type Spot, spotIn } from "../passage.js";

/** A longer name for a relative of a language, such as `ipython` or `python2`, is no slip for that language's. */
const isRelative = (tag: string, name: string): boolean =>
  /^[cjir]/.test(tag)
    ? tag.slice(1) === name || (tag[0] !== name[0] && tag.slice(1) === name.slice(1))
    : false;

const isVersionOf = (tag: string, name: string): boolean =>
  /[\dx]$/.test(tag) && tag.slice(0, -1) === name.replace(/\d$/, "");

const doctestFences = ({ all }: Languages): DoctestFence[] =>
  all.flatMap(({ doctestFence }) => doctestFence ?? []);

/** The prompt that a block lacks, if its tag promises one. Other tools take such a tag for a mere colouring. */
export const missingPrompt = (tag: string, code: string, languages: Languages): string | undefined =>
  doctestFences(languages).find(
    (fence) => fence.needsPrompt && fence.tag === tag && !code.includes(fence.prompt),
  )?.prompt;

/** The tags that docmend acts on and that `tag` may be a slip for. */
export function tagsMeant(tag: string, code: string, languages: Languages): string[] {
  if (tag.length < 4 || BLOCK_TAGS.includes(tag) || languages.ofFence(tag)) return [];
  const exclusive = doctestFences(languages).filter((fence) => fence.exclusive);
  const pool = [...(tag.startsWith("@") ? BLOCK_TAGS : []), ...exclusive.map((fence) => fence.tag)];
  const slips = pool.filter((name) => isOneSlip(tag, name));
  if (slips.length > 0) return slips;
  // A slip for a language's name matters only where it keeps a doctest from running.
  const names = languages.all.flatMap((language) => {
    if (language.fences.some((name) => isRelative(tag, name) || isVersionOf(tag, name))) return [];
    const near = language.fences.filter((name) => name.length > 4 && isOneSlip(tag, name));
    return near.length > 0 && language.mayHoldDoctests?.(code, near[0] ?? "", true) ? near.slice(0, 1) : [];
  });
  const isHinted = exclusive.some(
    (fence) => code.includes(fence.prompt) || tag.startsWith(fence.tag.slice(0, 2)),
  );
  const near = tag.startsWith("@") || isHinted ? nearest(tag, pool) : undefined;
  return near ? [near] : names;
}

function checkTag({ tag, tagRange, node }: Fence, { passage }: Spot, languages: Languages): void {
  const spot = { passage, ...tagRange };
  const [meant, ...others] = tagsMeant(tag, node.value, languages);
  if (meant !== undefined) {
    report(spot, {
      rule: "fence-tag",
      message: `unknown fence tag "${tag}", so the block is only shown`,
      help: `The closest is "${[meant, ...others].join('" or "')}".`,
      ...(others.length === 0 && fixAt(spot, meant)),
    });
  } else if (!BLOCK_TAGS.includes(tag)) {
    if (/^@[a-z]/.test(tag) && passage.dialect.runsCode)
      reportDoubt(
        spot,
        `${tag} is not a block that docmend knows, so it is shown as code`,
        "If it belongs to a plugin of the site's generator, a remark plugin can expand it here.",
      );
  } else if (passage.docstring && tag !== "@meta" && tag !== "@raw") {
    const help = "Move the block to a page, or make it a doctest.";
    report(spot, { rule: "misplaced-block", message: `an ${tag} block works only in a page`, help });
  }
}

function checkClosed(fence: Fence, { passage, end }: Spot): void {
  const { node, opening, source } = fence;
  const marks = source.text.slice(opening.start, opening.end);
  const holdsMarks = node.value.includes(marks);
  // The common case needs no map of the fence's lines.
  if (!holdsMarks && end > fence.tagRange.end + marks.length && source.text.endsWith(marks, end)) return;
  const reopened = holdsMarks ? new RegExp(`^${marks}[\\w@]`, "m").exec(node.value) : null;
  if (fence.closing && !reopened) return;
  const next = reopened && spotIn(passage, fence.content, { start: reopened.index, end: reopened.index });
  report(
    { passage, start: opening.start, end: fence.tagRange.end },
    {
      rule: "unterminated-fence",
      message: next ? "this fence is not closed before the next one opens" : "this fence is never closed",
      help: `End the block with ${marks} on a line of its own, indented as the opening is.`,
      ...(next && { related: [placeOf(next, "the next fence")] }),
    },
  );
}

function checkHasPrompt(
  { tag, node, opening, tagRange }: Fence,
  { passage }: Spot,
  languages: Languages,
): void {
  const prompt = missingPrompt(tag, node.value, languages);
  if (prompt === undefined || node.meta?.split(/\s+/).includes("skip")) return;
  report(
    { passage, start: opening.start, end: tagRange.end },
    {
      rule: "empty-doctest",
      severity: "warning",
      message: `this ${tag} block has no "${prompt}" prompt, so it tests nothing`,
      help: "Add one, or tag the fence as plain code.",
    },
  );
}

function checkMistakenTag({ tag, tagRange, node }: Fence, { passage }: Spot, languages: Languages): void {
  const asksToRun = node.meta?.split(/\s+/).includes("doctest") && !passage.docstring;
  const meant = asksToRun && doctestFences(languages).find(({ mistakenFor }) => mistakenFor?.test(tag));
  if (!meant || languages.ofFence(tag)) return;
  const spot = { passage, ...tagRange };
  report(spot, {
    rule: "fence-tag",
    message: `a ${tag} block does not run, although it is marked as a doctest`,
    help: `Tag it "${meant.tag}", and start each command with "${meant.prompt}".`,
    ...(node.value.split("\n").some((line) => line.trimStart().startsWith(meant.prompt)) &&
      fixAt(spot, meant.tag)),
  });
}

export function checkFence(fence: Fence, spot: Spot, languages: Languages): void {
  checkClosed(fence, spot);
  checkTag(fence, spot, languages);
  checkHasPrompt(fence, spot, languages);
  checkMistakenTag(fence, spot, languages);
}
