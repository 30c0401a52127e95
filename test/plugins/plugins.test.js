import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { lines, places, project, repository, underTest } from "../support/project.js";

const PAGE = { "docs/index.md": lines("# Home", "", "Some text.") };
const messages = ({ diagnostics }) => diagnostics.map(({ line, message }) => `${line} ${message}`);

function example() {
  const copy = project();
  cpSync(join(repository, "examples/plugin"), copy.root, { recursive: true });
  return copy;
}

test("the example plugin substitutes, checks, writes, and explains its rule", async () => {
  const kettle = example();
  assert.deepEqual(places(await kettle.build()), []);
  assert.match(kettle.read(".docmend/site/index.html"), /manual of Kettle 2\.10\./);
  assert.deepEqual(JSON.parse(kettle.read(".docmend/site/variables/uses.json")), {
    product: ["docs/index.md"],
    release: ["docs/index.md"],
  });

  kettle.write({ "docs/more.md": lines("# More", "", "First line,", "then {{prodct}}.") });
  const report = await kettle.check();
  assert.equal(report.status, 1);
  assert.deepEqual(places(report), ["docs/more.md:4:1 unknown-variable"]);
  assert.match((await kettle.docmend("explain", "unknown-variable")).stdout, /has no value/);
});

test("a plugin's state does not outlive a run of the library", async () => {
  const { build } = await import(pathToFileURL(join(underTest, "index.js")));
  const kettle = example();
  await build({ root: kettle.root });
  kettle.write({ "docs/index.md": "# {{product}}\n" });
  await build({ root: kettle.root });
  assert.deepEqual(JSON.parse(kettle.read(".docmend/site/variables/uses.json")).release, []);
});

test("a plugin's options are checked against its schema, each at its place", async () => {
  const kettle = example();
  const options = ["values: { release: 2.10 }", "severty: error"].map((line) => `      ${line}`);
  kettle.write({
    "docmend.yml": lines("plugins:", "  - module: ./variables.js", "    options:", ...options),
  });
  const report = await kettle.check();
  assert.equal(report.status, 2);
  assert.deepEqual(places(report), ["docmend.yml:4:26 config", "docmend.yml:5:7 config"]);
  assert.match(report.diagnostics[0].message, /"\.\/variables\.js", options\.values\.release must be text/);
  assert.equal(report.diagnostics[1].help, 'The closest is "severity".');
});

test("plugins load as ESM or CommonJS, from paths and from the project's packages", async () => {
  const body = (word) => `() => ({ checks: [{ rules: [], run: (site, { note }) => note("${word}") }] })`;
  const report = await project({
    ...PAGE,
    "docmend.yml": "plugins: [./a b.mjs, ./plain, ./compiled.cjs, only-import, '@scope/only-require']\n",
    "a b.mjs": `export default async ${body("path")}`,
    "plain.js": `module.exports = ${body("commonjs")}`,
    "compiled.cjs": `exports.__esModule = true; exports.default = ${body("compiled")}`,
    "node_modules/only-import/package.json": '{"type": "module", "exports": {"import": "./main.js"}}',
    "node_modules/only-import/main.js": `export default ${body("import")}`,
    "node_modules/@scope/only-require/package.json": '{"exports": {"require": "./main.js"}}',
    "node_modules/@scope/only-require/main.js": `module.exports = ${body("require")}`,
  }).check();
  assert.deepEqual(report.notes.slice(-5), ["path", "commonjs", "compiled", "import", "require"]);
});

test("every plugin that cannot load is named at its line, all at once", async () => {
  const modules = {
    "object.mjs": "export default {}",
    "throws.mjs": "export default () => { throw new Error('no key') }",
    "shape.mjs": "export default () => ({ writer: [], checks: [{ rules: [], run: 1 }] })",
    "escape.mjs": "export default () => ({ writers: [{ name: '../up', write() {} }] })",
    "remark.mjs": "export default () => (tree) => tree",
    "twice.mjs": "export default () => ({ writers: [{ name: 'w', write() {} }, { name: 'w', write() {} }] })",
  };
  const names = ["./absent.js", "object.mjs", ...Object.keys(modules).map((name) => `./${name}`)];
  const config = lines("plugins:", ...names.map((name) => `  - ${name}`));
  const report = await project({ ...PAGE, ...modules, "docmend.yml": config }).check();
  assert.equal(report.status, 2);
  assert.deepEqual(messages(report), [
    '2 cannot load the plugin "./absent.js": it was not found',
    '3 cannot load the plugin "object.mjs": it was not found',
    '4 cannot load the plugin "./object.mjs": its default export must be a function, but is a mapping',
    '5 cannot load the plugin "./throws.mjs": no key',
    '6 cannot load the plugin "./shape.mjs": result.checks[0].run must be a function, but is the number 1',
    '6 cannot load the plugin "./shape.mjs": result.writer is not a known key',
    '7 cannot load the plugin "./escape.mjs": result.writers[0].name must be a name of lower-case letters, digits, - and _, but is the text "../up"',
    '8 cannot load the plugin "./remark.mjs": it returns a function, as a remark plugin does',
    '9 the plugin "./twice.mjs" adds the writer "w", which "./twice.mjs" has added already',
  ]);
  assert.match(report.diagnostics[1].help, /write "\.\/object\.mjs"/);
});

const language = (doctests) =>
  `{ languages: [{ name: "x", extensions: [], fences: ["x"], doctests: async () => (${doctests}) }] }`;
const FAILURES = {
  "a writer": [
    `{ writers: [{ name: "html", async write() { throw new Error("boom") } }] }`,
    /its writer "html": boom/,
  ],
  "a check": [`{ checks: [{ rules: [], run() { throw "boom" } }] }`, /a check: boom/],
  "a malformed finding": [
    `{ checks: [{ rules: [], run(site, { report }) { report({ rule: "r", message: "m" }) } }] }`,
    /diagnostic\.severity must be "error" or "warning", but is missing/,
  ],
  "a remark plugin": [`{ remark: [() => () => { throw new Error("boom") }] }`, /on docs\/index\.md: boom/],
  "a language without methods": [
    language("{}"),
    /doctests\(\) of its language "x": result\.findBlocks must be a function/,
  ],
  "a language's wrong result": [
    language("{ findBlocks() {}, split() {}, driver() {}, matches() {}, show() {}, correct() {} }"),
    /split\(\) of its language "x": result must be a list, but is missing/,
  ],
};
for (const [part, [plugin, expected]] of Object.entries(FAILURES)) {
  test(`the failure of ${part} is one message that names the plugin`, async () => {
    const { status, stderr } = await project({
      "docs/index.md": lines("```x", "1", "```"),
      "docmend.yml": "plugins: [./bad.mjs]\n",
      "bad.mjs": `export default () => (${plugin})`,
    }).docmend("build");
    assert.equal(status, 1);
    assert.match(stderr, /^error: the plugin "\.\/bad\.mjs" failed in .*\nhelp: .*\n$/);
    assert.match(stderr, expected);
  });
}

test("a remark plugin can add syntax, and its messages become findings", async () => {
  const report = await project({
    "docs/index.md": lines("# Home", "", "Some *text*, ***bold***.", "", "    indented"),
    "docmend.yml": "plugins: [./lint.mjs]\n",
    "lint.mjs": `export default () => ({ remark: [function () {
      this.data("micromarkExtensions", [{ disable: { null: ["codeIndented"] } }]);
      return (tree, file) => {
        file.message("no emphasis", tree.children[1].children[1], "lint:emphasis");
        file.fail(tree.children[2].type, tree.children[2]);
      };
    }] })`,
  }).check();
  assert.deepEqual(places(report), ["docs/index.md:3:6 remark", "docs/index.md:5:5 remark"]);
  assert.deepEqual(messages(report), ["3 no emphasis (emphasis)", "5 paragraph"]);
  assert.deepEqual(
    report.diagnostics.map(({ severity }) => severity),
    ["warning", "error"],
  );
});

test("a plugin's language runs, fails at the right lines, and is fixed", async () => {
  const page = (sum) =>
    lines("> ```calc name=s", "> ? a = 2", "> ```", "", "```calc name=s", "? a + ten", sum, "```");
  const sums = project({
    "docmend.yml": lines("plugins: [./calc/plugin.mjs]", "doctest: { setup: { calc: ten = 10 } }"),
    "docs/index.md": page("11"),
    "sums.calc": "? 1 + 1\r\n\r\n? 2 + 2\r\n4\r\n? say ? x\r\n",
  });
  cpSync(join(import.meta.dirname, "calc"), join(sums.root, "calc"), { recursive: true });
  const before = await sums.check();
  assert.deepEqual(places(before), [
    "docs/index.md:6:1 doctest",
    "sums.calc:1:1 doctest",
    "sums.calc:5:1 doctest",
  ]);
  assert.deepEqual(before.doctests, { passed: 2, failed: 3, skipped: 0 });
  assert.match(JSON.stringify(before.diagnostics[2]), /would be read as a prompt/);

  assert.deepEqual(places(await sums.fix()), ["sums.calc:6:1 doctest"]);
  assert.equal(sums.read("docs/index.md"), page("12"));
  assert.equal(sums.read("sums.calc"), "? 1 + 1\r\n2\r\n\r\n? 2 + 2\r\n4\r\n? say ? x\r\n");

  sums.write({ "docmend.yml": lines("plugins: [./calc/plugin.mjs]", "doctest: { setup: { calk: '' } }") });
  const misspelt = await sums.check();
  assert.deepEqual(places(misspelt), ["docmend.yml:2:21 config"]);
  assert.equal(misspelt.diagnostics[0].help, 'The closest is "calc".');
});
