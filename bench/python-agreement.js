// Compares docmend with Python's doctest, example by example, on a copy of a package or module.
// Usage: npm run compile && node bench/python-agreement.js PYTHON PATH [SPOIL]
// With SPOIL, it then spoils that many outputs, and checks that exactly those are reported and restored.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { openProject } from "#src/commands/open-project.js";
import { discover } from "#src/doctest/discover.js";
import { withPool } from "#src/doctest/pool.js";
import { sessionsOf } from "#src/doctest/sessions.js";
import { sessionsInUse } from "#src/doctest/survey.js";
import { check, fix } from "#src/index.js";
import { Collector } from "#src/text/diagnostics/collector.js";
import { applyEdits } from "#src/text/text.js";

const [python, original, spoilCount = "0"] = process.argv.slice(2);
const root = mkdtempSync(join(tmpdir(), "docmend-python-"));
process.on("exit", () => rmSync(root, { recursive: true }));
cpSync(original, join(root, basename(original)), { recursive: true });
writeFileSync(join(root, "docmend.yml"), JSON.stringify({ doctest: { commands: { python }, timeout: 120 } }));
const options = { root, env: process.env };

const project = await openProject(options, new Collector());
const written = [];
for (const path of project.files.code) {
  written.push(
    ...sessionsOf(await discover(await project.sources.read(path), project, new Collector()), project),
  );
}
const sessions = await withPool(project.pool, (pool) =>
  sessionsInUse(written, project, pool, new Collector()),
);
const examples = sessions.flatMap(({ steps, use }) =>
  steps.map(({ doctest: { block }, example }) => ({
    ...example,
    block,
    use,
    ...block.text.locate(example.range),
  })),
);

const failedPlaces = ({ diagnostics }) => new Set(diagnostics.map(({ file, line }) => `${file}:${line}`));
const { report } = await check(options);
const failed = failedPlaces(report);
const script = join(import.meta.dirname, "python-native.py");
const printed = execFileSync(python, ["-B", script, ...project.files.code], {
  cwd: root,
  encoding: "utf8",
  maxBuffer: 2 ** 28,
});
const native = JSON.parse(printed.trimEnd().split("\n").at(-1));
console.log(
  `doctest: ${native.length} examples, ${native.filter(({ verdict }) => verdict === "failed").length} failed`,
);
console.log(`docmend: ${JSON.stringify(report.doctests)}`);

// doctest's line numbers are estimates, so examples are paired by their text.
const unpaired = new Map();
for (const { input, verdict, file } of native)
  unpaired.set(`${verdict} ${input}`, [...(unpaired.get(`${verdict} ${input}`) ?? []), file]);
for (const { file, line, input } of examples) {
  const key = `${failed.has(`${file}:${line}`) ? "failed" : "passed"} ${input}`;
  if (!unpaired.get(key)?.pop()) console.log(`only docmend: ${file}:${line} ${JSON.stringify(key)}`);
}
for (const [key, files] of unpaired)
  for (const file of files) console.log(`only doctest: ${file} ${JSON.stringify(key)}`);

// Output that matches only through a flag is not what the interpreter prints, so it could not be restored.
const literal = examples.filter(
  ({ expected, flags, file, line, use }) =>
    !use?.repeat && expected !== "" && flags.size === 0 && !failed.has(`${file}:${line}`),
);
const spread = Array.from(
  { length: Number(spoilCount) },
  (_, at) => literal[Math.floor((at * literal.length) / spoilCount)],
);
const spoiled = [...new Set(spread)];
if (spoiled.length > 0) {
  const originals = new Map();
  for (const file of new Set(spoiled.map((each) => each.file))) {
    const own = spoiled.filter((each) => each.file === file);
    const edits = own.map(({ block, range: { end } }) =>
      block.text.toFileEdit({ start: end, end, text: " spoiled" }),
    );
    originals.set(file, readFileSync(join(root, file)));
    writeFileSync(join(root, file), applyEdits(own[0].block.text.file.text, edits));
  }
  const reported = [...failedPlaces((await check(options)).report)].filter((place) => !failed.has(place));
  const exact = reported.sort().join() === [...failedPlaces({ diagnostics: spoiled })].sort().join();
  await fix(options);
  const restored = [...originals].filter(([file, bytes]) => readFileSync(join(root, file)).equals(bytes));
  console.log(
    `spoiled ${spoiled.length}: ${reported.length} reported, ${exact ? "exactly" : "NOT"} those lines`,
  );
  console.log(`fix restored ${restored.length} of ${originals.size} files byte for byte`);
  if (!exact || restored.length < originals.size) process.exitCode = 1;
}
