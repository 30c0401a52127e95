import assert from "node:assert/strict";
import { test } from "node:test";
import { checkMarked, page } from "./support.js";

test("arrow comments are read wherever authors put them", async () => {
  const { doctests } = await checkMarked(
    page(String.raw`
'a string first' // => "a string first"
1 + 1 //=> 2
[1, 2].map((n) => n * 2)
// => [2, 4]
(3).toFixed(1)

// => '3.0'
const sum = add(1, 2)
//=> 3
function add(a, b) { return a + b }
const { x, y } = { x: 1, y: 2, z: 3 } // => { x: 1, y: 2 }
const box = { lid: [1, 2], open: true };
// => {
//   open: true, // a remark inside
//   'lid': [1, 2,],
// }
box.lid
// =>
// [1, 2]
box.lid.length; // => 2 (one for each side)
box.lid.length; // => 2 sides
box.open; // => true;
"// => 5".length // => 7
console.log("a", 1) // => a 1
console.log("a", box.lid) // => a [1, 2]
console.log(box.lid) // => [1, 2]
console.error("warned") // => 'warned'
console.log("up\ndown")
// => up
// down
for (const n of [1, 2]) console.log(n)
// => 1
// => 2
Promise.resolve(5).then(console.log) // => 5
await Promise.resolve(6) // => 6
const sum = 10 // => 10
`),
  );
  assert.deepEqual(doctests, { passed: 21, failed: 0, skipped: 0 });
});

test("values are compared by structure, or else as Node prints them", async () => {
  await checkMarked(
    page(`
class Tin { size = 2; toString() { return "a tin" } }
const tins = [new Tin()]
tins[0] // => { size: 2 }
tins[0] // => Tin {size: 2}
tins[0] // => tins.at(-1)
new Map([["a", 1]]) // => Map(1) { "a" => 1 }
new Map([["a", 1]]) // => new Map([['a', 1]])
new Set([1, 2]) // => new Set([2, 1])
new Uint8Array(0) // => Uint8Array(0) []
new Uint8Array(0) // => Uint8Array []
new Set([1]) // => Set { 1 }
Buffer.from("hi") // => <Buffer 68 69>
Symbol("s") // => Symbol(s)
Math.max // => [Function: max]
10n ** 2n // => 100n
0 / 0 // => NaN
/a b/g // => /a b/g
"ab".match(/a/) // => ['a']
Promise.resolve(1) // => Promise { 1 }
typeof 1 // => number
String({}) // => [object Object]
"Hello, " + "world" // => Hello, world
new RangeError("no") // => RangeError: no
Math.PI // => 3.14...
[1, 2, 3] // => [1, ...]
new Date(2014, 8, 2) // => Tue Sep 02 2014 00:00:00
new Date(2014, 5, 2, 3, 4, 5, 6) // => Mon June 2 2014 03:04:05.006
[new Date(0)] // => [1970-01-01T00:00:00.000Z]
JSON.stringify({ a: 1 }) // => {"a":1}
const half = (0.5).toFixed(1) // => 0.5
"0." + "50" // => 0.50
/*fails*/ JSON.stringify({ a: 2 }) // => {"a":1}
/*fails*/ "[1,2]" // => [1,2]
/*fails*/ "3" // => 3
/*fails*/ 3 // => '3'
/*fails*/ new Map([[1, 2]]) // => {}
/*fails*/ ({ a: 1, b: undefined }) // => { a: 1 }
/*fails*/ [1, 23] // => [1, 2, ...]
/*fails*/ new Date(2014, 8, 3) // => Tue Sep 02 2014 00:00:00
/*fails*/ Promise.resolve(1) // => 1
`),
  );
});

test("prose is skipped, and a block of nothing else does not run", async () => {
  const { doctests } = await checkMarked(
    page(
      `
Math.random() // => a number between 0 and 1
Math.random() // => 0.42 (random)
Math.round(Math.random()) // => 0 or 1
[Math.random()] // => [0.5] (your result will vary)
[{ name: "a" }] // => objects for ['a']
jQuery(element).on("click") // => Logs 'clicked' when clicked.
[1] // => number[]
Promise.resolve() // => Promise<void>
new Date() // => Date
process.pid // => current process id
const inc = (x) => x + 1 // => function
(x) => x // => identity
1 // => 1`,
      "process.exit(3) // => stops the program",
      "process.exit(3)\n// throws if the status is not a number",
      "foo(...) // => the result",
      "process.exit(3)",
    ),
  );
  assert.deepEqual(doctests, { passed: 1, failed: 0, skipped: 14 });
});

test("a stale value is never taken for prose", async () => {
  await checkMarked(
    page(`
/*fails*/ 1 + 1 // => 3 because it is a sum
/*fails*/ 1 + 1 // => old
/*fails*/ "Hello, Bob" // => Hello, world
/*fails*/ "Welcome to the bar" // => Welcome to the club
/*fails*/ "24 litres" // => 20 litres
/*fails*/ "a" // => 'a random string'
/*fails*/ console.log("4 of the boxes") // => 3 of the boxes
/*fails*/ console.log("lid is open") // => lid is shut
/*fails*/ typeof 1 // => string
/*fails*/ new Uint8Array(1) // => Uint8Array []
/*fails*/ [1, 2] // => [1, 3] (order is not guaranteed)
/*fails*/ Math.E // => Math.PI
/*fails*/ Math.max // => undefined
/*fails*/ 7 // => function
/*fails*/ Math.max // throws error
/*fails*/ 7 // =>
`),
  );
});

test("`throws` is an assertion", async () => {
  await checkMarked(
    page(`
const fail = (message) => { throw new TypeError(message) }
fail("no") // throws TypeError: no
fail("no")
// throws TypeError
fail("no") // Throws an error
fail("no") // throws (it is not allowed)
fail("no") // => throws TypeError("no")
fail("no") //=> TypeError: no
fail("no such lid") // throws TypeError: no such ...
const size = 1
size = 2 // throws TypeError
Object.freeze([1])[0] = 2 // throws TypeError
(async () => fail("late"))() // rejects with TypeError: late
/*fails*/ fail("no") // throws RangeError: no
/*fails*/ fail("no") // throws TypeError: yes
/*fails*/ new TypeError("no") // throws TypeError: no
/*fails*/ fail("no") // => 1
`),
  );
});

test("assertions inside blocks and callbacks are checked, and skipped if they are never reached", async () => {
  const { doctests } = await checkMarked(
    page(`
import { EventEmitter } from "node:events"
const events = new EventEmitter()
events.on("size", (size) => {
  size * 2 // => size + size
  const half = size / 2
  // => 2
  /*fails*/ console.log(size) // => 5
})
setTimeout(() => {
  "late" // => 'late'
}, 20)
if (events) {
  null.lid // throws TypeError
} else {
  1 // => 2
}
for (const n of [1, 2]) {
  n > 0 // => true
  n // => 1
}
try {
  JSON.parse("{") // throws SyntaxError
} catch (error) {
  error.name // => 'SyntaxError'
}
[1, 2]
  .map((n) => n + 1) // => [2, 3]
  .at(0) // => 2
events.emit("size", 4)
`),
  );
  assert.deepEqual(doctests, { passed: 9, failed: 1, skipped: 2 });
});

test("words that stand for the objects of a list are prose, unless they are variables", async () => {
  const { doctests } = await checkMarked(
    page(`
const [bass, trout] = [{ name: "Bass" }, { name: "Trout" }];
[bass, trout]; // => [Bass, Trout]
[bass, trout]; // => [bass, trout]
[bass, trout]; /*fails*/ // => [trout, bass]
[1, 2]; /*fails*/ // => [One, Two]
`),
  );
  assert.deepEqual(doctests, { passed: 1, failed: 2, skipped: 1 });
});
