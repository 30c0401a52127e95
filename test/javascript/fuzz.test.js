import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { readModule } from "#src/languages/javascript/api/read-module.js";
import { javascriptDoctests } from "#src/languages/javascript/doctests.js";
import { quote, samePrinted, stringValue, tokensOf } from "#src/languages/javascript/values/tokens.js";
import { noOptions } from "#src/model/example.js";
import { MappedText } from "#src/text/mapped-text.js";
import { SourceFile } from "#src/text/source-file.js";

const RUNS = { seed: 20261220, numRuns: 600 };
const context = { config: { doctest: { timeout: 30 } }, report() {}, note() {} };
const soup = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 24 }).map((parts) => parts.join(""));
const split = (text) =>
  javascriptDoctests.split(
    { text: MappedText.of(new SourceFile("a.md", text)), options: noOptions() },
    context,
  );

test("any block splits into examples that lie within it", () => {
  const code = soup(
    ..."\n\n\n ;[]{}(),'`",
    "f(1)",
    "const a = 1",
    "if (a) ",
    "() => ",
    "console.log(a)",
    " // => ",
    "//=>1",
    "// throws ",
    "// output",
    "> ",
    "... ",
    "// ",
    "Error: ",
    "*\\/",
  );
  fc.assert(
    fc.property(code, (text) => {
      for (const { range } of split(text))
        assert.ok(0 <= range.start && range.start <= range.end && range.end <= text.length);
    }),
    RUNS,
  );
});

test("any file gives blocks and definitions without a crash", async () => {
  const code = soup(
    ..."\n\n {}[]=",
    "/**",
    "*/",
    "\n * ",
    "@example",
    "@param",
    "@typedef",
    "{@link a}",
    "<caption>",
    "```js",
    "1 // => 1",
    "export ",
    "default ",
    "class A ",
    "function f() {}",
    "module.exports",
  );
  await fc.assert(
    fc.asyncProperty(code, async (text) => {
      const file = new SourceFile("a.ts", text);
      assert.equal(readModule(file, "a.ts", context).path, "a.ts");
      for (const block of await javascriptDoctests.findBlocks(file, context))
        assert.ok(block.text.locate().endLine <= file.lineCount);
    }),
    RUNS,
  );
});

test("a quoted string is one token, and reads back as JavaScript reads it", () => {
  const text = fc.oneof(fc.string({ unit: "binary" }), soup(..."'\"\\`\n\0\u2028n1"));
  fc.assert(
    fc.property(text, fc.constantFrom("'", '"'), (value, mark) => {
      const literal = quote(value, mark);
      assert.deepEqual(
        [tokensOf(literal).length, stringValue(literal), new Function(`return ${literal}`)()],
        [1, value, value],
      );
      assert.ok(samePrinted(literal, JSON.stringify(value)));
    }),
    RUNS,
  );
});

test("each of thousands of assertions in one block is found", () => {
  const examples = split("[1].length // => 1\n".repeat(5000));
  assert.equal(examples.filter(({ role }) => role === "test").length, 5000);
});
