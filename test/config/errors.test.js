import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { stringify } from "yaml";
import * as z from "zod";
import { knownNames } from "#src/commands/built-ins.js";
import { configSchema } from "#src/model/config/schema.js";
import { loadConfig } from "#src/project/config/load.js";
import { readYamlConfig } from "#src/project/config/read-yaml.js";
import { keysOf } from "#src/project/config/schema-parts.js";
import { validate } from "#src/project/config/validate.js";
import { UsageError } from "#src/text/diagnostics/usage-error.js";
import { SourceFile } from "#src/text/source-file.js";
import { SourceStore } from "#src/text/source-store.js";
import { lines, places, project } from "../support/project.js";

function problems(text) {
  try {
    readYamlConfig(new SourceFile("docmend.yml", text), knownNames());
    return [];
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    assert.ok(error.diagnostics.length > 0);
    return error.diagnostics;
  }
}

const CASES = [
  [
    "sitename: Box\ndoctest:\n  timeout: fast",
    '3:12 doctest.timeout must be a positive number of seconds, but is the text "fast"',
  ],
  [
    "doctest: { timeout: -1 }",
    "1:21 doctest.timeout must be a positive number of seconds, but is the number -1, which is not positive",
  ],
  ["doctest: { timeout: 30s }", /^1:21 doctest\.timeout must/, "Write 30, with no quotes or unit."],
  ["version: 1.10", "1:10 version must be text, but is the number 1.10", 'Put it in quotes: "1.10".'],
  ["sitenam: Box", "1:1 sitenam is not a known key", 'The closest is "sitename".'],
  ["prettyurls: false", "1:1 prettyurls is not a known key", "It belongs under html; check its indentation."],
  [
    "html:\n  prettyurls: no",
    '2:15 html.prettyurls must be true or false, but is the text "no"',
    "Write false.",
  ],
  ["html:\n", "1:1 html must be a mapping, but is empty"],
  [
    "dialect: gihub",
    '1:10 dialect must be "github" or "documenter", but is the text "gihub"',
    'The closest is "github".',
  ],
  ["exclude: a", '1:10 exclude must be a list of texts, but is the text "a"', 'Make it a list: ["a"].'],
  ["format: []", "1:9 format must be a list of one or more texts, but is an empty list"],
  [
    "format: [html, pdf]",
    /^1:16 format\[1\] must be "html", "markdown" or "latex", but/,
    'The closest is "latex".',
  ],
  ["doctest: { filters: ['a(']}", /^1:22 doctest\.filters\[0\] must be a regular .*: unterminated group$/],
  ["doctest: { filters: [{ match: '[' }]}", /^1:31 doctest\.filters\[0\]\.match must be a regular/],
  ["doctest: { filters: [{ replace: a }]}", "1:22 doctest.filters[0].match must be text, but is missing"],
  [
    "doctest: { filters: [1] }",
    '1:22 doctest.filters[0] must be text or a mapping with "match", but is the number 1',
  ],
  [
    "doctest: { setup: { pyhton: x } }",
    /^1:21 doctest\.setup names "pyhton", which is not/,
    'The closest is "python".',
  ],
  [
    "doctest: { commands: { py: x } }",
    /^1:24 doctest\.commands names "py"/,
    'Write "python", which covers py.',
  ],
  ["pages: [{ A: [{ page: a.md, hiden: true }] }]", "1:29 pages[0].A[0].hiden is not a known key"],
  ["pages:\n  - My guide: 3", '2:15 pages[0]["My guide"] must be text or a list, but is the number 3'],
  ["warnonly: 1", "1:11 warnonly must be true, false or a list of texts, but is the number 1"],
  ["deploy: { url: 'ftp://a.b' }", /^1:16 deploy\.url must be a URL.*which is not http or https$/],
  ["linkcheck_ignore: ['(', { match: '(' }]", /^1:34 linkcheck_ignore\[1\]\.match must be a regular/],
  ["templates: { edit_url: '{repo}' }", /^1:24 templates\.edit_url .*unknown field "repo"/],
  ["- a", "1:1 the configuration must be a mapping, but is a list"],
  ["authors: a\nauthors: b", '2:1 the key "authors" is given twice'],
  ["html:\n\tprettyurls: true", /^2:1 the line is indented with a tab/],
  ["code: [*.py]", /^1:8 \*\.py is read as an alias/],
  ['doctest: { filters: ["\\d"] }', /^1:23 this backslash/],
  ["sitename: !ENV NAME", /^1:11 this is not valid YAML: Unresolved tag/],
  ["authors: a\n---\nauthors: b", "2:1 a second YAML document starts here"],
  ["pages: &p [{ A: *p }]", "1:17 the alias *p is inside the value that it names"],
  ["html: { <<: 1 }", /a `<<` key must merge a mapping/],
  ["__proto__: { sitename: 1 }", "1:1 __proto__ is not a known key"],
];
for (const [text, expected, help] of CASES) {
  test(`the error for ${JSON.stringify(text)} says what is wrong and where`, () => {
    const [first, ...others] = problems(text);
    assert[typeof expected === "string" ? "equal" : "match"](
      `${first.line}:${first.column} ${first.message}`,
      expected,
    );
    if (help) assert.equal(first.help, help);
    assert.deepEqual(others, []);
  });
}

test("empty files, comments, aliases and merges are accepted", () => {
  const merged = "doctest: { setup: &s { python: x }, teardown: { <<: *s } }";
  for (const text of ["", "# nothing\n", "---\n", "code: &c [a]\nexclude: *c", merged])
    assert.deepEqual(problems(text), []);
});

test("aliases and nesting are accepted up to their limits, and refused past them", () => {
  const aliases = (count) => `sitename: &a x\nexclude: [${"*a, ".repeat(count)}]`;
  assert.deepEqual(problems(aliases(100)), []);
  assert.match(problems(aliases(101))[0].message, /more aliases than the limit of 100/);
  const bomb = Array.from({ length: 30 }, (_, at) => `k${at + 1}: &k${at + 1} [${`*k${at}, `.repeat(9)}]`);
  assert.match(problems(lines("k0: &k0 x", ...bomb))[0].message, /more aliases than the limit/);

  const nested = (groups) => `pages: [${"{ A: [".repeat(groups)}a.md${"] }".repeat(groups)}]`;
  assert.deepEqual(problems(nested(49)), []);
  for (const text of [nested(50), "[".repeat(200_000), "- ".repeat(200_000)])
    assert.match(problems(text)[0].message, /deeper than the limit of 100/);
});

test("the words come from any schema, and name the unmet condition", () => {
  const say = (schema, value) => validate(schema, value, "n").faults.map(({ message }) => message);
  const count = z.int().min(1).max(8).meta({ unit: "jobs" });
  const needed = "n must be a whole number of jobs that is at least 1 and at most 8, but is the number";
  assert.deepEqual(say(count, 1.5), [`${needed} 1.5, which is not whole`]);
  assert.deepEqual(say(count, 0), [`${needed} 0, which is too small`]);
  assert.deepEqual(say(count, 9), [`${needed} 9, which is too large`]);
  assert.deepEqual(say(z.string().endsWith(".css", "must end in .css"), "a"), [
    'n must end in .css, but is the text "a"',
  ]);
  assert.deepEqual(validate(count, 2), { values: 2 });
});

test("any value under any key is accepted, or gets a worded error on its own line", () => {
  const keys = fc.constantFrom(...keysOf(configSchema));
  const holds = (path, value) => {
    const config = path.reduceRight((inner, key) => ({ [key]: inner }), value);
    const found = problems(`# first line\n${stringify(config)}`);
    if (!configSchema.safeParse(config).success) assert.ok(found.length > 0);
    for (const { message, line } of found) {
      assert.ok(line > 1 && message.includes(path[0]), message);
      assert.doesNotMatch(message, /\0|Invalid input|any value/);
    }
  };
  fc.assert(fc.property(keys, fc.jsonValue({ maxDepth: 3 }), holds), { seed: 1, numRuns: 600 });
});

test("no text makes reading the configuration crash", () => {
  const pieces = [..."[]{}:,-?'\"\n\t|>#% ", ": ", "&a ", "*a ", "!x ", "!!set ", "<<", "pages", "html", "1"];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((each) => each.join(""));
  fc.assert(
    fc.property(texts, (text) => problems(text).every(({ line }) => line >= 1)),
    { seed: 2, numRuns: 3000 },
  );
});

test("the command shows all errors at once, and exits with 2", async () => {
  const config = lines(
    "format: [htm]",
    "doctest:",
    "  timeout: fast",
    "  filters: ['(']",
    "  setup: { ruby: x }",
    "authors: a",
    "authors: b",
    "colour: red",
  );
  const broken = project({ "README.md": "# A\n", "docmend.yml": config.replaceAll("\n", "\r\n") });
  const report = await broken.check();
  assert.equal(report.status, 2);
  assert.deepEqual(
    places(report),
    ["1:10", "3:12", "4:13", "5:12", "7:1", "8:1"].map((place) => `docmend.yml:${place} config`),
  );
  assert.match((await broken.docmend("check")).stderr, /3 \| {3}timeout: fast\n.*\^{4}\n[\s\S]*has 6 errors/);
});

test("docmend.yaml is not passed over in silence", async () => {
  const { root } = project({ "docmend.yaml": "sitename: Box\n" });
  const load = (name) => loadConfig(root, name, new SourceStore(root), knownNames());
  for (const name of [undefined, "docmend.yml"])
    await assert.rejects(load(name), { message: /^docmend\.yaml is not read/, help: /^Rename it/ });
  assert.equal((await load("docmend.yaml")).values.sitename, "Box");
});
