import assert from "node:assert/strict";
import { test } from "node:test";
import { fence, lines, needs, places, project, run } from "../support/project.js";
import { runSteps } from "../support/steps.js";

const comment = (...body) => lines(...body.map((line) => `##  ${line}`));
const failedLines = ({ diagnostics }) => diagnostics.map(({ line }) => line);

test(
  "R13: output with no final newline is written on its own line, and then passes",
  needs("gap"),
  async () => {
    const docs = project({ "r13.tst": lines('gap> Print("ab");', "gap> 2+3;") });
    const fixed = lines('gap> Print("ab");', "ab", "gap> 2+3;", "5");
    assert.equal((await docs.fix()).status, 0);
    assert.equal(docs.read("r13.tst"), fixed);
    assert.deepEqual((await docs.fix()).doctests, { passed: 2, failed: 0, skipped: 0 });
    assert.equal(docs.read("r13.tst"), fixed);
  },
);

const DIGITS = String(2n ** 100n * (10n ** 62n + 10n ** 31n + 1n));
const WRAPPED = [`${DIGITS.slice(0, 78)}\\`, DIGITS.slice(78)];
const TEST_FILE = lines(
  ...["# A header.", "#@local x, y", "#@local z", "#@exec w := 5", "", 'gap> START_TEST("all");'],
  ...["gap> x := w + 1;", "6", 'gap> IsBoundGlobal("x");', "false", "gap> last;", "false"],
  ...["", "# A comment", "# of two lines.", "gap> if x > 1 then", '>   Print("big\\n");', "> fi;", "big"],
  ...["#@if IsBound(w)", "gap> 1;", "wrong", "#@else", "gap> 2;", "2", "#@fi"],
  ...['gap> Info(InfoWarning, 1, "note");', "#I  note", "gap> 2^100 * (10^62 + 10^31 + 1);", ...WRAPPED],
  ...["gap> 1/0; 2;", "Error, Rational operations: <divisor> must not be zero", "2"],
  ...["gap> 1 + 1", "Syntax error: ; expected in stream:2", "gap> 3;", "3 ", "gap> 4;", "4", ""],
  ...["gap> 5;", "5", "# Output, to Test.", "gap> [1,2];", "[1,2]", 'gap> STOP_TEST("all");'],
);

for (const [ours, theirs] of [
  ["exact", "EQ"],
  ["uptowhitespace", '"uptowhitespace"'],
]) {
  test(`a test file has the verdicts of GAP's Test under gap_compare: ${ours}`, needs("gap"), async () => {
    const docs = project({ "all.tst": TEST_FILE, "docmend.yml": `doctest: { gap_compare: ${ours} }` });
    const report = `function(input, want, got, file, line, time) Print("line ", line, "\\n"); end`;
    const code = `Test("all.tst", rec(compareFunction := ${theirs}, reportDiff := ${report}));`;
    const [found, native] = await Promise.all([
      docs.check(),
      run("gap", ["-q", "--nointeract", "-c", code], { cwd: docs.root }),
    ]);
    assert.deepEqual(
      failedLines(found),
      Array.from(native.stdout.matchAll(/^line (\d+)/gm), ([, line]) => Number(line)),
    );
    const failed = ours === "exact" ? 4 : 1;
    assert.deepEqual(found.doctests, { passed: 15 - failed, failed, skipped: 1 });
  });
}

test("a fix keeps comments, and does not write an error or what follows it", needs("gap"), async () => {
  const rest = [
    "gap> 1 +;",
    "2",
    'gap> Print("a"); 1/0;',
    "gap> 1",
    "1",
    'gap> LoadPackage("nonesuch");',
    "true",
    "gap> 2;",
    "3",
  ];
  const docs = project({
    "a.tst": lines("gap> 1;", "2", "# Why.", "gap> 2;", "", "# Kept.", "gap> 3;", "#I  gone", ...rest),
  });
  const { diagnostics } = await docs.fix();
  assert.equal(
    docs.read("a.tst"),
    lines("gap> 1;", "1", "", "# Why.", "gap> 2;", "2", "", "# Kept.", "gap> 3;", "3", ...rest),
  );
  assert.deepEqual(
    diagnostics.map(
      ({ message }) => /raised (Syntax error|aError|a failure to load)|but the docs/.exec(message)?.[0],
    ),
    [
      "raised Syntax error",
      "raised aError",
      "raised Syntax error",
      "raised a failure to load",
      "but the docs",
    ],
  );
});

test("what Test would refuse is reported at its line, and nothing runs", async () => {
  const docs = project({
    "a.tst": lines("prose", "gap> 1;"),
    "b.tst": lines("#@if true", "gap> 1;", "1"),
    "c.tst": lines("gap> 1;", "1", "#@fi"),
    "d.tst": lines("#@locl x", "gap> 1;"),
    "e.tst": lines("gap> 1;", "gap>2;"),
    "f.tst": lines("gap> 1;", "#@if true", "#@fi", "1"),
    "g.gd": comment("<Example><![CDATA[", "gap> 1;", "</Example>"),
  });
  assert.deepEqual(
    places(await docs.check()),
    ["a.tst:1:1", "b.tst:1:1", "c.tst:3:1", "d.tst:1:1", "e.tst:2:1", "f.tst:4:1", "g.gd:1:5"].map(
      (place) => `${place} doctest-syntax`,
    ),
  );
});

test(
  "a fence may have a banner, indentation, blank lines and remarks; QUIT fails",
  needs("gap"),
  async () => {
    const docs = project({
      "README.md":
        fence(
          "gap name=a",
          "GAP 4",
          "  gap> x := 2;;",
          "  # Square it.",
          "  gap> x^2;",
          "  4",
          "",
          "  gap>",
        ) +
        fence("gap", "gap> 1/0;", "Error, …", "brk> quit;") +
        fence("gap", "x := 1;") +
        fence("gap name=a", 'gap> "QUIT";', '"QUIT"', "gap> QUIT;"),
    });
    const report = await docs.check();
    assert.deepEqual(report.doctests, { passed: 4, failed: 1, skipped: 1 });
    assert.match(report.diagnostics[0].message, /ended the interpreter/);
  },
);

test(
  "an Example sees its file and is read as XML; a Log and what is commented out do not run",
  needs("gap"),
  async () => {
    const stale = ["gap> 1;", "2"];
    const docs = project({
      "box.gd":
        comment('<ManSection><Func Name="Twice" Arg="n"/><Description>') +
        comment(
          "  <Example>",
          "  gap> Twice(2) &lt; 5;",
          "  true",
          '  gap> Group((1,2));;Print("&lt;a&gt;");',
          "  old</Example>",
        ) +
        comment(
          "<Log><![CDATA[",
          "<Example>",
          ...stale,
          "]]></Log>",
          "<!-- <Example>",
          ...stale,
          "</Example> -->",
        ) +
        comment(
          "<Ignore><Example>",
          ...stale,
          "</Example></Ignore>",
          "<!-- doctest skip -->",
          "<Example>",
          ...stale,
          "</Example>",
        ) +
        comment("</Description></ManSection>") +
        lines('DeclareGlobalFunction("Twice");'),
      "box.gi": lines("InstallGlobalFunction(Twice, n -> 2 * n);"),
    });
    const report = await docs.check();
    assert.deepEqual(report.doctests, { passed: 1, failed: 1, skipped: 1 });
    assert.deepEqual(places(report), ["box.gd:5:7 doctest"]);
    assert.match(report.diagnostics[0].message, /gave <a>, but the docs say old/);
    assert.equal(report.diagnostics[0].fix.text, "##    &lt;a></Example>\n");
  },
);

const packageFiles = (name, needed = "") => ({
  "PackageInfo.g": `SetPackageInfo(rec(PackageName := "${name}", Version := "0.1", Date := "01/01/2026",
    Dependencies := rec(GAP := ">= 4.9", NeededOtherPackages := [${needed}], SuggestedOtherPackages := []),
    PackageDoc := [], AvailabilityTest := ReturnTrue));`,
  "init.g": 'BindGlobal("Mine", 7);',
  "tst/a.tst": lines("gap> Mine;", "7", `gap> LoadPackage("${name}");`, "true"),
});

test(
  "a package is loaded with no configuration, in place of an installed one that GAP would load",
  needs("gap"),
  async () => {
    assert.deepEqual((await project(packageFiles("FactInt")).check()).doctests, {
      passed: 2,
      failed: 0,
      skipped: 0,
    });
  },
);

test("a package that cannot be loaded is one finding, which names what it lacks", needs("gap"), async () => {
  const { diagnostics } = await project(packageFiles("Box", '["nonesuch", ">= 1"]')).check();
  assert.equal(diagnostics.length, 1);
  assert.match(diagnostics[0].message, /the package Box cannot be loaded/);
  assert.match(diagnostics[0].notes.join(), /nonesuch/);
});

test("a script prints no values, and a display step reports its last", needs("gap"), async () => {
  const outcomes = await runSteps("gap", [
    ["script", "x := 2; x + 1; # no newline"],
    ["script", 'Print("y"); y := 3'],
    ["display", 'Print("a\\n"); 1; [x, y];'],
    ["display", "x;;"],
    ["display", "1/0; 2;"],
    ["script", "1 +;"],
    ["example", "QuitGap(0);"],
  ]);
  assert.deepEqual(outcomes.slice(0, 4), [
    { output: "" },
    { output: "y" },
    { output: "a\n", display: { "text/plain": "[ 2, 3 ]" } },
    { output: "", display: {} },
  ]);
  assert.deepEqual(
    outcomes.slice(4).map(({ error }) => error.slice(0, 6)),
    ["Error,", "Syntax"],
  );
});
