import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { parse } from "yaml";
import { knownNames } from "#src/commands/built-ins.js";
import { configSchema } from "#src/model/config/schema.js";
import { RULES } from "#src/model/rules/index.js";
import { readYamlConfig } from "#src/project/config/read-yaml.js";
import { SourceFile } from "#src/text/source-file.js";
import { generatedFiles } from "../../scripts/generate.js";
import { repository } from "../support/project.js";

const read = (path) => readFileSync(join(repository, path), "utf8");

for (const [path, text] of generatedFiles()) {
  test(`${path} is what the code generates`, () => {
    const withoutLayout = (content) =>
      path.endsWith(".json") ? JSON.stringify(JSON.parse(content)) : content;
    assert.ok(
      withoutLayout(read(path)) === withoutLayout(text),
      `${path} is out of date: run \`node scripts/generate.js\``,
    );
  });
}

test("no two rules have one name", () => {
  const names = RULES.map(({ name }) => name);
  assert.deepEqual(names, [...new Set(names)]);
});

test("the published schema is strict JSON Schema, and agrees with docmend", () => {
  const accepts = addFormats(new Ajv({ allowUnionTypes: true })).compile(
    JSON.parse(read("docmend.schema.json")),
  );
  const [, example] = /```yaml title="docmend\.yml"\n([^`]+)```/.exec(read("docs/configuration.md"));
  assert.equal(readYamlConfig(new SourceFile("docmend.yml", example), knownNames()).values.sitename, "Box");
  const good = [
    {},
    parse(example),
    configSchema.parse({}),
    { pages: [{ A: [{ page: "a.md", hidden: true }] }] },
  ];
  const bad = [
    { sitenam: "a" },
    { doctest: { timeout: 0 } },
    { version: 1.1 },
    { pages: [{ A: [1] }] },
    { format: [] },
  ];
  for (const config of [...good, ...bad]) {
    const expected = good.includes(config);
    assert.deepEqual(
      [accepts(config), configSchema.safeParse(config).success],
      [expected, expected],
      JSON.stringify(config),
    );
  }
});
