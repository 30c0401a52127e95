import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { remark } from "remark";
import { inlineCode, inlineText } from "#src/apps/github/markdown.js";
import { withoutCommands } from "#src/apps/report/annotations.js";
import { codeBlock } from "#src/text/markup/code-block.js";
import { walk } from "#src/text/markup/walk.js";
import { commandsOf } from "../support/github/workflow-commands.js";

const PIECES = [
  ..."`\\*_[]()<>&!#@:~|-+=. \t\n\r\u200b\u00a0a1",
  "```",
  "::",
  "error",
  "##[",
  "<!--",
  "&#64;",
  "http://a.b",
  "    ",
];
const text = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 14, size: "max" })
  .map((pieces) => pieces.join(""));
const forAllTexts = (check) => fc.assert(fc.property(text, check), { seed: 5, numRuns: 700 });

test("no text in a log is a workflow command, even to a runner that overlooks characters without width", () => {
  forAllTexts((each) => {
    for (const line of [each, `${each}::error::x`, `#${each}[error]x`])
      assert.deepEqual(commandsOf(withoutCommands(line).replaceAll("\u200b", "")), []);
  });
});

test("a long run of blanks without width is read in one pass", () => {
  const blanks = "\ufeff".repeat(100_000);
  assert.equal(withoutCommands(`${blanks}x\n#${blanks}`), `${blanks}x\n#${blanks}`);
});

test("inline text is only text and code, and mentions, numbers and links nothing", () => {
  forAllTexts((each) => {
    walk(remark.parse(`${inlineText(each)} ${inlineCode(each)}: ${inlineText(each)}`), ({ type, value }) => {
      assert.ok(["root", "paragraph", "text", "inlineCode"].includes(type), type);
      if (type === "text") assert.doesNotMatch(value, /@\w|#\d|:\/\//);
    });
  });
});

test("no text closes its block", () => {
  forAllTexts((each) => {
    const { children } = remark.parse(`${codeBlock(each, "diff")}\n\nAfter.`);
    assert.deepEqual(
      children.map(({ type }) => type),
      ["code", "paragraph"],
    );
  });
});
