// Times `docmend check` beside `pytest --doctest-modules`, on copies of installed packages without their unit tests.
// Usage: node bench/python-speed.js PYTHON [PACKAGE…], where PYTHON has pytest and the packages.
import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { docmend, folderWith, ROUNDS, race, ratio } from "./measure.js";

const TARGETS = { more_itertools: 1, toolz: 1, networkx: 0.7, mpmath: 0.65 };
const [given = "python3", ...names] = process.argv.slice(2);
const python = given.includes("/") ? resolve(given) : given;

for (const name of names.length > 0 ? names : ["more_itertools", "toolz"]) {
  const locate = `import ${name} as it; print(it.__path__[0])`;
  const source = execFileSync(python, ["-c", locate], { encoding: "utf8" }).trim();
  const cwd = folderWith({
    "docmend.yml": JSON.stringify({ doctest: { commands: { python }, timeout: 120 } }),
  });
  // networkx registers one of its test modules as a backend, so those stay, and pytest is told to pass them over.
  const isKept = (path) => !/\/tests\/(.*\/)?test_(?!entry)[^/]*$/.test(path);
  cpSync(source, join(cwd, name), { recursive: true, preserveTimestamps: true, filter: isKept });
  writeFileSync(join(cwd, "pytest.ini"), "[pytest]\naddopts = --doctest-modules --ignore-glob=*/tests\n");
  const pytest = [
    python,
    "-m",
    "pytest",
    "--doctest-continue-on-failure",
    "-q",
    "-p",
    "no:cacheprovider",
    name,
  ];
  // mpmath has examples that fail.
  const status = name === "mpmath" ? 1 : 0;
  const { ours, theirs } = race(
    { theirs: { command: pytest, cwd, status }, ours: { command: docmend("check"), cwd, status } },
    name === "mpmath" ? 1 : name === "networkx" ? ROUNDS : ROUNDS + 2,
  );
  ratio(`doctests of ${name} / pytest`, ours, theirs, TARGETS[name]);
}
