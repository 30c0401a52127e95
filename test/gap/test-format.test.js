// Random test files, read by us and by GAP's own `Test`.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { blanksOf, readTranscript } from "#src/languages/gap/test-format.js";
import { linesOf } from "#src/text/text.js";
import { lines, needs, places, project, run } from "../support/project.js";

const PLAIN = ["gap> a;", "gap> b;", "gap> c;", "> more", "out", "", "", "# note"];

const some = (maxLength) => fc.array(fc.constantFrom(...PLAIN), { maxLength });
const branches = fc
  .tuple(fc.boolean(), some(3), fc.option(some(3), { freq: 2 }), some(1))
  .map(([truth, first, second, below]) => [
    `#@if ${truth}`,
    ...first,
    ...(second ? ["#@else", ...second] : []),
    "#@fi",
    ...below,
  ]);
const example = some(3).map((below) => ["gap> d;", ...below]);
const testFile = fc
  .array(fc.oneof(branches, example), { minLength: 1, maxLength: 4 })
  .map((parts) => lines(...parts.flat()));

/** Each input that runs, with its output, or `refused`. */
function reading(text) {
  const { conditions, inputs, faults } = readTranscript(linesOf(text.slice(0, -1)), true);
  const values = conditions.map(({ line }) => line.text.endsWith("true"));
  const holds = (guard) => guard.every(([at, wanted]) => values[at] === wanted);
  if (faults.some(({ guard, after }) => holds(guard) && (after?.some(holds) ?? true))) return "refused";
  const joined = (each) => each.map((line) => `${line.text.replace(/^(gap)?> /, "")}|`).join("");
  return inputs
    .map((input, at) =>
      holds(input.guard)
        ? `${joined(input.lines)}=${joined([...input.output, ...blanksOf(inputs, at, values)])}~`
        : "",
    )
    .join("");
}

const NATIVE = `BreakOnError := false;; SetPrintFormattingStatus("*stdout*", false);
for text in SplitString(StringFile("files.txt"), "", "$") do
  read := CALL_WITH_CATCH(ParseTestInput, [text, true, "file"]);
  if read[1] then
    pairs := ListN(read[2].inp, read[2].outp, {input, output} -> Concatenation(input, "=", output, "~"));
    Print("read ", ReplacedString(Concatenation(Concatenation(pairs), ""), "\\n", "|"), "\\n");
  else
    Print("read refused\\n");
  fi;
od;`;

test("branches, comments and blank lines are read as Test reads them", needs("gap"), async () => {
  const files = fc.sample(testFile, { seed: 17, numRuns: 1500 });
  const { root } = project({ "files.txt": files.join("$"), "native.txt": NATIVE });
  const { stdout } = await run("gap", ["-q", "-b", "-A", "--nointeract", "native.txt"], { cwd: root });
  const native = Array.from(stdout.matchAll(/^read (.*)$/gm), ([, text]) => text);
  assert.equal(native.length, files.length);
  assert.ok(native.filter((each) => each !== "refused").length > files.length / 4);
  for (const [at, text] of files.entries()) assert.equal(reading(text), native[at], text);
});

test(
  "only the branch that is taken counts, and a blank line below #@fi is output",
  needs("gap"),
  async () => {
    const branches = (...below) =>
      lines(
        "#@if 1 > 2",
        "# never",
        ">\tread",
        "#@elif 1 < 2",
        "gap> 7;",
        "7",
        "#@elif Error()",
        "#@else",
        "# never",
        "gap> 8;",
        "9",
        "#@fi",
        ...below,
        "gap> 1;",
        "1",
      );
    const docs = project({
      "blank.tst": branches(""),
      "comment.tst": lines("gap> 1;", "1", "#@if true", "# no blank line above", "gap> 2;", "2", "#@fi"),
    });
    const report = await docs.check();
    assert.deepEqual(places(report), ["blank.tst:5:1 doctest", "comment.tst:4:1 doctest"]);
    assert.match(report.diagnostics[0].message, /blank line/);
    assert.match(report.diagnostics[1].message, /Test refuses this file/);
    assert.match(report.unchecked[0].reason, /branch of #@if that is not taken/);
    await docs.fix();
    assert.equal(docs.read("blank.tst"), branches());
  },
);

test(
  "a package's tst/testall.g says how outputs are compared, unless docmend.yml does",
  needs("gap"),
  async () => {
    const docs = project({
      "tst/testall.g":
        'TestDirectory("tst", rec(testOptions := rec(compareFunction := "uptowhitespace")));\n',
      "tst/a.tst": lines("gap> [1,2];", "[1,2]"),
    });
    assert.deepEqual((await docs.check()).doctests, { passed: 1, failed: 0, skipped: 0 });
    docs.write({ "docmend.yml": "doctest: { gap_compare: exact }" });
    assert.deepEqual(places(await docs.check()), ["tst/a.tst:1:1 doctest"]);
  },
);

test(
  "a fix keeps the author's layout where white space does not count, and finds ~/.gap",
  needs("gap"),
  async () => {
    const home = project({ ".gap/gaprc": "Third := 3;;\n" }).root;
    const file = (last) => lines("gap> [1, 2, Third];", "[1,2,", `   ${last} ]`);
    const docs = project(
      { "a.tst": file(4), "docmend.yml": "doctest: { gap_compare: uptowhitespace }" },
      { env: { HOME: home } },
    );
    await docs.fix();
    assert.equal(docs.read("a.tst"), file(3));
  },
);
