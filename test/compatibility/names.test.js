// What workflows and programs written against the first release rely on. Names may be added, never taken away.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { needs, project, repository } from "../support/project.js";
import { FAULTY } from "./scenes.js";
import * as surface from "./surface.js";

const released = JSON.parse(readFileSync(join(import.meta.dirname, "fixtures/names.json"), "utf8"));

/** Users' code makes values of these types, so a new member must be optional. */
const WRITTEN_BY_USERS = `Api BuildOptions Check CodeBlock Comparison ConformanceSubject DeployOptions Diagnostic
  Docstring DoctestSupport Driver Example Fix FixOptions Language Location Options Outcome Plugin Rule Sample Writer`;

const wordsOf = (text = "") => text.split(/\s+/).filter(Boolean);

function assertKept(before, now, what) {
  const lost = before.filter((name) => !now.includes(name));
  assert.deepEqual(lost, [], `The release had these in ${what}: ${lost.join(", ")}`);
}

test("the library exports every value that it did", async () => {
  assertKept(released.values, await surface.exportedValues(), "its exports");
});

test("every exported type keeps its members, and those that users implement require no new one", () => {
  const types = surface.exportedTypes(join(repository, "src/index.ts"));
  assertKept(Object.keys(released.types), Object.keys(types), "its types");
  const namesOf = (members) => wordsOf(members?.replaceAll("?", ""));
  for (const [name, members] of Object.entries(released.types))
    assertKept(namesOf(members), namesOf(types[name]), name);
  for (const name of wordsOf(WRITTEN_BY_USERS)) {
    const before = wordsOf(released.types[name]);
    const required = wordsOf(types[name]).filter((each) => !each.endsWith("?") && !before.includes(each));
    assert.deepEqual(required, [], `${name} now requires ${required.join(", ")}`);
  }
});

test("every command keeps its flags", async () => {
  const commands = await surface.commandFlags();
  for (const [name, flags] of Object.entries(released.commands))
    assertKept(wordsOf(flags), wordsOf(commands[name]), `docmend ${name}`);
});

test("the action keeps its inputs, their defaults and its outputs", () => {
  const { inputs, outputs } = surface.actionInterface(repository);
  assert.deepEqual({ ...inputs, ...released.inputs }, inputs);
  assertKept(released.outputs, outputs, "its outputs");
});

test("docmend.yml keeps its keys and their values, and the rules keep their names", async () => {
  assertKept(released.configuration, surface.configurationKeys(repository), "docmend.yml");
  assertKept(released.rules, await surface.ruleNames(), "its rules");
});

test("the JSON report keeps its version, its fields and their types", needs("python3"), async () => {
  const report = await project(FAULTY).check();
  assert.equal(report.version, 1);
  assertKept(released.report, surface.fieldsOf(report), "the JSON report");
});

test("the release's example plugin runs unchanged", async () => {
  const kettle = project();
  cpSync(join(repository, "examples/plugin"), kettle.root, { recursive: true });
  assert.equal(
    createHash("sha256").update(kettle.read("variables.js").replaceAll("\r\n", "\n")).digest("hex"),
    released.pluginDigest,
    "The example has changed. Keep the released one under fixtures/, and run that here.",
  );
  kettle.write({ "docs/more.md": "# More\n\n{{prodcut}}\n" });
  const { diagnostics } = await kettle.build("--out", "site");
  assert.deepEqual(
    diagnostics.map(({ file, line, rule }) => `${file}:${line} ${rule}`),
    ["docs/more.md:3 unknown-variable"],
  );
  assert.match(kettle.read("site/index.html"), /the manual of Kettle 2\.10/);
  assert.deepEqual(JSON.parse(kettle.read("site/variables/uses.json")).product, ["docs/index.md"]);
});
