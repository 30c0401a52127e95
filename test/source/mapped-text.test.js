import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import fc from "fast-check";
import { parseMarkdown } from "#src/formats/markdown/parse.js";
import { stringValue } from "#src/languages/python/literals.js";
import { tokenize } from "#src/languages/python/tokens.js";
import { applyFixes, fixFromEdits } from "#src/text/fix.js";
import { dedent } from "#src/text/gutters.js";
import { replaceLines } from "#src/text/line-edits.js";
import { MappedText } from "#src/text/mapped-text.js";
import { fencesOf } from "#src/text/markup/fences.js";
import { SourceFile } from "#src/text/source-file.js";
import { applyEdits } from "#src/text/text.js";
import { needs } from "../support/project.js";

const seeded = { seed: 7, numRuns: 300 };
const textOf = (fragments, maxLength = 20) =>
  fc.array(fc.constantFrom(...fragments), { maxLength }).map((parts) => parts.join(""));
const mapped = (text) => MappedText.of(new SourceFile("a", text));

/** Each X of the text must be located at an X of the file, and each at a later one than the last. */
function assertMarksMapBack(layer) {
  let previous = -1;
  for (const { index } of layer.text.matchAll(/X/g)) {
    const range = { start: index, end: index + 1 };
    const { line, column, endColumn } = layer.locate(range);
    assert.equal(layer.file.lineText(line).slice(column - 1, endColumn - 1), "X");
    assert.ok(layer.fileRange(range).start > previous);
    previous = layer.fileRange(range).start;
  }
}

test("a fence's content maps back through quotes, lists, tabs and any line ending", async () => {
  const gutter = textOf(["> ", ">", "- ", "1. ", " ", "  ", "\t"], 3);
  const line = fc.tuple(
    gutter,
    textOf(["```", "~~~", "X", " X", "\t", "é", "😀", "\0"], 3),
    fc.constantFrom("\n", "\r\n", "\r"),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 8, size: "max" }), async (lines) => {
      const source = mapped(lines.flat().join(""));
      for (const fence of fencesOf(await parseMarkdown(source.text, { dialect: "github" }), source)) {
        assert.equal(fence.content.text.replaceAll("\0", "\uFFFD"), fence.node.value);
        assertMarksMapBack(fence.content);
      }
    }),
    { ...seeded, numRuns: 2000 },
  );
});

const bodies = textOf([
  "X",
  " ",
  "    ",
  "\t",
  "\n",
  "\r\n",
  "\\\n",
  "\\n",
  "\\\\",
  "\\x41",
  "\\101",
  "\\u00e9",
  "\\U0001F600",
  "\\d",
  '\\"',
  "'",
  "é",
]);
const literals = fc
  .tuple(fc.constantFrom("", "r", "U"), bodies)
  .map(([prefix, body]) => `${prefix}"""${body} """`);
const stringOf = (literal) =>
  stringValue(mapped(literal), tokenize(mapped(literal).text).statements[0].tokens);

test("a docstring maps back through escapes and dedenting", () => {
  fc.assert(
    fc.property(literals, (literal) =>
      assertMarksMapBack(dedent(stringOf(literal), { skipFirstLine: true })),
    ),
    seeded,
  );
});

test("a literal has the value that Python gives it", needs("python3"), () => {
  const samples = fc.sample(literals, seeded);
  const script = "import json, sys; print(json.dumps([eval(text) for text in json.load(sys.stdin)]))";
  const { stdout } = spawnSync("python3", ["-X", "utf8", "-W", "ignore", "-c", script], {
    input: JSON.stringify(samples),
    encoding: "utf8",
  });
  assert.deepEqual(
    samples.map((literal) => stringOf(literal).text),
    JSON.parse(stdout),
  );
});

test("the tokenizer ends on any text, with tokens in order that are slices of it", () => {
  const code = textOf(
    ['"', "'", '"""', 'f"', "rb'", "{", "}", "(", ")", "\\", "\n", "#", " ", "def", "x", "1", "😀"],
    40,
  );
  fc.assert(
    fc.property(code, (text) => {
      let end = 0;
      for (const token of tokenize(text).statements.flatMap(({ tokens }) => tokens)) {
        assert.ok(
          token.start >= end && token.text !== "" && token.text === text.slice(token.start, token.end),
        );
        end = token.end;
      }
    }),
    { ...seeded, numRuns: 2000 },
  );
});

test("replacing lines gives those lines, and its whole-line fix gives the same file as its edits", () => {
  const lines = fc.array(fc.constantFrom("a", "b", "c", ""), { maxLength: 5 });
  fc.assert(
    fc.property(
      lines,
      lines,
      fc.constantFrom("\n", "\r\n"),
      fc.constantFrom("", "\n", "\ntail", '"""'),
      (old, wanted, ending, tail) => {
        const whole = (middle) => (["head", ...middle].join("\n") + tail).replaceAll("\n", ending);
        const source = mapped(whole(old));
        const edits = replaceLines(
          source.text,
          { start: 4, end: source.text.length - tail.length },
          wanted,
        ).map((edit) => source.toFileEdit(edit));
        // A file of one line has no ending to copy.
        const expected = source.file.lineCount > 1 ? whole(wanted) : whole(wanted).replaceAll("\r", "");
        assert.equal(applyEdits(source.file.text, edits), expected);
        if (edits.length > 0)
          assert.equal(applyFixes(source.file, [fixFromEdits(source.file, edits)]), expected);
      },
    ),
    { ...seeded, numRuns: 3000 },
  );
});
