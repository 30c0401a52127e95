import assert from "node:assert/strict";
import { test } from "node:test";
import { fence, lines, places, project } from "../support/project.js";
import { assertFixes, jsdoc } from "./support.js";

/** Many pairs as one block, since each block costs a process. */
const together = (pairs) => [0, 1].map((side) => pairs.map((pair) => pair[side]).join("\n"));
const result = (code, before, after) => [`${code} // => ${before}`, `${code} // => ${after}`];

test("a fix keeps the author's quotes, spacing and remark", async () => {
  await assertFixes([
    together([
      result("'b'", '"a"', '"b"'),
      result('"b"', "'a'", "'b'"),
      result(`"it's"`, "'a'", `"it's"`),
      result("[1, 2]", "[ 1 ]", "[ 1, 2 ]"),
      result("[1, 2]", "[1]", "[1, 2]"),
      result("({ a: 'b' })", '{"a": 1}', '{"a": "b"}'),
      result("[1, 2, 3, 4, 5, 6, 7, 8]", "[]", "[1, 2, 3, 4, 5, 6, 7, 8]"),
      result("4", "3 (for now)", "4 (for now)"),
      result("4", "3, the number of sides", "4, the number of sides"),
      result("'b'", "'a' // a remark", "'b' // a remark"),
      result("4", "3;", "4;"),
      result("'24 litres'", "20 litres", "24 litres"),
      result("'a random word'", "Hello", "'a random word'"),
      result("console.log('up', 2)", "up 1", "up 2"),
      result("new Date(2014, 8, 3)", "Tue Sep 02 2014 00:00:00", "Wed Sep 03 2014 00:00:00"),
      ["7 // =>", "7 // => 7"],
      ["7 // => 1\n;[8] // => 1", "7 // => 7\n;[8] // => [8]"],
      [
        "console.log('a')\nconsole.log('b')\n// => a\n// => x",
        "console.log('a')\nconsole.log('b')\n// => a\n// => b",
      ],
      ["console.log('a')\nconsole.log('b') // => x", "console.log('a')\nconsole.log('b') // => b"],
    ]),
  ]);
});

test("a fix grows and shrinks results of several lines", async () => {
  const long = "x".repeat(40);
  await assertFixes([
    together([
      ["[1]\n// => [\n//   2,\n//   3\n// ] (sorted)", "[1]\n// => [\n//   1\n// ] (sorted)"],
      [
        `if (true) {\n  [0, 0].fill('${long}') // => []\n}`,
        `if (true) {\n  [0, 0].fill('${long}') // => [\n  //   '${long}',\n  //   '${long}'\n  // ]\n}`,
      ],
      ["console.log('a\\n\\n b') // => a", "console.log('a\\n\\n b') // => a\n//\n//     b"],
      ["console.log('a\\nb')\n// => x\n// y\n", "console.log('a\\nb')\n// => a\n//    b\n"],
    ]),
    ["> 1 + 1\n> 'a'\n\"b\"  // a remark\n> void 0\n1", "> 1 + 1\n2\n> 'a'\n\"a\"  // a remark\n> void 0"],
    ["console.log('a\\n\\nb')\n// output", "console.log('a\\n\\nb')\n// output\n// a\n//\n// b"],
    ["console.log('a')\n// output\nb\nc", "console.log('a')\n// output\na"],
  ]);
});

test("a change of kind is written only on request", async () => {
  await assertFixes(
    [
      ["new Array(-1) // => []", "new Array(-1) // throws RangeError: Invalid array length"],
      ["7 // throws TypeError", "7 // => 7"],
      ["null.a // throws RangeError", "null.a // throws TypeError"],
      ["BigInt(0.5) //=> TypeError (a remark)", "BigInt(0.5) //=> RangeError (a remark)"],
      ["> new Array(-1)\n[]", "> new Array(-1)\nUncaught RangeError: Invalid array length"],
    ],
    { args: ["--accept-errors"] },
  );
});

test("a fix cannot close the comment that holds it", async () => {
  const code = "'*'.concat('/')";
  await assertFixes(
    [
      [`/** @example ${code} // => 'a' */`, `/** @example ${code} // => '*\\/' */`],
      [jsdoc("@example", `> console.log(${code})`), jsdoc("@example", `> console.log(${code})`, "*\\/")],
      [
        "/** @example console.log('a\\nb') // => c */",
        "/** @example console.log('a\\nb') // => a\n * //    b */",
      ],
    ],
    { path: "box.js", wrap: (text) => `${text}\n` },
  );
});

test("a missing `await` gets no fix", async () => {
  const { diagnostics } = await project({ "README.md": fence("js", "Promise.resolve(1) // => 1") }).check();
  assert.equal(diagnostics[0].fix, undefined);
  assert.match(diagnostics[0].help, /await/);
});

test("a decorator inside an example is code, not a tag (R20)", async () => {
  const file = (name) =>
    jsdoc(
      "@example",
      "",
      "```ts",
      "const keep = (c: any) => c;",
      "@keep",
      "class Tin {}",
      "Tin.name",
      `// => '${name}'`,
      "```",
    ) + lines("export const unit = 1;");
  const site = project({ "r20.ts": file("Can") });
  assert.deepEqual(places(await site.check()), ["r20.ts:8:4 doctest"]);
  assert.equal((await site.fix()).status, 0);
  assert.equal(site.read("r20.ts"), file("Tin"));
  assert.deepEqual((await site.fix()).doctests, { passed: 1, failed: 0, skipped: 0 });
  assert.equal(site.read("r20.ts"), file("Tin"));
});
