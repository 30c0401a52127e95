import assert from "node:assert/strict";
import { test } from "node:test";
import { fence, lines, project } from "../support/project.js";
import { checkMarked, jsdoc } from "./support.js";

const manifest = (fields) => JSON.stringify({ name: "box", ...fields });

const SOURCES = {
  "src/index.ts": lines(
    'export { Side, type Size } from "./side.js";',
    'export { Size as Measure } from "./side.js";',
    'export * from "./parts";',
    'export { twice } from "@/parts/twice";',
    'import data from "./data.json";',
    "export const unit: string = data.unit;",
    "export let opened = 0;",
    "export function open(): void { opened++; }",
  ),
  "src/side.ts": lines("export enum Side { Top, Bottom }", "export interface Size { width: number }"),
  "src/parts/index.ts": lines(
    "const tag = (target: any) => { target.tagged = true; };",
    "@tag export class Lid { constructor(readonly width: number) {} }",
    "export namespace Lids { export const count = 2; }",
  ),
  "src/parts/twice.ts": "export const twice = <T>(item: T): T[] => [item, item];",
  "src/data.json": '{ "unit": "dm" }',
  "tsconfig.json": '{ // with a comment\n"compilerOptions": { "paths": { "@/*": ["./src/*"] }, } }',
  "docs/index.md": fence(
    "ts",
    'import { Side, Size, Lid, Lids, twice, unit, open, opened } from "box";',
    "let size: Size = { width: 2 };",
    "enum Own { First = 1 }",
    "[Side.Bottom, Own.First, Lids.count, unit]; // => [1, 1, 2, 'dm']",
    "[new Lid(size.width), (Lid as any).tagged]; // => [{ width: 2 }, true]",
    "twice<number>(1); // => [1, 1]",
    "open();",
    "opened; // => 1",
    'require("box/side").Side.Top; // => 0',
    '(await import("../src/side.js")).Side[0]; // => "Top"',
    '(await import("./src/parts/twice")).twice.name; // => "twice"',
  ),
};

for (const type of ["module", "commonjs"]) {
  test(`TypeScript sources stand in for an unbuilt dist/ in a package of type ${type}`, async () => {
    const exports = {
      ".": { types: "./dist/index.d.ts", default: "./dist/esm/index.js" },
      "./*": "./dist/*.js",
    };
    const { doctests } = await checkMarked({ ...SOURCES, "package.json": manifest({ type, exports }) });
    assert.deepEqual(doctests, { passed: 7, failed: 0, skipped: 0 });
  });
}

test("examples import the package by name, its dependencies, and paths from their file before the root", async () => {
  const { doctests } = await checkMarked({
    "package.json": manifest({ main: "lib/box.js" }),
    "lib/box.js": "module.exports = Object.assign(() => 'box', { ['la' + 'bel']: 'computed' });",
    "node_modules/dep/package.json": '{ "exports": { "import": "./a.mjs", "require": "./b.cjs" } }',
    "node_modules/dep/a.mjs": "export default 'imported';",
    "node_modules/dep/b.cjs": "module.exports = 'required';",
    "where.mjs": "export default 'root';",
    "docs/where.mjs": "export default 'docs';",
    "docmend.yml": "doctest:\n  setup:\n    javascript: import start from './where.mjs'\n",
    "docs/index.md":
      fence(
        "js",
        'import box, { label } from "box";',
        'import dep from "dep";',
        'import where from "./where.mjs";',
        "[box(), label, require('box') === box, require('..') === box]; // => ['box', 'computed', true, true]",
        "[dep, require('dep')]; // => ['imported', 'required']",
        "[where, start]; // => ['docs', 'root']",
        "import.meta.url.endsWith('/docs/index.md'); // => true",
      ) + fence("js", '/*fails*/ import missing from "./missing.js";', "missing; // => 1"),
  });
  assert.equal(doctests.passed, 4);
});

test("a docstring's examples see their module's exports, and the module does not see theirs", async () => {
  const { doctests, diagnostics } = await checkMarked({
    "esm.mjs":
      jsdoc("Text with a fence.", "", "```js", "parseInt('1') // => 'ours'", "```") +
      "export function parseInt() { return 'ours'; }\n" +
      jsdoc(
        "@example <caption>By its own name</caption>",
        "new Crate().size() // => 1",
        "@returns {number} not code",
      ) +
      "export default class Crate {\n" +
      jsdoc("@example", "  const { size } = new Crate();", "  size() // => 1") +
      "  size() { return globalThis.parseInt('1'); }\n}\n",
    "common.cjs": `${jsdoc("@example Halving a number", "half(4) // => 2")}exports.half = (n) => n / 2;\n`,
    "whole.cjs": `${jsdoc("@example", "triple(1) // => 3")}const triple = (n) => n * 3;\nmodule.exports = triple;\n`,
    "to-upper.ts": `${jsdoc("@example Title", "```", "toUpper('a') // => 'A'", "```")}export default (text: string) => text.toUpperCase();\n`,
    "bare.ts": `${jsdoc("@example", "@mark", "class Tin {}", "Tin.marked // => true", "@category Marks")}export const mark = (c: any) => { c.marked = true; };\n`,
    "string.js": "const text = `\n/**\n * @example\n * 1 // => 2\n */`;\n",
  });
  assert.deepEqual([doctests, diagnostics], [{ passed: 7, failed: 0, skipped: 0 }, []]);
});

test("JSX runs with the project's own runtime", async () => {
  const { doctests } = await checkMarked({
    "node_modules/react/package.json": '{ "exports": { "./jsx-runtime": "./runtime.js" } }',
    "node_modules/react/runtime.js": "exports.jsx = (type, props) => ({ type, ...props });",
    "lid.tsx": `${jsdoc("@example", "Lid() // => { type: 'b', children: 'open' }", "(<Lid />).type === Lid // => true")}export const Lid = () => <b>open</b>;`,
  });
  assert.equal(doctests.passed, 2);
});

test("a bare name means the global where the example reaches the export through the set-up code", async () => {
  const { doctests } = await checkMarked({
    "docmend.yml": "doctest: { setup: { javascript: import * as _ from './is-nan.mjs' } }",
    "is-nan.mjs": `${jsdoc("@example", "_.isNaN('a') // => false", "isNaN('a') // => true")}export const isNaN = Number.isNaN;`,
  });
  assert.equal(doctests.passed, 2);
});

test("a module that cannot be parsed or loaded is reported once, and its examples are not lost", async () => {
  const example = jsdoc("@example", "1 // => 1");
  const { diagnostics, doctests } = await project({
    "broken.js": `${example}function (\n${example}`,
    "throws.ts": `${example}throw new Error("no database");\n`,
  }).check();
  assert.deepEqual(
    diagnostics.map(({ file, line }) => `${file}:${line}`),
    ["broken.js:3", "throws.ts:3"],
  );
  assert.match(diagnostics[0].message, /cannot run: SyntaxError/);
  assert.match(diagnostics[1].message, /cannot run: Error: no database/);
  assert.deepEqual(doctests, { passed: 0, failed: 0, skipped: 3 });
});

test("@setup, @example, @repl and @eval blocks run JavaScript", async () => {
  const site = project({
    "package.json": manifest({ exports: "./box.mjs" }),
    "box.mjs": "export const side = 3;",
    "docs/index.md":
      fence("@meta", 'Language = "javascript"') +
      fence("@setup box", 'import { side } from "box";') +
      fence("@example box", 'console.log("printed");', "({ side })") +
      fence("@example box", "({ toHTML: () => '<b>side ' + side + '</b>' })") +
      fence("@repl box", "const area = side ** 2", "[area, 'dm']") +
      fence("@eval", "'*' + 'made' + '*'"),
  });
  assert.deepEqual((await site.build()).diagnostics, []);
  const html = site.read(".docmend/site/index.html");
  const text = html.replace(/<[^>]*>/g, "").replace(/&#(x27|39);/g, "'");
  for (const shown of ["{ side: 3 }", "[ 9, 'dm' ]"]) assert.ok(text.includes(shown), shown);
  assert.match(html, /<b>side 3<\/b>[\s\S]*<em>made<\/em>/);
});

test("an unused import of a type is dropped, as TypeScript drops it, and a used name must exist", async () => {
  await checkMarked({
    "package.json": manifest({ type: "module", exports: "./box.ts" }),
    "box.ts": "export type Size = number;\nexport const side: Size = 2;\n",
    "README.md":
      fence("ts", 'import { side, Size } from "box";', "const n: number = side; // => 2") +
      fence(
        "ts",
        'import { Lid } from "box"; /*fails*/',
        "const n: number = Lid.size;",
        "// => a number",
        "n; // => 2",
      ),
  });
});

test("a linter's comment does not part a doc comment from its definition", async () => {
  const source = `${jsdoc("@example", `side${" + 0".repeat(40)}; // => 3`)}// biome-ignore lint: why\nexport const side = 2;\n`;
  const { diagnostics } = await project({ "box.mjs": source }).check();
  assert.match(diagnostics[0].message, /in the docstring of side /);
});
