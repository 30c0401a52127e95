import assert from "node:assert/strict";
import { test } from "node:test";
import { fence } from "../support/project.js";
import { checkMarked, page } from "./support.js";

test("code without semicolons, a run of console calls and a named block of plain code are all read", async () => {
  const named = (code) => fence("js name=tutorial", code.trim());
  const { doctests } = await checkMarked({
    "README.md":
      named("const z = 3") +
      named("const dice = Math.random() // => a random number") +
      named(`
dice < z // => true
let n = 1 + 1 // => 2
;[1, 2].length // => 2
;(n).toFixed()
/*fails*/ n++ // => 5
;[n].at(0)
// => 3
;[0].at(0)
console.log("not shown")
console.log("a"); console.log("b")
// => a
// => b
console.log("c")
console.log([1, 2])
// => 'c'
// => [1, 2]
console.log("not shown")
console.log("d") // => d
for (const pass of [1, 2]) {
  console.log(pass)
  console.log("e")
  console.log("f")
  // => e
  // => f
}
console.log("g")
/*fails*/ console.log("h") // => g
console.log("i") // => i
/*fails*/ console.log("j")
// => i
// => j
`),
  });
  assert.deepEqual(doctests, { passed: 9, failed: 3, skipped: 1 });
});

test("a block runs as one script would", async () => {
  await checkMarked(
    page(`
let calls = 0, count = () => ++calls
Promise.resolve().then(count)
calls // => 0
await null
calls // => 1
const later = () => defined
for (var i = 0; i < 2; i++);
i // => 2
const defined = "now"
later() // => 'now'
function self() { "use strict"; return this }
self() // => undefined
const Map = "shadowed"
globalThis.Map.name // => 'Map'
export const unit = 1
unit // => 1
`),
  );
});

test("late errors, exits and syntax errors fail at their own line", async () => {
  const { diagnostics } = await checkMarked(
    page(
      '1 // => 1\n/*fails*/ setTimeout(() => { throw new Error("late") }, 1)\n2 // => 2',
      '/*fails*/ Promise.reject(new Error("unhandled"))\n2 // => 2',
      "1 // => 1\n/*fails*/ await new Promise(() => {}) // => 1\n2 // => 2",
      "1 // => 1\n/*fails*/ process.exit(0)\n2 // => 2",
      "const a = 1\n/*fails*/ const = 2\na // => 1",
      'const a = 1\n/*fails*/ import { nothing } from "node:fs"\na // => 1',
      "setInterval(() => {}, 1000)\n1 // => 1",
    ),
  );
  const causes = [/late/, /unhandled/, /never settles/, /status 0/, /SyntaxError/, /export named 'nothing'/];
  for (const [at, cause] of causes.entries()) assert.match(diagnostics[at].message, cause);
});

test("prompts and scripts compare all that is printed, by child processes too", async () => {
  const { doctests } = await checkMarked(
    page(
      `
> const double = (n) =>
...   n * 2
undefined
> let four = double(2)
> { four }
{four: 4}

// A comment between prompts.
> console.log("a"); "b"
a
'b'
> null.lid
Uncaught TypeError: Cannot read properties of null (reading 'lid')
> /*fails*/ four
> await four
4`,
      `
import { execFileSync } from "node:child_process"
console.log("parent")
void execFileSync(process.execPath, ["-p", "'child'"], { stdio: "inherit" })
setTimeout(() => console.log("timer"), 10)
// output
// parent
// child
// timer`,
      'console.log("bare")\n1 + 1 // => 2\n\n// output\n\nbare',
      '/*fails*/ console.log("a")\n// output\n// b',
      "process.exit(1)\n// Output:\nprocess.exit(2)",
      "> const one = 1\n> one + 1 // => 2",
      "> process.exit(1) // a comment, and no result",
    ),
  );
  assert.deepEqual(doctests, { passed: 10, failed: 2, skipped: 0 });
});
