// Many more shapes of diff than whole runs of the action can afford. DOCMEND_RANDOM_FILES=20000 tries more still.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { planFixes, suggestionsOf } from "#src/apps/github/fix-plan.js";
import { applyFixes } from "#src/text/fix.js";
import { patchOf } from "#src/text/patch.js";
import { SourceFile } from "#src/text/source-file.js";
import { hunksOf } from "../support/github/comments.js";
import { startGitHub } from "../support/github/index.js";
import { git } from "../support/github/repository.js";
import { applied, spansRemovedLines } from "../support/github/suggestions.js";
import { needs, temporaryFolder, writeFiles } from "../support/project.js";

const FILES = Number(process.env.DOCMEND_RANDOM_FILES ?? 400);

// So few words that most hunks have a twin nearby.
const word = fc.constantFrom("a", "a", "a", "a", "b", "b", "", "```");
const rarely = (arbitrary, freq) =>
  fc.oneof({ arbitrary, weight: 1 }, { arbitrary: fc.constant(undefined), weight: freq });
const few = fc.array(word, { maxLength: 3 });
const row = fc.record({
  text: fc.array(word, { minLength: 1, maxLength: 2 }),
  inBase: rarely(few, 7),
  fixed: rarely(few, 3),
});
const shape = fc.record({
  rows: fc.array(row, { minLength: 2, maxLength: 25, size: "max" }),
  ending: fc.constantFrom("\n", "\r\n"),
  hasLastNewline: fc.boolean(),
});

function caseOf({ rows, ending, hasLastNewline }, id) {
  const ended = (lines) => lines.map((line) => line + ending).join("");
  const last = hasLastNewline ? `end${ending}` : "end";
  const file = new SourceFile(`${id}.txt`, ended(rows.flatMap(({ text }) => text)) + last);
  let line = 1;
  const fixes = rows.flatMap(({ text, fixed }) => {
    line += text.length;
    return fixed && ended(fixed) !== ended(text)
      ? [{ line: line - text.length, endLine: line - 1, text: ended(fixed) }]
      : [];
  });
  if (id % 3 === 0)
    fixes.push({ line, endLine: line, text: id % 2 === 0 ? "" : `end${ending}more${last.slice(3)}` });
  return { file, fixes, base: ended(rows.flatMap(({ text, inBase }) => inBase ?? text)) + last };
}

test(
  "a patch applies at the right place whichever of the suggestions were committed first",
  needs("git"),
  async (t) => {
    const cases = fc.sample(shape, { seed: 5, numRuns: FILES, unbiased: true }).map(caseOf);
    const byPath = (textOf) => Object.fromEntries(cases.map((each) => [each.file.path, textOf(each)]));
    const github = await startGitHub(
      t,
      byPath(({ base }) => base),
    );
    const pull = github.openPull(byPath(({ file }) => file.text));
    const diffs = () => new Map(pull.files().map(({ filename, patch }) => [filename, patch]));
    const patches = diffs();
    for (const each of cases) [each.plan] = planFixes(new Map([[each.file, each.fixes]]), patches);

    const suggestions = cases.flatMap(({ plan }) => suggestionsOf(plan));
    assert.ok(suggestions.length > FILES / 2);
    for (const { file, line, endLine } of suggestions) {
      const patch = patches.get(file.path);
      assert.ok(
        hunksOf(patch).some(({ newStart, newLines }) => newStart <= line && endLine < newStart + newLines),
      );
      assert.ok(!spansRemovedLines({ first: line, last: endLine }, patch));
    }

    const patch = cases.map(({ file, plan }) => patchOf(file, plan.rest, suggestionsOf(plan))).join("");
    for (const isTaken of [() => true, () => false, (_fix, at) => at % 2 === 0, (_fix, at) => at % 2 === 1]) {
      const taken = ({ suggested }) => [...suggested.keys()].filter(isTaken);
      const committed = ({ file, plan }) =>
        taken(plan)
          .flatMap((fix) => plan.suggested.get(fix))
          .reduceRight(
            (text, { line, endLine, lines }) => applied(text, { first: line, last: endLine, lines }),
            file.text,
          );
      const folder = temporaryFolder();
      writeFiles(folder, byPath(committed));
      git(folder, ["init", "-q"]);
      git(folder, ["apply", "--whitespace=nowarn"], patch);
      for (const { file, plan } of cases) {
        const wanted = applyFixes(file, [...taken(plan), ...plan.rest]);
        assert.equal(
          readFileSync(join(folder, file.path), "utf8"),
          wanted,
          `${file.path}: ${JSON.stringify([file.text, plan.rest, suggestionsOf(plan)])}`,
        );
      }
    }

    pull.push(byPath(({ file, plan }) => applyFixes(file, plan.rest)));
    const realigned = diffs();
    const split = cases.flatMap(({ file, plan }) =>
      suggestionsOf(plan).filter(({ line, endLine }) => {
        const above = plan.rest.filter((fix) => fix.endLine < line);
        const shift = file.withText(applyFixes(file, above)).lineCount - file.lineCount;
        return spansRemovedLines(
          { first: line + shift, last: endLine + shift },
          realigned.get(file.path) ?? "",
        );
      }),
    );
    assert.deepEqual(
      split.map(({ file, line }) => `${file.path}:${line}`),
      [],
      "a suggestion cannot follow the patch",
    );
    t.diagnostic(`${suggestions.length} suggestions, ${patch.match(/^@@/gm).length} hunks`);
  },
);
