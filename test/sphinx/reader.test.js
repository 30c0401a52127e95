// Seeded tests of the reStructuredText reader: beside docutils, and on text that is no markup at all.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import fc from "fast-check";
import { mystBlocks } from "#src/formats/markdown/myst/blocks.js";
import { rstBlocks } from "#src/formats/rst/blocks.js";
import { MappedText } from "#src/text/mapped-text.js";
import { SourceFile } from "#src/text/source-file.js";
import { applyEdits } from "#src/text/text.js";
import { needsPackages } from "../python/support.js";

const SEED = Number(process.env.SEED ?? 1);
const UNHEARD = { report() {}, note() {} };
const mapped = (text) => MappedText.of(new SourceFile("page.rst", text));
const indented = (lines, by) => lines.map((line) => line && by + line);

const LEAVES = [
  [">>> f(N)", "result N"],
  [">>> for x in N:", "...     x", "  result N", "more::"],
  ["Text."],
  ["Text that", "goes on::"],
  ["Text", ">>> stray(N)"],
  ["Not literal\\::"],
  ["::"],
  [".."],
  [".. _target-N:"],
  ["A. Name wrote", "this."],
  ["| A line", "| block"],
];

/** Each puts a body inside a construct. */
const WRAPPERS = [
  ...["* ", "-   ", "1. ", "(a) ", "#. ", ":Field: ", ".. [#] ", ".. note:: ", "-v  "].map(
    (marker) =>
      ([first, ...rest]) => [marker + first, ...indented(rest, " ".repeat(marker.length))],
  ),
  ...[
    ":Field: Text.",
    ".. tip::",
    ".. admonition:: Title",
    ".. container:: wide",
    "Text::",
    ".. code:: python",
  ].map((head) => (body) => [head, "", ...indented(body, "   ")]),
  ...["Term", ":Field:", ".. A comment", "..", "*"].map((head) => (body) => [head, ...indented(body, "  ")]),
  (body) => ["Quoted:", "", ...indented(body, "    ")],
  (body) => ["Quoted:", "", ...indented(body, "        ")],
];

const { body } = fc.letrec((tie) => ({
  element: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...LEAVES, LEAVES[0], LEAVES[0], LEAVES[0]),
    fc.tuple(fc.constantFrom(...WRAPPERS), tie("body")).map(([wrap, inner]) => wrap(inner)),
  ),
  body: fc
    .array(tie("element"), { minLength: 1, maxLength: 3 })
    .map((elements) => elements.flatMap((lines) => ["", ...lines]).slice(1)),
}));

function numbered(lines) {
  let count = 0;
  return `${lines.join("\n").replace(/\bN\b/g, () => ++count)}\n`;
}

const PAGES = fc.sample(body.map(numbered), { seed: SEED, numRuns: 400 });

const DOCUTILS = `
import json, sys
from docutils import frontend, nodes, parsers, utils
parser = parsers.get_parser_class("rst")()
settings = frontend.get_default_settings(parser)
settings.report_level, settings.halt_level, settings.syntax_highlight = 5, 5, "none"
def blocks(text):
    page = utils.new_document("page", settings)
    parser.parse(text, page)
    is_faulty = any(each["level"] > 1 for each in page.findall(nodes.system_message))
    return None if is_faulty else [each.astext() for each in page.findall(nodes.doctest_block)]
json.dump([blocks(text) for text in json.load(sys.stdin)], sys.stdout)
`;

test("the doctest blocks of random pages are those of docutils", needsPackages("docutils"), () => {
  const theirs = JSON.parse(execFileSync("python3", ["-c", DOCUTILS], { input: JSON.stringify(PAGES) }));
  assert.ok(theirs.flat().filter(Boolean).length > 200);
  for (const [at, page] of PAGES.entries()) {
    const ours = rstBlocks(mapped(page), UNHEARD).filter(({ isDoctestBlock }) => isDoctestBlock);
    if (theirs[at])
      assert.deepEqual(
        { page, blocks: ours.map(({ content }) => content.text) },
        { page, blocks: theirs[at] },
      );
  }
});

test("a line that is added to a block stays in that block, and no other block changes", () => {
  const sessions = (page) => rstBlocks(mapped(page), UNHEARD).filter(({ isDoctestBlock }) => isDoctestBlock);
  for (const page of PAGES) {
    const texts = sessions(page).map(({ content }) => content.text);
    for (const [at, { content }] of sessions(page).entries()) {
      const end = content.text.length;
      const changed = applyEdits(page, [content.toFileEdit({ start: end, end, text: "\nadded" })]);
      assert.deepEqual(
        { page, texts: sessions(changed).map((block) => block.content.text) },
        { page, texts: texts.with(at, `${texts[at]}\nadded`) },
      );
    }
  }
});

const PIECES = [
  ...[
    "\n",
    "\n",
    "\n\n",
    " ",
    "   ",
    "\t",
    "\f",
    "\u00a0",
    "\u2028",
    "😀",
    "\\",
    "x",
    ">>> ",
    "... ",
    "::",
    ".. ",
  ],
  ...[
    "* ",
    "1. ",
    ":a: ",
    "====",
    "doctest",
    "note",
    "code",
    "[1] ",
    "```",
    ":::",
    "{doctest}",
    "{eval-rst}",
    "---",
    "> ",
  ],
];

test("no text breaks the readers, and each block lies where its text is", async () => {
  const texts = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 40, size: "max" })
    .map((each) => each.join(""));
  for (const page of fc.sample(texts, { seed: SEED, numRuns: 800 })) {
    const source = mapped(page);
    for (const { content } of [...rstBlocks(source, UNHEARD), ...(await mystBlocks(source, UNHEARD))]) {
      for (const { 0: word, index } of content.text.matchAll(/>>>|x|😀/gu)) {
        const { start, end } = content.fileRange({ start: index, end: index + word.length });
        assert.equal(source.text.slice(start, end), word, JSON.stringify(page));
      }
    }
  }
});

test("deep nesting is one finding, and the rest of the page is read", () => {
  const found = [];
  const blocks = rstBlocks(mapped(`${"* ".repeat(5000)}x\n\n>>> 1\n1\n`), {
    report: ({ rule }) => found.push(rule),
  });
  assert.deepEqual([found, blocks.map(({ content }) => content.text)], [["limit"], [">>> 1\n1"]]);
});
