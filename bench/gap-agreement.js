// Compares docmend with GAP's Test, input by input, on a copy of a package: as it is, and with outputs spoiled.
// Usage: npm run compile && node bench/gap-agreement.js PACKAGE_FOLDER TEST_FILE [exact|uptowhitespace]
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { check, fix } from "#src/index.js";

const [folder, file, compare = "exact"] = process.argv.slice(2);
const root = mkdtempSync(join(tmpdir(), "docmend-gap-"));
process.on("exit", () => rmSync(root, { recursive: true }));
cpSync(folder, root, { recursive: true, filter: (path) => basename(path) !== "doc" });
writeFileSync(
  join(root, "docmend.yml"),
  JSON.stringify({ code: [file], doctest: { gap_compare: compare, timeout: 300 } }),
);
const options = { root, env: process.env, files: [file] };

function nativeVerdicts() {
  const code = `SetPackagePath("${basename(folder)}", ".");; LoadPackage("${basename(folder)}");;
    Print("inputs ", Length(ParseTestFile("${file}").inp), "\\n");
    Test("${file}", rec(compareFunction := ${compare === "exact" ? "EQ" : `"${compare}"`},
      reportDiff := function(input, want, got, file, line, time) Print("failed ", line, "\\n"); end));`;
  const printed = execFileSync("gap", ["-q", "-A", "--nointeract", "-c", code], {
    cwd: root,
    encoding: "utf8",
  });
  const numbers = (word) =>
    Array.from(printed.matchAll(new RegExp(`^${word} (\\d+)`, "gm")), ([, n]) => Number(n));
  return { inputs: numbers("inputs")[0], failed: numbers("failed") };
}

async function compareVerdicts(title) {
  const native = nativeVerdicts();
  const { doctests, diagnostics } = (await check(options)).report;
  const failed = diagnostics.map(({ line }) => line);
  const differences = [
    ...failed
      .filter((line) => !native.failed.includes(line))
      .map((line) => `only docmend fails line ${line}`),
    ...native.failed.filter((line) => !failed.includes(line)).map((line) => `only Test fails line ${line}`),
  ];
  const inputs = doctests.passed + doctests.failed;
  console.log(
    `${title}: Test fails ${native.failed.length} of ${native.inputs}, docmend ${doctests.failed} of ${inputs}; ${differences.length} differences`,
  );
  for (const difference of differences) console.log(`  ${difference}`);
  if (differences.length > 0 || inputs !== native.inputs) process.exitCode = 1;
}

// Some of these change only white space, which the two ways of comparing judge differently.
const SPOILERS = [
  (line) => [`${line}0`],
  (line) => [line],
  () => [],
  (line) => [`${line} `],
  (line) => [line, "extra"],
  (line) => [line],
  (line) => ["", line],
];

const original = readFileSync(join(root, file), "utf8");
await compareVerdicts("as it is");

let count = 0;
const spoiled = original.split("\n").flatMap((line, at, lines) => {
  const startsOutput = /^(gap)?> /.test(lines[at - 1] ?? "") && !/^((gap)?> |#|$)/.test(line);
  return startsOutput ? SPOILERS[count++ % SPOILERS.length](line) : [line];
});
writeFileSync(join(root, file), spoiled.join("\n"));
await compareVerdicts("spoiled");

await fix(options);
await compareVerdicts("fixed");
console.log(`restored byte for byte: ${readFileSync(join(root, file), "utf8") === original}`);
