// Our verdicts beside Documenter's, on the package in fixtures/.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { needs, project, run } from "../support/project.js";

function copyOfPackage() {
  const made = project();
  cpSync(join(import.meta.dirname, "fixtures/Shapes"), made.root, { recursive: true });
  return made;
}

const wrongOnPurpose = ({ read }) =>
  ["docs/src/index.md", "src/Shapes.jl"].flatMap((file) =>
    read(file)
      .split("\n")
      .flatMap((line, at) => (line.endsWith("# fails") ? [`${file}:${at + 1}`] : [])),
  );
const failures = ({ diagnostics }) =>
  diagnostics.filter(({ rule }) => rule === "doctest").map(({ file, line }) => `${file}:${line}`);

test("the package for the comparison is read in full without Julia", async () => {
  const { diagnostics, doctests } = await copyOfPackage().check("--no-doctest");
  assert.deepEqual([diagnostics, doctests.skipped], [[], 32]);
});

// It installs Documenter from Julia's registry, so it runs only where it is asked for.
const options = process.env.DOCMEND_TEST_DOCUMENTER
  ? needs("julia")
  : { skip: "DOCMEND_TEST_DOCUMENTER is not set" };

test("the driver passes and fails the same examples as Documenter", options, async () => {
  const made = copyOfPackage();
  const install = 'using Pkg; Pkg.develop(path = "."); Pkg.instantiate()';
  const installed = await run("julia", ["--project=docs", "-e", install], { cwd: made.root });
  assert.equal(installed.status, 0, installed.stderr);

  const ours = await made.check();
  made.write({
    "docmend.yml": "builder: { command: julia --project=docs docs/make.jl, output: docs/build }\n",
  });
  const theirs = await made.check();
  const everything = JSON.stringify({ ours, theirs }, undefined, 2);
  assert.deepEqual(failures(theirs), wrongOnPurpose(made), everything);
  assert.deepEqual([failures(ours), ours.doctests], [failures(theirs), theirs.doctests], everything);

  // Two of the four are errors, which get no fix.
  await made.fix();
  assert.equal(failures(await made.check()).length, 2);
});
