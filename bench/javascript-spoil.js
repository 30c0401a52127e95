// Spoils stated results in a copy of a JavaScript project, and counts those that are reported and restored.
// usage: node bench/javascript-spoil.js FOLDER [COUNT] [PATH…]    PATH limits it to some files or folders.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";

const [folder, count = "50", ...within] = process.argv.slice(2);
if (!folder) {
  console.error("usage: node bench/javascript-spoil.js FOLDER [COUNT] [PATH…]");
  process.exit(2);
}
const cli = resolve(import.meta.dirname, "..", process.env.DOCMEND_UNDER_TEST ?? "dist", "cli.js");
const root = mkdtempSync(join(tmpdir(), "docmend-spoil-"));
process.on("exit", () => rmSync(root, { recursive: true, force: true }));
cpSync(folder, root, {
  recursive: true,
  verbatimSymlinks: true,
  filter: (path) => !/^(node_modules|\.git|\.yarn)$/.test(basename(path)),
});
if (existsSync(join(folder, "node_modules")))
  symlinkSync(resolve(folder, "node_modules"), join(root, "node_modules"));

function docmend(command, paths) {
  const options = { cwd: root, encoding: "utf8", maxBuffer: 2 ** 28 };
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [cli, command, "--format", "json", ...paths],
    options,
  );
  if (!stdout.startsWith("{")) throw new Error(`docmend ${command} gave no report:\n${stderr}`);
  return JSON.parse(stdout);
}

// Results are found by a pattern of this script's own, so that one which docmend overlooks counts as a miss.
const RESULT =
  /\/\/ ?(?:=> ?|-> ?|(?:returns?|result|output):? |\w+ (?:will be|is):? )?(true|false|-?\d+(?:\.\d+)?|['"].*['"]|[[{].*[\]}])$/i;

function spoil(value) {
  if (/^(true|false)$/.test(value)) return String(value === "false");
  if (/^['"]/.test(value)) return `${value[0]}x${value.slice(1)}`;
  const inValue = /(?<=^-?|[[ ,]-?)\d+(?=[,\]}.]| [\]}]|$)|(?<=(?:\[|, |: )['"])\w(?=[^'"]*['"](?!:))/;
  return value.replace(inValue, (old) => (/^\d+$/.test(old) ? String(Number(old) + 1) : `x${old}`));
}

function candidatesIn(path) {
  const lines = readFileSync(join(root, path), "utf8").split("\n");
  let isCode = false;
  return lines.flatMap((text, index) => {
    if (/^\s*(\* )?```/.test(text)) isCode = !isCode;
    const value = (isCode || /^\s*\* /.test(text)) && RESULT.exec(text)?.[1];
    // A line within a longer comment is part of a result, or no result.
    const continues = /^[\s*]*\/\//.test(text) && /^[\s*]*\/\//.test(lines[index - 1] ?? "");
    if (!value || continues || spoil(value) === value) return [];
    return [{ path, line: index + 1, text, spoiled: text.slice(0, -value.length) + spoil(value) }];
  });
}

let seed = 20261221;
function random() {
  seed = (seed * 48271) % 2147483647;
  return seed;
}

const covers = ({ file, line, endLine = line }, each) =>
  file === each.path && line <= each.line && each.line <= endLine;
const candidates = readdirSync(root, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile() && /\.(mdx?|[cm]?[jt]sx?)$/.test(entry.name))
  .map((entry) => join(entry.parentPath, entry.name).slice(root.length + 1))
  .filter(
    (path) => !/(^|\/)(node_modules|tests?|__tests__|dist)\/|\.(spec|test(-d)?)\.|changelog/i.test(path),
  )
  .filter((path) => within.length === 0 || within.some((start) => path.startsWith(start)))
  .sort()
  .flatMap(candidatesIn)
  .map((each) => ({ ...each, order: random() }))
  .sort((a, b) => a.order - b.order)
  .slice(0, Number(count) * 2);

// A result that is stale or unchecked as it stands cannot be restored, and other fixes of its file do not count.
const before = docmend("check", [...new Set(candidates.map(({ path }) => path))]);
const rows = [...before.diagnostics, ...before.unchecked];
const isOpen = (each) =>
  rows.some(
    (row) =>
      covers(row, each) || (row.endLine === undefined && covers({ ...row, endLine: row.line + 1 }, each)),
  );
const chosen = candidates.filter((each) => !isOpen(each)).slice(0, Number(count));
const paths = [...new Set(chosen.map(({ path }) => path))];
const read = (path) => readFileSync(join(root, path), "utf8");
const originals = new Map(paths.map((path) => [path, read(path)]));
docmend("fix", paths);
const wanted = new Map(paths.map((path) => [path, read(path)]));

for (const [path, text] of originals) {
  const lines = text.split("\n");
  for (const { line, spoiled } of chosen.filter((each) => each.path === path)) lines[line - 1] = spoiled;
  writeFileSync(join(root, path), lines.join("\n"));
}
const { diagnostics, unchecked } = docmend("check", paths);
docmend("fix", paths);

const missed = chosen.filter((each) => !diagnostics.some((row) => covers(row, each)));
const differing = paths.filter((path) => read(path) !== wanted.get(path));
for (const { path, line, spoiled } of missed) {
  const row = unchecked.findLast((each) => each.file === path && each.line <= line && each.line > line - 15);
  console.log(
    `not reported: ${path}:${line} ${spoiled.trim()}${row ? ` (line ${row.line} ${row.reason})` : ""}`,
  );
}
for (const path of differing) {
  const right = new Set(wanted.get(path).split("\n"));
  for (const text of read(path).split("\n"))
    if (!right.has(text)) console.log(`not restored: ${path} ${text.trim()}`);
}
console.log(
  `${chosen.length} results spoiled, ${chosen.length - missed.length} reported at their line;`,
  `${paths.length - differing.length} of ${paths.length} files restored byte for byte.`,
);
process.exitCode = missed.length + differing.length > 0 ? 1 : 0;
