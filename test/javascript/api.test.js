import assert from "node:assert/strict";
import { test } from "node:test";
import { remark } from "remark";
import { openProject } from "#src/commands/open-project.js";
import { javascript } from "#src/languages/javascript/index.js";
import { Collector } from "#src/text/diagnostics/collector.js";
import { fence, lines, places, project } from "../support/project.js";
import { jsdoc } from "./support.js";

async function read(files) {
  const { root } = project(files);
  const { config, sources, files: found } = await openProject({ root, env: {} }, new Collector());
  const diagnostics = [];
  const sourceFiles = await Promise.all(found.code.map((path) => sources.read(path)));
  const report = (diagnostic) => diagnostics.push(diagnostic);
  const api = await javascript.api({ config, sources, rootPath: "", files: sourceFiles, report, note() {} });
  const names = (query, scope) => {
    const lookup = api.lookup(query, scope);
    return lookup.found?.map(({ name }) => name).join() ?? lookup.missing ?? "unknown";
  };
  const outline = (docstrings = api.docstrings) =>
    docstrings.map(
      ({ name, kind, label, signatures }) => `${label ?? kind} ${name}: ${signatures.join(" / ")}`,
    );
  return { api, names, outline, diagnostics };
}

const BOX = {
  "package.json": JSON.stringify({
    name: "box",
    exports: { ".": "./dist/index.js", "./lids": "./dist/lids.js" },
  }),
  "src/index.ts": lines(
    "/** Boxes.\n * @packageDocumentation */",
    'export { Crate as Box, volume } from "./crate.js";',
    'export * as units from "./units";',
    'export { default as pack } from "./pack.js";',
    'export { Readable } from "node:stream";',
  ),
  "src/crate.ts": lines(
    "/** Has a size. */ interface Sized {\n  /** The size. */\n  size(): number;\n  other?: string; // a remark\n}",
    "/** A crate. */\n// a linter's comment\n@sealed\nexport class Crate<T> implements Sized {",
    "  constructor(/** Its width. */ readonly width: number, depth = 1) {}",
    "  /** The lid. */ get lid(): string { return ''; }",
    "  set lid(value: string) {}",
    "  /** Makes one. */ static async of<T>(...items: T[]): Promise<Crate<T>> {}",
    "  /** Of this one. */ of = (item: T): void => {};",
    "  /** The size. */ size() { return 1; }",
    "  #hidden = 1;",
    "  /** Secret. */ private key = 1;",
    "  /** For tests.\n   * @internal */ reset() {}",
    "}",
    "/** Of a cube. */ export function volume(side: number): number;",
    "/** Of a crate. */ export function volume(crate: Crate<any>): number;",
    "export function volume(crates: Crate<any>[]): number;",
    "export function volume(what: any) { return 0; }",
    "/** Not public. */ export const helper = 1;",
    "export function bare() {}",
    "/** A tin. */ class Tin extends Crate<number> implements Sized { size() { return 2; } }",
  ),
  "src/units.ts": lines(
    "/** A unit. */ export enum Unit { /** Short. */ Cm = 1, Dm }",
    "/** A pair. */ export type Pair<T> = [T, T];",
    "/** Sums. */ export namespace sums { /** Adds. */ export const add = (a: number) => a; }",
    "/** Not public either. */ const helper = 2;",
  ),
  "src/pack.ts": "/** Packs. */ export default function (items: string[]) {}",
  "src/lids.ts": "/** Of a lid. */ export const volume = 0;",
};

test("definitions get their public names, kinds and signatures", async () => {
  const { api, outline } = await read(BOX);
  assert.deepEqual(outline(api.membersOf("box").filter(({ exported }) => exported)), [
    "module box: ",
    "class Box: class Box<T> implements Sized / new Box(width: number, depth = 1)",
    "property Box.width: readonly width: number",
    "property Box.lid: get lid(): string / set lid(value: string)",
    "method Box.of: static async of<T>(...items: T[]): Promise<Crate<T>>",
    "method Box#of: of(item: T): void",
    "method Box.size: size()",
    "function volume: function volume(side: number): number",
    "function volume: function volume(crate: Crate<any>): number / function volume(crates: Crate<any>[]): number",
    "enum units.Unit: enum Unit { Cm = 1, Dm }",
    "enum member units.Unit.Cm: Cm = 1",
    "type units.Pair: type Pair<T> = [T, T]",
    "namespace units.sums: namespace sums",
    "function units.sums.add: function add(a: number)",
    "function pack: function pack(items: string[])",
  ]);
  assert.deepEqual(api.membersOf("src/index.ts"), api.membersOf("box"));
  assert.deepEqual(outline(api.membersOf("box/lids")), ["constant box/lids.volume: const volume = 0"]);
  assert.equal(api.membersOf("tin"), undefined);
  assert.match(api.lookup("Tin").found[0].signatures[0], /^class Tin .* \{\n {2}size\(\);\n\}$/);
  assert.deepEqual(api.lookup("Sized").found[0].signatures, [
    "interface Sized {\n  size(): number;\n  other?: string;\n}",
  ]);
});

test("a name is found in each of its spellings", async () => {
  const { names } = await read(BOX);
  const lid = [
    "Box.lid",
    "Box#lid",
    "Box.prototype.lid",
    "box.Box.lid",
    "box#Box.lid",
    "module:box~Box#lid",
    "src/crate.ts#Crate.lid",
    "Crate.lid",
  ];
  for (const query of lid) assert.equal(names(query), "Box.lid", query);
  const answers = {
    "volume()": "volume,volume",
    "box/lids.volume": "box/lids.volume",
    "Box.of": "Box.of",
    "Box#of": "Box#of",
    "Tin.size": "Box.size",
    "Tin.lid": "Box.lid",
    "Box.reset": "Box.reset",
    "units.sums.add": "units.sums.add",
    "src/units.ts.helper": "src/units.helper",
    box: "box",
    bare: "undocumented",
    Readable: "unknown",
    "Box.hinge": "undefined",
  };
  for (const [query, answer] of Object.entries(answers)) assert.equal(names(query), answer, query);
  assert.equal(names("volume", "box/lids"), "box/lids.volume");
});

test("CommonJS exports and JSDoc's types are read", async () => {
  const { api, outline } = await read({
    "package.json": '{ "name": "tin" }',
    "index.js": lines(
      'const { seal } = require("./seal");',
      jsdoc("@typedef {Object} Size", "@property {number} width"),
      jsdoc("A tin.", "@class", "@param {Size} size", "@param {string=} label"),
      "function Tin(size, label) {}",
      jsdoc("Opens.", "@param {...*} tools", "@returns {boolean}"),
      "Tin.prototype.open = function (...tools) {};",
      jsdoc("Made by a call.", "@param {number} [times=2] - How often."),
      "var shake = memoize(function () {});",
      'module.exports = { Tin, close: seal, shake, ...require("./more"), /** Inline. */ dent(depth) {} };',
    ),
    "seal.js": "/** Seals. */ exports.seal = (tin) => tin;",
    "more.js": "/** Lifts.\n * @type {number} */ module.exports.lift = 3;",
  });
  assert.deepEqual(outline(api.membersOf("tin")), [
    "type Size: type Size = Object",
    "class Tin: function Tin(size: Size, label?: string)",
    "method Tin.open: open(...tools: any[]): boolean",
    "function shake: function shake(times?: number)",
    "function dent: function dent(depth)",
    "function close: function close(tin)",
    "constant lift: const lift: number = 3",
  ]);
  assert.ok(api.docstrings.every(({ exported }) => exported));
});

test("a declaration file documents its module, and types may be imported in comments", async () => {
  const { api, names } = await read({
    "package.json": '{ "name": "tin", "exports": "./index.js" }',
    "index.js": "export function seal() {}\n/** Dents. */ export function dent() {}",
    "index.d.ts": "/** Seals. */ export function seal(): void;",
    "use.js": lines(
      "/** @import { Lid as Cap } from 'lids' */",
      "/** @typedef {import('./index.js').seal} Sealer */",
    ),
  });
  assert.deepEqual(
    api.docstrings.map(({ name, module, exported }) => [name, module, exported]),
    [
      ["seal", "tin", true],
      ["dent", "tin", true],
    ],
  );
  assert.deepEqual([names("Cap", "use.js"), names("Sealer", "use.js")], ["unknown", "seal"]);
});

test("tags become sections, and inline tags links", async () => {
  const { api } = await read({
    "box.ts": `${jsdoc(
      "Fills a {@link Box | crate}!{@link https://example.org/a_b_c the manual} `{@link kept}`",
      "@category Boxes",
      "@example <caption>Half</caption>",
      "fill(0.5)",
      "@param {number} [level=1] - How *full*,",
      "  at most 1.",
      "@returns The rest.",
      "@throws {RangeError} If it spills.",
      "@see Box",
    )}export function fill(level) {}\n/** A box. @deprecated Use a tin. */ export class Box {}`,
  });
  assert.equal(
    remark().stringify(await api.lookup("fill").found[0].parse()),
    lines(
      "Fills a [crate](<@ref box.ts.Box>)\\![the manual](https://example.org/a_b_c) `{@link kept}`\n",
      "#### Parameters\n\n* **`level`** (`number`, default `1`) – How *full*,\n  at most 1.\n",
      "#### Returns\n\nThe rest.\n",
      "#### Throws\n\n`RangeError` – If it spills.\n",
      "#### Example\n\nHalf\n\n```ts\nfill(0.5)\n```\n",
      "#### See also\n\n* [`Box`](<@ref box.ts.Box>)",
    ),
  );
  const [notice] = (await api.lookup("Box").found[0].parse()).children;
  assert.deepEqual([notice.title, notice.children[0].children[0].value], ["Deprecated", "Use a tin."]);
});

test("a link to nothing is an error at its own line and column, and no other link is", async () => {
  const site = project({
    "docs/index.md": fence("@autodocs", 'Modules = ["src/box.ts"]', "Private = false"),
    "src/box.ts": [
      'import { Readable } from "node:stream";',
      "/** A {@link Readable}, a {@link Promise}, an {@link HTMLElement}, a {@link hidden}. */",
      "export class Box {",
      "  /**",
      "   * After {@link open}, with {@link force}.",
      "   * @param force - Unlike {@link Box.opne}.",
      "   */",
      "  close(force: boolean) {}",
      "  /** Opens. */ open() {}",
      "}",
      "function hidden() {}",
    ].join("\r\n"),
  });
  const report = await site.build();
  assert.deepEqual(places(report), ["src/box.ts:6:28 reference"]);
  assert.match(report.diagnostics[0].help, /Box\.open/);
  site.write({ "src/box.ts": site.read("src/box.ts").replace("opne", "open") });
  await site.build();
  assert.match(site.read(".docmend/site/index.html"), /After <a href="[^"]*#Box\.open"/);
});

test("a syntax error loses no docstring in silence", async () => {
  const { outline, diagnostics } = await read({
    "box.js": lines(
      "/** A box. */",
      "export class Box {",
      "  /** Opens. */",
      "  open() { ) }",
      "}",
      "/** One. */",
      "export const unit = 1;",
    ),
  });
  assert.deepEqual(
    outline().map((line) => line.split(":")[0]),
    ["class Box", "method Box.open", "constant unit"],
  );
  assert.deepEqual(places({ diagnostics }), ["box.js:4:12 unreadable"]);
});
