import { groupBy } from "../../base/collections.js";
import type { Project } from "../../project/project.js";
import { Collector } from "../../text/diagnostics/collector.js";
import { applyFixes, type Fix, fixFromEdits } from "../../text/fix.js";
import { Unspellable } from "../../text/mapped-text.js";
import { lengthenFence } from "../../text/markup/fences.js";
import type { SourceFile } from "../../text/source-file.js";
import { applyEdits, type TextEdit } from "../../text/text.js";
import { comparisonFor } from "../compare.js";
import { type Doctest, discover } from "../discover.js";
import { FilterTimeout } from "../filters.js";
import type { Mismatch } from "../verdict.js";
import { refuseLostProse } from "./prose.js";

/** A mismatch with its edits of the block's text, and the same edits in terms of the file. */
interface Correction extends Mismatch {
  blockEdits: TextEdit[];
  fileEdits: TextEdit[];
}

/** Corrections that share a line, and so one fix. */
interface Group {
  corrections: Correction[];
  fix: Fix;
}

// Each round of halving reads the file again; this bounds the rounds when many fixes fail.
const MOST_READINGS = 64;
/** Some pages of text. Nobody reads a suggestion of that length. */
const MOST_ADDED = 16_000;

function decline({ diagnostic }: Mismatch, reason: string): void {
  diagnostic.help = `No fix is offered, because ${reason}. Change the example, or the text by hand.`;
}

/** What no language's correction may do: flood the page, or delete prose. */
function refuseHarm({ doctest: { block }, example }: Mismatch, actual: string, edits: TextEdit[]): void {
  const { expected, range } = example;
  const added = edits.reduce((sum, { text }) => sum + text.length, 0);
  if (added > Math.max(MOST_ADDED, 10 * expected.length))
    throw new Unspellable(`it would add ${added} characters, far more than the docs show now`);
  // Only the example's own text is rewritten, since a block can hold thousands.
  const start = Math.min(range.start, ...edits.map((edit) => edit.start));
  const end = Math.max(range.end, ...edits.map((edit) => edit.end));
  const corrected = applyEdits(
    block.text.text.slice(start, end),
    edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
  );
  refuseLostProse({ expected, actual, corrected }, { inFence: block.fence !== undefined });
}

/** A fix that only sets the text below an output apart from it changes no result. */
const helpWith = ({ doctest: { block }, blockEdits }: Correction): string =>
  blockEdits.every(({ start, end, text }) => addsBlankLine(block.text.text.slice(start, end), text))
    ? "The output is right, but the text below it is read as more output. Run `docmend fix` to put a blank line between them."
    : "If the new output is right, run `docmend fix` to write it.";

function addsBlankLine(old: string, text: string): boolean {
  const [before = [], after = []] = [old, text].map((each) => each.split("\n"));
  const content = (lines: string[]): string => lines.filter((line) => line.trim() !== "").join("\n");
  return after.length > before.length && content(before) === content(after);
}

function correctionOf(mismatch: Mismatch, project: Project): Correction[] {
  const { doctest, example, outcome } = mismatch;
  try {
    const comparison = comparisonFor(doctest, project);
    const blockEdits = doctest.support.correct(example, outcome, comparison);
    if (blockEdits.length === 0) throw new Unspellable("the output cannot be written so that it matches");
    refuseHarm(mismatch, doctest.support.show(example, outcome, comparison), blockEdits);
    return [
      { ...mismatch, blockEdits, fileEdits: blockEdits.map((edit) => doctest.block.text.toFileEdit(edit)) },
    ];
  } catch (error) {
    if (!(error instanceof Unspellable || error instanceof FilterTimeout)) throw error;
    decline(mismatch, error.message);
    return [];
  }
}

const byDoctest = (corrections: readonly Correction[]): Map<Doctest, Correction[]> =>
  groupBy(corrections, ({ doctest }) => doctest);

/** Where new output would close its fence, the first correction that does so also lengthens the fence. */
function widenFences(corrections: readonly Correction[]): void {
  for (const [{ block }, own] of byDoctest(corrections)) {
    const { fence } = block;
    if (!fence) continue;
    const { text } = block.text;
    // Marks close a fence only at the start of a line, so each edit is taken with what stands before it.
    const withLead = ({ start, text: spelled }: TextEdit): string =>
      text.slice(text.lastIndexOf("\n", start - 1) + 1, start) + spelled;
    const added = (each: Correction): string => each.blockEdits.map(withLead).join("\n");
    const edits = lengthenFence(fence, own.map(added).join("\n"));
    own.find((each) => lengthenFence(fence, added(each)).length > 0)?.fileEdits.push(...edits);
  }
}

function groupsOf(file: SourceFile, corrections: readonly Correction[]): Group[] {
  const alone = corrections.map((each) => ({ corrections: [each], fix: fixFromEdits(file, each.fileEdits) }));
  const runs: { corrections: Correction[]; endLine: number }[] = [];
  for (const { corrections: own, fix } of alone.sort((a, b) => a.fix.line - b.fix.line)) {
    const last = runs.at(-1);
    if (last && fix.line <= last.endLine) {
      last.corrections.push(...own);
      last.endLine = Math.max(last.endLine, fix.endLine);
    } else runs.push({ corrections: own, endLine: fix.endLine });
  }
  return runs.map(({ corrections: own }) => ({
    corrections: own,
    // A page that includes an example twice has the same edit twice.
    fix: fixFromEdits(file, [
      ...new Map(
        own
          .flatMap((each) => each.fileEdits)
          .map((edit) => [JSON.stringify([edit.start, edit.end, edit.text]), edit]),
      ).values(),
    ]),
  }));
}

/** Whether a block, read again, is the old one with only these corrections made, and now passes. */
function readsBack(
  before: Doctest,
  after: Doctest | undefined,
  corrections: readonly Correction[],
  project: Project,
): boolean {
  const intended = applyEdits(
    before.block.text.text,
    corrections.flatMap((each) => each.blockEdits),
  );
  if (after?.block.text.text !== intended || after.examples.length !== before.examples.length) return false;
  const outcomes = new Map(corrections.map(({ example, outcome }) => [example, outcome]));
  const comparison = comparisonFor(after, project);
  return before.examples.every((old, index) => {
    const example = after.examples[index];
    if (example?.input !== old.input || example.role !== old.role) return false;
    const outcome = outcomes.get(old);
    try {
      return outcome
        ? after.support.matches(example, outcome, comparison)
        : example.expected === old.expected;
    } catch (error) {
      if (error instanceof FilterTimeout) return false;
      throw error;
    }
  });
}

/**
 * Gives the mismatches of one file their fixes. A fix is offered only if the file, parsed again with the fix
 * made, reads back as the actual output and is otherwise the same. `doctests` are all those of one host.
 */
export async function attachFixes(
  file: SourceFile,
  doctests: readonly Doctest[],
  mismatches: readonly Mismatch[],
  project: Project,
): Promise<void> {
  const host = doctests[0]?.host ?? file;
  let readings = 0;

  async function holds(groups: readonly Group[]): Promise<boolean> {
    if (readings++ >= MOST_READINGS) return false;
    const fixed = file.withText(
      applyFixes(
        file,
        groups.map((group) => group.fix),
      ),
    );
    const after = await discover(host === file ? fixed : host, project, new Collector(), { changed: fixed });
    const corrections = byDoctest(groups.flatMap((group) => group.corrections));
    return (
      after.length === doctests.length &&
      doctests.every((before, at) => readsBack(before, after[at], corrections.get(before) ?? [], project))
    );
  }

  async function verified(groups: readonly Group[]): Promise<readonly Group[]> {
    if (groups.length === 0 || (await holds(groups))) return groups;
    if (groups.length === 1) return [];
    const half = groups.length >> 1;
    return [...(await verified(groups.slice(0, half))), ...(await verified(groups.slice(half)))];
  }

  const corrections = mismatches.flatMap((mismatch) => correctionOf(mismatch, project));
  widenFences(corrections);
  for (const each of corrections)
    decline(each, "the output would not read back as it is if it were written here");
  for (const { corrections: own, fix } of await verified(groupsOf(file, corrections))) {
    for (const each of own) Object.assign(each.diagnostic, { fix, help: helpWith(each) });
  }
}
