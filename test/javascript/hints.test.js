import assert from "node:assert/strict";
import { test } from "node:test";
import { splitBlock } from "#src/languages/javascript/examples/split.js";
import { mayHoldDoctests } from "#src/languages/javascript/hints.js";

const ABOVE = [
  "",
  "const total = add(1);\n",
  "console.log(a);\n",
  "f();\n",
  "list.forEach((a) => console.log(a));\n",
];
const BELOW = ["g();", "console.log(b);", "function h() {}", "const b = g();"];
const COMMENTS = [
  ...[
    "Add them up",
    "hello world",
    "It's done.",
    "a, b, c",
    "Returns nothing",
    "Output",
    "is empty",
    "total is big",
  ],
  ...[
    "true",
    "null because it is empty",
    "NaN",
    "TypeError",
    "Invalid Date",
    "throws",
    "First\n// prints hello",
  ],
];

test("a block that is passed over without parsing states no result", () => {
  const blocks = ABOVE.flatMap((above) =>
    COMMENTS.flatMap((comment) => BELOW.map((below) => `${above}\n// ${comment}\n${below}\n`.trimStart())),
  );
  const passedOver = blocks.filter((text) => !mayHoldDoctests(text, "js"));
  assert.ok(passedOver.includes("f();\n\n// Add them up\ng();\n"));
  for (const text of passedOver) {
    const examples = splitBlock(
      { text: { text }, options: {}, origin: "page" },
      { config: { doctest: { timeout: 30 } } },
    );
    assert.ok(
      examples.every(({ role }) => role === "code"),
      text,
    );
  }
});
