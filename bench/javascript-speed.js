// Times the check of lodash-es and date-fns against the first release, and against one Node that imports each.
// Usage: node bench/javascript-speed.js NODE_MODULES RELEASED_DIST
// NODE_MODULES holds lodash-es 4.18.1 and date-fns 4.4.0. RELEASED_DIST is dist/ as of commit 6dd6832.
// The release takes minutes, so it runs once, and is left out without RELEASED_DIST. All else runs ROUNDS times.
import { join, resolve } from "node:path";
import { copyOfPackage } from "./javascript-package.js";
import { docmend, race, ratio, row } from "./measure.js";

const [modules, released] = process.argv.slice(2).map((path) => resolve(path));
const CHECK = ["check", "--no-cache", "--format", "json"];
const placesOf = ({ diagnostics }) => diagnostics.map(({ file, line }) => `${file}:${line}`);
const summary = ({ doctests: { passed, failed, skipped } }) =>
  `${passed} passed, ${failed} failed, ${skipped} unchecked`;

for (const [name, variable] of [
  ["lodash-es", "_"],
  ["date-fns", "*"],
]) {
  const { root: cwd, entry, configure } = copyOfPackage(join(modules, name), variable);
  const { ours, floor } = race({
    ours: { command: docmend(...CHECK), cwd, status: 1 },
    floor: { command: [process.execPath, "--input-type=module", "-e", `import ${entry}`], cwd },
  });
  const report = JSON.parse(ours.stdout);
  row(`${name}: whole check, s`, ours.seconds, undefined, summary(report));
  row(`${name}: one Node that imports it, s`, floor.seconds);

  if (released) {
    const { old } = race(
      { old: { command: [process.execPath, join(released, "cli.js"), ...CHECK], cwd, status: 1 } },
      1,
    );
    const before = JSON.parse(old.stdout);
    ratio(`${name}: whole check / first release`, ours, old, 0.166);
    const added = placesOf(report).filter((place) => !placesOf(before).includes(place));
    row(`${name}: findings that the release lacks`, added.length, undefined, `it has ${summary(before)}`);
  }

  // Start-up, parsing and the import are all charged to the examples that pass.
  configure([...report.diagnostics, ...report.unchecked].map(({ file }) => file));
  const { passing } = race({ passing: { command: docmend(...CHECK), cwd } });
  const { passed } = JSON.parse(passing.stdout).doctests;
  row(`${name}: a passing example, ms`, (passing.seconds * 1000) / passed, 10, `${passed} examples`);
}
