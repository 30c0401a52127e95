// The ways in which authors state a result. Each is judged when right, reported when stale, and restored by a fix.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fence, project } from "../support/project.js";
import { jsdoc, page, reasonsOf } from "./support.js";

const CHOICE = /«(.*?)¦(.*?)»/g;
const blocksOf = (text) => text.trim().split("\n---\n");

/** In each block, `«right¦stale»` marks the one place that is spoiled. */
async function assertRestored(text, { path = "README.md", wrap = (code) => fence("ts", code) } = {}) {
  const blocks = blocksOf(text);
  const marked = blocks.map(wrap).join("");
  const [right, stale] = ["$1", "$2"].map((choice) => marked.replace(CHOICE, choice));
  const site = project({ [path]: right });
  const before = await site.check();
  assert.deepEqual([before.diagnostics, before.unchecked], [[], []]);

  site.write({ [path]: stale });
  const { diagnostics, unchecked } = await site.check();
  const covers = (line) => diagnostics.some((each) => each.line <= line && line <= each.endLine);
  const missed = marked.split("\n").filter((line, at) => line.includes("«") && !covers(at + 1));
  assert.deepEqual([missed, unchecked, diagnostics.length], [[], [], blocks.length]);
  await site.fix();
  assert.equal(site.read(path), right);
  return diagnostics;
}

const LABELS = `
2 + 5; // «7¦8»
---
2 + 5;
// «7¦8»
---
2 + 5; // Returns: «7¦8»
---
2 + 5; // returns «7¦8».
---
2 + 5; // Result: «7¦8» (the sum)
---
console.log(2 + 5); // Output: «7¦8»
---
console.log(2 + 5);
// Expected output: «7¦8»
---
const n = 2 + 5; // n will be «7¦8»
---
let m = 2;
m += 5;
// m is now «7¦8»
---
2 + 5; // -> «7¦8»
---
2 + 5; // → «7¦8»
---
2 + 5; // ==> «7¦8»
---
2 + 5; //> «7¦8»
---
2 + 5; // = «7¦8»
---
2 + 5; // ✅ «7¦8»
---
2 + 5; // should be «7¦8»
---
2 + 5; // => returns «7¦8»
---
2 + 5; // «7¦8» [!code highlight]
---
typeof 7; // «number¦string»
---
"a b".split(" "); // [a, «b¦c»]
---
Object.freeze({ a: 1, [Symbol("note")]: 2 }); // { a: «1¦2» }
---
2 + 5; // 반환값: «7¦8»
---
2 + 5; // 結果: «7¦8»（合計）
---
2 + 5; // \`«7¦8»\`
---
// Returns «7¦8»
Math.max(2, 7);
---
const few = [2, 7];
// Returns «7¦8»
Math.max(...few);
---
2 + 5; // 2 + 5 = «7¦8»
---
"tea".toUpperCase(); // "«TEA¦Tea»"
---
[1, 2].includes(3); // «false¦true», since it has no 3
---
[1].at(3); // «undefined¦1»
---
Number("tea"); // «NaN¦0»
---
10 / 3; // «3.33¦3.35»
---
Object.fromEntries([["lid", [1, 2]]]);
// {
//   lid: [1, «2¦3»], // both sides
// }
---
const list = [1];
list.push(2); // [1, «2¦3»]
---
await Promise.resolve([1]); // [«1¦2»]
---
Promise.resolve("tea"); // resolves to '«tea¦milk»'
---
new Array(-1); // RangeError: «Invalid array length¦Too short»
`;

test("a result in a plain or labelled comment is a warning when stale, and a fix keeps the label", async () => {
  const diagnostics = await assertRestored(LABELS);
  assert.deepEqual(new Set(diagnostics.map(({ severity }) => severity)), new Set(["warning"]));
});

test("the same comments are read in a doc comment, in a fence without a tag", async () => {
  await assertRestored(LABELS, {
    path: "src/a.ts",
    wrap: (code) => jsdoc("```", ...code.split("\n"), "```"),
  });
});

test("block comments and calls of assert and expect state results", async () => {
  await assertRestored(`
2 + 5; /* => «7¦8» */
---
Object.assign({ a: 1 }, { b: 2 });
/* => {
  a: 1,
  b: «2¦3»
} */
---
assert.equal(2 + 5, «7¦8»);
---
console.assert(2 + 5 === «7¦8»);
---
import { deepStrictEqual } from "node:assert";
deepStrictEqual("a b".split(" "), ["a", "«b¦c»"]);
---
import { expect } from "vitest";
expect([1, 2].map(String)).toEqual(['1', '«2¦3»']);
---
expect("tea").toHaveLength(«3¦4»);
---
expect(2 + 5).to.equal(«7¦8»);
---
await expect(Promise.resolve(7)).resolves.toBe(«7¦8»);
`);
});

test("a comment may be about the value of a statement, what it prints, or both", async () => {
  await assertRestored(`
function twice(n) { console.log("doubling", n); return n * 2; }
console.log(twice(4)); // «8¦9»
---
console.log(twice(4)); // 'doubling 4', «8¦9»
---
twice(4); // 'doubling «4¦5»'
---
twice(4); // «8¦9»
---
twice(4); // Logs "doubling «4¦5»" and returns 8
---
[1, 2].map((n) => { console.log(n); return n * 3; }); // => [3, «6¦7»]
---
console.log("sum:", 2 + 5); // «7¦8»
---
console.log("sum:", 2 + 5); // sum: «7¦8»
---
console.log("sides:", { top: [1, 2] }); // sides: {top: [1,«2¦3»]}
---
Object.entries({ a: 1, b: 2 }).forEach(([key, n]) => console.log(key, n));
// Output: 'a' 1, 'b' «2¦3» (in that order)
---
["a", "b"].forEach((each) => console.log(each));
// Logs 'a', then '«b¦c»'.
---
console.log("up");
console.log("down");
// up
// «down¦left»
---
for (const n of [1, 2]) console.log(n * 4);
// 4
// «8¦9»
---
for (const n of [1, 2]) {
  console.log(n * 4); // 4, «8¦9»
}
---
console.log(\`\${2 * 4}!\`); // «8¦9»!
---
[123].map((n) => n.toString(2));
// => [(123).toString(2)]
// => ['«1111011¦1111010»']
`);
});

test("an instance may be written as its variant, as its string, or by its class", async () => {
  await assertRestored(`
class Ok { constructor(value) { this.value = value; } }
class Version { major = 1; toString() { return "1.0.0"; } }
class Task { #n = 4; toString() { return "Task.Resolved(" + this.#n + ")"; } }
class MaybeImpl { constructor(...repr) { this.repr = repr; } }
new Ok([2, "three"]); // Ok([«2¦3», 'three'])
---
[new MaybeImpl("Just", 1), new MaybeImpl("Nothing")]; // => [Just(«1¦2»), Nothing]
---
Object.freeze({ _tag: "Some", value: 1 }); // Some(«1¦2»)
---
new Version(); // '«1.0.0¦1.0.1»'
---
new URL("a", "https://example.org"); // => "https://example.org/«a¦b»"
---
console.log(new Task()); // \`Resolved(«4¦5»)\`
---
Array.of(new RangeError("no lid"), 1); // [RangeError, «1¦2»]
---
Array.of(new RangeError("no lid")); // [new RangeError('no «lid¦cup»')]
---
Array.of(Symbol("a"), 1); // [Symbol('a'), «1¦2»]
`);
});

test("what is right in the author's own spelling passes", async () => {
  const { diagnostics, unchecked, doctests } = await project(
    page(
      ...blocksOf(String.raw`
"it's" // => 'it's'
"\\[a\\]" // '\[a\]'
"é".normalize("NFD") // 'é'
1 < 2 // => true（小さい）
console.log('Err("no")') // "Err("no")"
console.error(new Error("no lid")) // 'no lid'
"1\u202f000" // => '1 000'
RegExp("[^/]") // => /[^\/]/
[1, 2].reduce((a, b) => a - b) // => 1 - 2 = -1
Array.of([1], [2])
// => [
//   [1]
//   [2]
// ]
undefined.lid // TypeError: can't access property "lid" of undefined
---
console.log(1, "a")
// Output:
// 1 'a'`),
    ),
  ).check();
  assert.deepEqual([diagnostics, unchecked, doctests.passed], [[], [], 12]);
});

test("a comment that is no value of its statement states nothing, and is not even counted", async () => {
  const { diagnostics, doctests } = await project(
    page(`
const size = 10 * 1024; // 10 KB
Math.max(1, 2); // 1. Add a size
Math.max(1, 2); // 2nd argument wins
const limit = 5; // 6
Math.max(1, 2); // TODO: 3
Math.max(1, 2); // O(n)
Math.max(1, 2); // [optional argument]
Math.max(1, 2); // 50% of the time
Math.max(1, 2); // Returns the larger
Math.max(1, 2); // true if it is larger
Math.max(1, 2); // eslint-disable-line
// 3 steps follow
Math.max(1, 2);
`),
  ).check();
  assert.deepEqual([diagnostics, doctests], [[], { passed: 0, failed: 0, skipped: 0 }]);
});

test("a result that is only described, or is one of many, is unchecked", async () => {
  const report = await project(
    page(
      `new Map([["a", 1]]) // Result: Map with 'a' entries`,
      "[1, 2] // => 上記と同じ結果",
      "console.log(Math.PI) // e.g., 2.718",
      "[1, 2].toReversed() // Returns: [1, 2] (example)",
      "Object.freeze({ _tag: 'Some', value() {} }) // Some((a: number) => a)",
      "[1, 2].forEach((n) => console.log(n));\n// Logs `1` then `2`, and returns `undefined`.",
      "Object.freeze({ lid: 1, size: 2 }) // { lid, size }",
      "new Date(2020, 0, 1).getTimezoneOffset() // => 300",
      "new Date(0).toString() // => 'Wed Dec 31 1969 16:00:00 GMT-0800 (PST)'",
      "[new Date().toISOString()] // => ['2017-09-14T04:07:11.532Z']",
      "Math.random() // Returns: 0.123 (between 0 and 1)",
      "const timer = setTimeout(console.log, 9000, 'a') // => 'a' will be logged after 9 seconds",
      "console.log(1)\nif (true) console.log(2)\nconsole.log(3)\n\n// This will print\n// 1 (first)\n// 2 (next)\n// 3 (last)",
    ),
  ).check();
  assert.deepEqual(report.diagnostics, []);
  assert.deepEqual(reasonsOf(report), [
    ...Array(7).fill("seems to describe its result in words or as a type"),
    "is right in the time zone America/New_York, but examples run in UTC",
    "shows the offset of its author's time zone, and examples run in UTC",
    "depends on today's date",
    "has an output that differs from run to run",
    "seems to show a result after time has passed, which only a comment says",
    "shows what several statements print",
  ]);
});

test("a property that is gone, or a call that is missing, is a likely fault and gets no fix", async () => {
  const files = {
    "package.json": '{ "name": "tins", "type": "module", "main": "index.js" }',
    "index.js": "export const tin = () => ({ width: 2, lid: undefined, open() {} });",
    ...page(
      "tin().size // => 2",
      "const box = tin();\nconsole.log(box.size); // 2",
      "assert.equal(tin().size, 2)",
      "tin().open // => true",
    ),
  };
  const site = project(files);
  const { diagnostics } = await site.fix();
  assert.equal(site.read("README.md"), files["README.md"]);
  assert.deepEqual(
    diagnostics.map(({ help }) => /because (.*?)\./.exec(help)[1]),
    [
      ...Array(3).fill("the example reads the property size, which the object does not have"),
      "the result is a function, so the example may lack a call",
    ],
  );
  await site.fix("--accept-errors");
  assert.match(site.read("README.md"), /tin\(\)\.size \/\/ => undefined/);
});

test("an undefined that the example means to show is restored", async () => {
  await assertRestored(`
Object.freeze({ lid: undefined }).lid // => «undefined¦1»
---
const own = { lid: 1 };
own.size // => «undefined¦1»
---
const { lid, ...rest } = Object.freeze({ lid: 1, size: 2 });
rest.lid // => «undefined¦1»
---
new Map().get("lid") // => «undefined¦1»
---
new Map().get("lid")?.size // => «undefined¦1»
---
Array.of(1)[4] // => «undefined¦1»
`);
});

test("a failed condition is named in the headline, and a finding shows the code as it was written", async () => {
  const { diagnostics } = await project(
    page(
      "expect(2 + 5).toBeGreaterThan(6);\nexpect(2 + 5).toBeGreaterThan(9);",
      "assert.match('tea', /milk/);",
      "const most = Math.max(1, 2); // 3",
      "console.log(Math.max(1, 2)); // 3",
    ),
  ).check();
  assert.deepEqual(
    diagnostics.map(({ message }) => message),
    [
      "(2 + 5) > 9 gave false, but the docs say true",
      "'tea'.search(/milk/) >= 0 gave false, but the docs say true",
      "Math.max(1, 2) returned 2, but the docs say 3",
      "console.log(Math.max(1, 2)) printed 2, but the docs say 3",
    ],
  );
  assert.deepEqual(
    diagnostics.slice(2).map(({ example }) => example),
    ["const most = Math.max(1, 2);", "console.log(Math.max(1, 2));"],
  );
});

test("an example above a fence that only closes is still judged", async () => {
  const { diagnostics } = await project({ "a.js": jsdoc("@example", "Math.max(1, 2) // 3", "```") }).check();
  assert.deepEqual(
    diagnostics.filter(({ rule }) => rule === "doctest").map(({ line }) => line),
    [3],
  );
});
