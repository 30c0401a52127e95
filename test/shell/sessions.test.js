import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { CommandReader } from "#src/languages/shell/command-reader.js";
import { fence, lines, needs, places, project, repository } from "../support/project.js";
import { runSteps } from "../support/steps.js";

const block = (...body) => fence("console doctest", ...body);
const page = (...blocks) => project({ "README.md": blocks.join("") });

async function assertPasses(count, ...blocks) {
  const { diagnostics, doctests } = await page(...blocks).check();
  assert.deepEqual(diagnostics, []);
  assert.deepEqual(doctests, { passed: count, failed: 0, skipped: 0 });
}

test("only a fence marked doctest runs", async () => {
  const others = ["console", "sh doctest", "console title=doctest"].map((info) =>
    lines(`\`\`\`${info}`, "$ exit 1", "```"),
  );
  assert.deepEqual((await page(...others).check()).doctests, { passed: 0, failed: 0, skipped: 0 });
});

test("a command goes on for as long as the shell would ask for more", needs("bash"), () =>
  assertPasses(
    10,
    block("$ for n in 1 2; do", ">   echo $n", "> done", "1", "2"),
    block("$ cat <<EOF | tr a-z A-Z", "> one", ">", "> two", "> EOF", "ONE", "", "TWO"),
    block("$ cat <<'EOF' | wc -l | tr -d ' '", "$ not a prompt", "> nor this", "EOF", "2"),
    block("$ echo a \\", "    b |", "    cat", "a b"),
    block("$ echo 'it", "> is'", "it", "is"),
    block("$ echo '> quoted' # it's a comment", "> quoted"),
    block("$ echo $((1 << 2)) '>' if", "4 > if"),
    block("$ f() {", ">   case $1 in a) echo '> A' ;; esac", "> }", "$ f a", "> A"),
    block("$ echo hi", "hi", "", "# A remark."),
  ),
);

test("a session keeps its variables, functions, aliases, folder, options and $?", needs("bash"), () =>
  assertPasses(
    13,
    block(
      ...["$ declare -a list=(a b); set -- x y", "$ alias say=echo", "$ mkdir -p sub && cd sub"],
      ...['$ say $list $2 "$(basename "$PWD")"', "a y sub", "$ (exit 3)", "$ echo $?", "3"],
      ...["$ echo out; echo err >&2; echo out", "out", "err", "out", "$ exec >/dev/null", "$ echo unseen"],
    ),
    block(
      "$ set -eu",
      "$ ! true",
      "[exit status 1]",
      "$ echo alive",
      "alive",
      "$ printf unfinished",
      "unfinished",
    ),
  ),
);

test("the shell's own messages read as in a terminal", needs("bash"), () =>
  assertPasses(
    5,
    block("$ fi", "bash: syntax error near unexpected token `fi'", "bash: `fi'", "$ echo $?", "2"),
    block("$ cd nowhere", "bash: cd: nowhere: No such file or directory"),
    block("$ nonesuch", "bash: nonesuch: command not found", "[exit status 127]", "$ echo on", "on"),
  ),
);

test("a failure must show in the text, and gets a fix only on request", needs("bash"), async () => {
  const docs = page(
    block("$ test -f nothing"),
    block("$ echo new; false", "old"),
    block("$ true", "[exit status 1]"),
    block("$ echo new; (exit 2)", "old", "[exit status 1]"),
  );
  const { diagnostics } = await docs.check();
  assert.deepEqual(
    diagnostics.map(({ line, fix }) => [line, fix !== undefined]),
    [
      [2, false],
      [6, false],
      [11, false],
      [16, true],
    ],
  );
  assert.match(diagnostics[0].message, /exit status 1/);
  assert.deepEqual((await docs.fix("--accept-errors")).diagnostics, []);
  assert.equal(
    docs.read("README.md"),
    block("$ test -f nothing", "[exit status 1]") +
      block("$ echo new; false", "new", "[exit status 1]") +
      block("$ true") +
      block("$ echo new; (exit 2)", "new", "[exit status 2]"),
  );
});

test("no fix writes that a command is missing, even on request or behind a pipe", needs("bash"), async () => {
  const docs = page(
    block("$ nonesuch", "old"),
    block("$ nonesuch", "old", "[exit status 1]"),
    block("$ nonesuch | cat", "old"),
    block("$ ./nonesuch", "old"),
    block("$ ./README.md", "old"),
    block("$ sh -c nonesuch; true", "old"),
  );
  const before = docs.read("README.md");
  assert.equal((await docs.fix("--accept-errors")).diagnostics.length, 6);
  assert.equal(docs.read("README.md"), before);
});

test("a fix keeps the comment before the next command", needs("bash"), async () => {
  const docs = page(block("$ echo new", "old", "", "# Next.", "$ true"));
  await docs.fix();
  assert.equal(docs.read("README.md"), block("$ echo new", "new", "", "# Next.", "$ true"));
});

test("a block with no prompt, or an endless here-document, is reported and does not run", async () => {
  const report = await page(block("echo hi"), block("$ cat <<EOF", "text")).check();
  assert.deepEqual(places(report), ["README.md:1:4 empty-doctest", "README.md:6:1 doctest-syntax"]);
});

test("a script fails if any of its commands does", needs("bash"), async () => {
  const outcomes = await runSteps("shell", [
    ["script", "x=1\nif false; then :; fi"],
    ["display", "echo $x\necho 2"],
    ["script", "false\ntrue"],
    ["example", "false; true"],
  ]);
  assert.deepEqual(
    outcomes.map(({ output, error }) => [output, error]),
    [
      ["", undefined],
      ["1\n2\n", undefined],
      ["", "exit status 1"],
      ["", undefined],
    ],
  );
});

test("what is incomplete agrees with bash -n", needs("bash"), () => {
  const word = fc.constantFrom(
    "a",
    "'b c'",
    '"d\'"',
    "\\'",
    "$x",
    '"$(e ")")"',
    "`f`",
    `$\{g:-'}'}`,
    "$((1<<2))",
    "done",
    "if",
    "a#b",
    "$'\\''",
    "{h,i}",
    "'\n'",
    '"\n"',
  );
  const { command } = fc.letrec((tie) => ({
    command: fc.oneof(
      { maxDepth: 3 },
      fc.array(word, { maxLength: 3 }).map((words) => `echo ${words.join(" ")}`),
      fc
        .tuple(
          fc.constantFrom(
            "if A\nthen B; fi",
            "for x in 1; do\nA\ndone",
            "{ A\nB; }",
            "( A\n)",
            "A &&\nB",
            "A |\nB",
            "case x in\nx) A ;;\nesac",
            "while A; do B\ndone",
            "f() {\nA\n}",
            "x=$( A\n)",
          ),
          tie("command"),
          tie("command"),
        )
        .map(([form, a, b]) => form.replace(/[AB]/g, (letter) => (letter === "A" ? a : b))),
    ),
  }));
  for (const text of fc.sample(command, { seed: 7, numRuns: 40 })) {
    const reader = new CommandReader();
    let input = "";
    for (const line of text.split("\n")) {
      reader.read(line);
      input += `${line}\n`;
      assert.equal(reader.incomplete, spawnSync("bash", ["-n"], { input }).status !== 0, input);
    }
  }
});

test("the driver passes shellcheck", needs("shellcheck"), () => {
  const { status, stdout } = spawnSync("shellcheck", [join(repository, "src/languages/shell/driver.sh")]);
  assert.equal(status, 0, String(stdout));
});
