import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { annotationsOf, commandsOf } from "../support/github/workflow-commands.js";
import { lines, needs, project } from "../support/project.js";

// The schema is of draft 4, which takes the older Ajv that its package brings.
const require = createRequire(createRequire(import.meta.url).resolve("@microsoft/jest-sarif"));
const Ajv = require("ajv");
const ajv = new Ajv({ schemaId: "auto", format: "full" }).addMetaSchema(
  require("ajv/lib/refs/json-schema-draft-04.json"),
);
const validate = ajv.compile(require("./schemas/sarif-2.1.0-rtm.5.json"));

const FILES = {
  "docs/a, é%.md": lines(
    "# A",
    "",
    "```pycon",
    ">>> print('::error::{0} [x](1) 100%0A ##[error]y')",
    "old",
    "```",
  ),
  "docs/b.md": lines("# B", "", "```pycon tmeout=1", ">>> 1", "1", "```"),
  "last.py": '"""\r\n>>> 1\r\n0"""',
};

async function sarifOf(box) {
  const { status, stdout } = await box.docmend("check", "--format", "sarif");
  const log = JSON.parse(stdout);
  assert.ok(validate(log), JSON.stringify(validate.errors));
  return { status, ...log.runs[0] };
}

test(
  "SARIF is valid, gives the places of the JSON report, and its fixes are those of docmend fix",
  needs("python3"),
  async () => {
    const box = project(FILES);
    const { status, results, tool } = await sarifOf(box);
    const { diagnostics } = await box.check();
    assert.deepEqual([status, results.length], [1, 3]);
    assert.deepEqual(
      results.map(({ ruleIndex, level, locations: [{ physicalLocation }] }) => {
        const { artifactLocation, region } = physicalLocation;
        return [
          tool.driver.rules[ruleIndex].id,
          level,
          decodeURIComponent(artifactLocation.uri),
          ...Object.values(region),
        ];
      }),
      diagnostics.map((each) => [
        each.rule,
        each.severity,
        each.file,
        each.line,
        each.column,
        each.endLine,
        each.endColumn,
      ]),
    );
    assert.ok(results[0].message.text.includes("{{0}} \\[x\\](1)"));

    await box.fix();
    const changes = results
      .filter(({ ruleId }) => ruleId === "doctest")
      .map(({ fixes }) => fixes[0].artifactChanges[0]);
    for (const { artifactLocation, replacements } of changes) {
      const path = decodeURIComponent(artifactLocation.uri);
      const [{ deletedRegion: region, insertedContent }] = replacements;
      const offset = (line, column) =>
        FILES[path]
          .split(/(?<=\n)/)
          .slice(0, line - 1)
          .join("").length +
        column -
        1;
      const [start, end] = [
        offset(region.startLine, region.startColumn),
        offset(region.endLine, region.endColumn),
      ];
      assert.equal(
        FILES[path].slice(0, start) + insertedContent.text + FILES[path].slice(end),
        box.read(path),
      );
    }
  },
);

test("SARIF is valid with no finding, and for a faulty configuration", async () => {
  assert.deepEqual((await sarifOf(project({ "README.md": "# A\n" }))).results, []);
  const { status, results } = await sarifOf(
    project({ "README.md": "# A\n", "docmend.yml": "sitename: [1]\n" }),
  );
  assert.deepEqual([status, results.map(({ ruleId }) => ruleId)], [2, ["config"]]);
});

test(
  "--format github gives the runner one annotation for each finding, and no other command",
  needs("python3"),
  async () => {
    const { status, stdout } = await project(FILES).docmend("check", "--format", "github");
    const commands = commandsOf(stdout);
    const annotations = annotationsOf(commands);
    assert.deepEqual([status, commands.length], [1, 3]);
    assert.deepEqual(
      annotations.map(({ file, line, col, endColumn, title }) => [file, line, col, endColumn, title]),
      [
        ["docs/a, é%.md", 4, undefined, undefined, "docmend: doctest"],
        ["docs/b.md", 3, 10, 17, "docmend: doctest-syntax"],
        ["last.py", 2, undefined, undefined, "docmend: doctest"],
      ],
    );
    assert.ok(annotations[0].message.includes("100%0A"));
  },
);
