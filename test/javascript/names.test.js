import assert from "node:assert/strict";
import { test } from "node:test";
import { fence, lines, project } from "../support/project.js";
import { checkMarked, jsdoc, page, reasonsOf } from "./support.js";

const manifest = (fields) => JSON.stringify({ name: "tea-kettle", type: "module", ...fields });

test("an example has the names that its reader assumes", async () => {
  const { doctests } = await checkMarked({
    "package.json": manifest({
      exports: { ".": "./dist/index.js", "./compat": "./dist/compat/index.js", "./lids": "./dist/lids.js" },
    }),
    "src/index.js": lines(
      "export const cups = (litres) => litres * 4;",
      "export const toString = () => 'ours';",
      "export const isNaN = () => 'ours';",
      "export { default as Pot } from './pot.js';",
    ),
    "src/lids.js": "export const shut = () => 'shut';",
    "src/compat/index.js": "export const cups = () => 'compat';",
    "src/compat/old.js": `${jsdoc("@example", "cups(1); // => 'compat'")}export const old = 1;`,
    "src/pot.js":
      jsdoc("@example", "[new Pot().size, toString.call([])]; // => [2, '[object Array]']") +
      "export default class Pot { size = 2 }\n" +
      jsdoc("@example", "Pot.pour(); // => 'poured'") +
      "export const pour = () => 'poured';\n" +
      jsdoc(
        "@example",
        "[cups(1), Tea.cups(1), perCup(1), teaKettle.cups(1), _.cups(1)]; // => [4, 4, 4, 4, 4]",
        "[shut(), toString(), isNaN(1)]; // => ['shut', 'ours', false]",
        "path.basename('a/b'); // => 'b'",
        "[1].map((cups) => cups); // => [1]",
      ) +
      "export const spout = 1;\n",
    "docs/index.md": fence("js", "/*fails*/ path.length; // => 3"),
    "README.md": fence(
      "js",
      "import * as Tea from 'tea-kettle';",
      "const { cups: perCup } = require('tea-kettle');",
      "...",
    ),
  });
  assert.equal(doctests.passed, 7);
});

test("the blocks of a page share their names, and may declare one again", async () => {
  const report = await checkMarked({
    "package.json": manifest({ exports: "./index.js" }),
    "index.js": "export const cups = (litres) => litres * 4;",
    "README.md": [
      fence(
        "js",
        "import { cups as count } from 'tea-kettle';",
        "const size = 1;",
        "const twice = () => later * 2;",
      ),
      fence("js", "count(size); // => 4"),
      fence("js", "const size = 2;", "let later = 3;", "[count(size), twice()]; // => [8, 6]"),
      fence("js name=apart", "[count(1), typeof size]; // => [4, 'undefined']"),
      fence("js", "const size = JSON.parse('{');"),
      fence("js", "size; // 3"),
    ].join(""),
  });
  assert.equal(report.doctests.passed, 3);
  assert.equal(report.unchecked.length, 1, "an old value does not stand in for one that could not be made");
});

test("a name that the package lacks is reported, even in an inferred example, and an unknown one is not", async () => {
  const { diagnostics } = await checkMarked({
    "package.json": JSON.stringify({ name: "kettle", exports: { ".": "./index.js", "./*": "./*.js" } }),
    "index.js": "exports.cups = (litres) => litres * 4;",
    "docs/import.md": fence("js", "import { mugs } from 'kettle'; /*fails*/", "mugs(1); // 4"),
    "docs/member.md": fence("js", "const K = require('kettle');", "/*fails*/ K.mugs(1); // 4"),
    "docs/part.md": fence("js", "import { shut } from 'kettle/lids'; /*fails*/", "shut(); // 4"),
    "docs/require.md": fence("js", "const { mugs } = require('kettle');", "/*fails*/ mugs(1); // 4"),
    "docs/unknown.md": fence("js", "cups(yourLitres); // 4"),
  });
  assert.deepEqual(
    diagnostics.map(({ help }) => /has no (\S+)\./.exec(help)[1]),
    ["mugs", "mugs", "kettle/lids", "mugs"],
  );
});

test("a package that is not installed is one finding, which says how to install it", async () => {
  const { diagnostics, doctests } = await project({
    "package.json": manifest({ exports: "./index.js", dependencies: { "@tea/leaves": "1" } }),
    "pnpm-lock.yaml": "",
    "index.js": `import "@tea/leaves/green";\n${jsdoc("@example", "cups; // => 4")}export const cups = 4;`,
    "README.md": fence("js", "cups; // => 4") + fence("js", "require('@tea/leaves').count; // => 1"),
  }).check();
  assert.deepEqual(
    diagnostics.map(({ message, help }) => [message, help]),
    [["examples need the package @tea/leaves, which is not installed", "Run `pnpm install` before docmend."]],
  );
  assert.deepEqual(doctests, { passed: 0, failed: 0, skipped: 3 });
});

test("the packages of a workspace import each other's source, with no install and no build", async () => {
  const member = (name, more) => manifest({ name, exports: "./dist/index.js", ...more });
  const { doctests } = await checkMarked({
    "package.json": JSON.stringify({ private: true, workspaces: ["packages/**", "!packages/old"] }),
    "packages/core/package.json": member("@tea/core"),
    "packages/core/tsconfig.json":
      '{ "extends": "@absent/base", "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }',
    "packages/core/src/index.ts": "export { perLitre } from '~/units';",
    "packages/core/src/units.ts": "export const perLitre: number = 4;",
    "packages/more/cups/package.json": member("@tea/cups"),
    "packages/more/cups/src/index.ts":
      "import { perLitre } from '@tea/core';\nexport const cups = (n: number) => n * perLitre;",
    "packages/old/package.json": member("@tea/core"),
    "packages/old/src/index.ts": "export const perLitre = 0;",
    "README.md": fence("js", "import { cups } from '@tea/cups';", "cups(2); // => 8"),
  });
  assert.equal(doctests.passed, 1);
});

test("what needs a browser, a bundler or a build is unchecked", async () => {
  const report = await checkMarked({
    "package.json": manifest({ exports: { ".": "./dist/index.js", "./wasm": "./dist/wasm.js" } }),
    "src/index.js": "export const title = () => document.title;\nexport const isDebug = () => __DEV__;",
    "lid.css": "",
    "README.md": [
      fence("js", "title(); // => 'Tea'"),
      fence("js", "isDebug(); // => false"),
      fence("js", "import lid from './lid.css';", "lid.open; // => 'a1'"),
      fence("js", "import { boil } from 'tea-kettle/wasm';", "boil(); // => 100"),
    ].join(""),
  });
  assert.deepEqual(reasonsOf(report), [
    "seems to need a browser, since it uses `document`",
    "seems to need a bundler, which would define `__DEV__`",
    "needs a bundler to import a .css file",
    "needs a build, since no source was found for tea-kettle/wasm",
  ]);
});

test("an unbuilt package is found behind mod.ts or a file named as its class, and exports no `undefined`", async () => {
  for (const entry of ["src/mod.ts", "src/Kettle.js"]) {
    const { doctests } = await checkMarked({
      "package.json": '{ "name": "kettle", "main": "dist/kettle.js", "type": "module" }',
      [entry]: "export const cups = (litres) => litres * 4;",
      "src/_isPot.js": `${jsdoc("@example", "_isPot([]) // => true")}export default Array.isArray;`,
      "src/schemas.js": `${jsdoc("@example", "typeof undefined // => 'undefined'")}const none = () => {};\nexport { none as undefined };`,
      ...page("_.cups(2) // => 8"),
    });
    assert.equal(doctests.passed, 3);
  }
});

test("an installed package is imported as a bundler would import it", async () => {
  const { doctests } = await checkMarked({
    "package.json": '{ "name": "kettle", "main": "index.ts", "type": "module" }',
    "index.ts": 'export { default as shout } from "tools/fp/upper";',
    "node_modules/tools/package.json": '{ "name": "tools" }',
    "node_modules/tools/index.js": 'module.exports = Object.fromEntries([["twice", (n) => n * 2]]);',
    "node_modules/tools/fp/upper.js": "module.exports = (text) => text.toUpperCase();",
    ...page(`import upper from "tools/fp/upper"
import { twice } from "tools"
upper("a") // => "A"
twice(2) // => 4
shout("a") // => "A"`),
  });
  assert.equal(doctests.passed, 3);
});

test("a declaration from an unknown name leaves unchecked only the results that need it", async () => {
  const report = await checkMarked(
    page(
      "const order = loadOrder();\norder.cups; // 2\nMath.max(1, 2); // 2\n/*fails*/ Math.max(1, 2); // 3",
    ),
  );
  assert.deepEqual(reasonsOf(report), ["uses loadOrder, which nothing defines"]);
});
