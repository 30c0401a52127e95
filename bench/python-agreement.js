// Compares docmend with a project's own tool, example by example.
// Usage: npm run compile && node bench/python-agreement.js PYTHON PATH [SPOIL] [-- pytest ARGUMENTS | -- sphinx FOLDER]
// Without a tool the judge is Python's doctest, on a copy of the package or module at PATH.
// With one, PATH is a checkout to spare, whose files are changed and put back.
// VERDICTS names a file that keeps the tool's verdicts for the next run, and REPORT one for docmend's.
// With SPOIL, it then spoils that many outputs, and checks that exactly those are reported and restored.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import fc from "fast-check";
import { openProject } from "#src/commands/open-project.js";
import { discover } from "#src/doctest/discover.js";
import { withPool } from "#src/doctest/pool.js";
import { sessionsOf } from "#src/doctest/sessions.js";
import { sessionsInUse } from "#src/doctest/survey.js";
import { check, fix } from "#src/index.js";
import { Collector } from "#src/text/diagnostics/collector.js";
import { applyEdits } from "#src/text/text.js";

const dashes = process.argv.indexOf("--");
const [python, original, spoilCount = "0"] = process.argv.slice(2, dashes < 0 ? undefined : dashes);
const [tool, ...toolArguments] = dashes < 0 ? [] : process.argv.slice(dashes + 1);
const scratch = mkdtempSync(join(tmpdir(), "docmend-python-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
const root = tool ? resolve(original) : scratch;
if (!tool) {
  const filter = (path) => !path.endsWith("/tests");
  cpSync(original, join(root, basename(original)), { recursive: true, preserveTimestamps: true, filter });
  writeFileSync(
    join(root, "docmend.yml"),
    JSON.stringify({ doctest: { commands: { python }, timeout: 120 } }),
  );
}
const env = { ...process.env, PATH: dirname(resolve(python)) + delimiter + process.env.PATH };
const options = { root, env, offline: true };
const placeOf = ({ file, line }) => `${file}:${line}`;
const failedIn = ({ diagnostics }) =>
  new Set(diagnostics.filter(({ rule }) => rule === "doctest").map(placeOf));

async function examplesOf(project) {
  const written = [];
  for (const path of [...project.files.documents.keys(), ...project.files.code]) {
    const file = await project.sources.read(path);
    if (file) written.push(...sessionsOf(await discover(file, project, new Collector()), project));
  }
  const sessions = await withPool(project.pool, (pool) =>
    sessionsInUse(written, project, pool, new Collector()),
  );
  return sessions.flatMap(({ steps, use }) =>
    steps
      .filter(({ example }) => example?.role === "test")
      .map(({ doctest: { block }, example }) => ({
        ...example,
        block,
        use,
        ...block.text.locate(example.range),
      })),
  );
}

function nativeVerdicts(modules) {
  const VERDICTS = resolve(process.env.VERDICTS ?? join(scratch, "verdicts.json"));
  const recorder = join(import.meta.dirname, "python-native.py");
  const args = {
    pytest: ["-m", "pytest", "-p", "python-native", "-p", "no:cacheprovider", ...toolArguments],
    sphinx: [recorder, "sphinx", "-b", "doctest", ...toolArguments, join(scratch, "sphinx")],
  }[tool] ?? [recorder, ...modules];
  const PYTHONPATH = tool === "pytest" ? import.meta.dirname : "";
  const options = { cwd: root, stdio: "ignore", env: { ...env, VERDICTS, PYTHONPATH } };
  if (!existsSync(VERDICTS)) spawnSync(python, args, options);
  return JSON.parse(readFileSync(VERDICTS, "utf8"));
}

/** The tools' line numbers are estimates, so examples are paired by the first line of their input. */
function compare(native, judged, failed) {
  const keyOf = (verdict, input) => `${verdict} ${input.trim().split("\n")[0]}`;
  const ours = new Map();
  for (const example of judged) {
    const key = keyOf(failed.has(placeOf(example)) ? "failed" : "passed", example.input);
    ours.set(key, [...(ours.get(key) ?? []), example]);
  }
  const take = ({ verdict, input, file }, anywhere) => {
    const alike = ours.get(keyOf(verdict, input)) ?? [];
    const at = alike.findIndex((example) => anywhere || example.file === file);
    return at >= 0 && alike.splice(at, 1);
  };
  const unpaired = native.filter((each) => !take(each, false)).filter((each) => !take(each, true));
  for (const { file, verdict, input } of unpaired)
    console.log(`only the tool: ${file} ${keyOf(verdict, input)}`);
  for (const [key, left] of ours)
    for (const example of key.startsWith("failed") ? left : [])
      console.log(`only docmend: ${placeOf(example)} ${key}`);
  console.log(
    `the same verdict on ${native.length - unpaired.length} of the tool's ${native.length} examples`,
  );
}

async function spoilAndRestore(candidates, failed) {
  const count = Math.min(Number(spoilCount), candidates.length);
  const [spoiled] = fc.sample(fc.shuffledSubarray(candidates, { minLength: count, maxLength: count }), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: 1,
  });
  const originals = new Map();
  for (const file of new Set(spoiled.map((each) => each.file))) {
    const own = spoiled.filter((each) => each.file === file);
    const edits = own.map(({ block, range, expected }) => {
      const last = expected.trimEnd().split("\n").at(-1).trim();
      const end = block.text.text.lastIndexOf(last, range.end - last.length) + last.length;
      return block.text.toFileEdit({ start: end, end, text: "x" });
    });
    originals.set(file, readFileSync(join(root, file)));
    writeFileSync(join(root, file), applyEdits(own[0].block.text.file.text, edits));
  }
  const files = [...originals.keys()];
  const { report } = await check({ ...options, files });
  const reported = [...failedIn(report)].filter((place) => !failed.has(place));
  const missed = spoiled.map(placeOf).filter((place) => !reported.includes(place));
  console.log(
    `spoiled ${spoiled.length}: ${reported.length} reported, ${missed.length} missed ${missed.join(" ")}`,
  );
  for (const each of report.diagnostics.filter((it) => reported.includes(placeOf(it)) && !it.fix))
    console.log(`no fix: ${placeOf(each)} ${each.help}`);
  await fix({ ...options, files });
  const changed = files.filter((file) => !readFileSync(join(root, file)).equals(originals.get(file)));
  console.log(
    `fix restored ${files.length - changed.length} of ${files.length} files byte for byte ${changed.join(" ")}`,
  );
  for (const file of changed) {
    const kept = join(scratch, "original");
    writeFileSync(kept, originals.get(file));
    spawnSync("diff", [kept, join(root, file)], { stdio: "inherit" });
    writeFileSync(join(root, file), originals.get(file));
  }
  if (missed.length > 0 || reported.length !== spoiled.length || changed.length > 0) process.exitCode = 1;
}

const project = await openProject(options, new Collector());
const { report } = await check(options);
if (process.env.REPORT) writeFileSync(process.env.REPORT, JSON.stringify(report));
const failed = failedIn(report);
const unchecked = new Set(report.unchecked.map(placeOf));
const judged = (await examplesOf(project)).filter((example) => !unchecked.has(placeOf(example)));
const native = nativeVerdicts(project.files.code.filter((path) => path.endsWith(".py")));
console.log(
  `the tool: ${native.length} examples, ${native.filter(({ verdict }) => verdict === "failed").length} failed`,
);
console.log(`docmend: ${JSON.stringify(report.doctests)}`);
compare(native, judged, failed);

// `fix` would also change a file that has failures already, and a wildcard would hide the change.
const failingFiles = new Set(report.diagnostics.filter((each) => each.fix).map(({ file }) => file));
const isSpoilable = ({ expected, use, file, block, expectsError, flags, ...example }) =>
  !use?.repeat &&
  /[^\s.]$/.test(expected) &&
  !expected.endsWith("<BLANKLINE>") &&
  !(expectsError && flags.has("IGNORE_EXCEPTION_DETAIL")) &&
  !failingFiles.has(file) &&
  !failed.has(placeOf({ file, ...example })) &&
  (!tool || block.runBy !== undefined);
if (spoilCount !== "0") await spoilAndRestore(judged.filter(isSpoilable), failed);
