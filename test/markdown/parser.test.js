import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { gfmFootnoteFromMarkdown } from "mdast-util-gfm-footnote";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmFootnote } from "micromark-extension-gfm-footnote";
import { gfmTable } from "micromark-extension-gfm-table";
import { remark } from "remark";
import { admonitionNodes, admonitionTokens } from "#src/formats/markdown/admonitions.js";
import { parseMarkdown } from "#src/formats/markdown/parse.js";
import { packTree, unpackTree } from "#src/formats/markdown/parser/packing.js";
import { parseAll } from "#src/formats/markdown/parser/parallel.js";
import { parseInSegments } from "#src/formats/markdown/parser/segments.js";
import { tablesOf } from "#src/formats/markdown/parser/tables.js";
import { places, project } from "../support/project.js";

const RUNS = Number(process.env.DOCMEND_PROPERTY_RUNS ?? 400);
const LINES = [
  "",
  "",
  "",
  " ",
  "text *a*",
  "# Head",
  "===",
  "---",
  "- item",
  "2. item",
  "-",
  "  more",
  "    code",
  "\ttab",
  "> quote",
  ">",
  "> - a",
  "> a | b",
  "> -|-",
  "```",
  "~~~js",
  "  ```",
  "<div>",
  "<!--",
  "-->",
  "<a>",
  "a | b",
  "-|-",
  ":-",
  "a|b\n-|-\nc|[x]\n e|f\ng",
  "[x]",
  "[t][Y  z] ![x]",
  "[^n]",
  "[x]: /u",
  "[y z]:",
  "/v",
  '"title',
  'end"',
  "> [y z]: /q",
  "[^n]: note",
  "!!! note",
];
const documents = fc
  .array(fc.constantFrom(...LINES), { maxLength: 30, size: "max" })
  .map((lines) => lines.join("\n"));
const plain = (tree) => JSON.parse(JSON.stringify(tree));

const parseWith = (text, tables, more = []) =>
  remark()
    .data("micromarkExtensions", [tables, gfmFootnote(), admonitionTokens, ...more])
    .data("fromMarkdownExtensions", [gfmTableFromMarkdown(), gfmFootnoteFromMarkdown(), admonitionNodes])
    .parse(text);

test("windows, the table filter and packing each leave remark's tree as it is", async () => {
  await fc.assert(
    fc.asyncProperty(documents, fc.integer({ min: 1, max: 6 }), async (text, windowLines) => {
      const expected = plain(parseWith(text, gfmTable()));
      const tree = await parseInSegments(
        text,
        (segment, _isFirst, more) => parseWith(segment, tablesOf(segment), more),
        windowLines,
      );
      assert.deepEqual(plain(unpackTree(packTree(tree, text), text)), expected);
    }),
    { seed: 11, numRuns: RUNS },
  );
});

test("long front matter, and a link and a footnote defined far below, survive the windows", async () => {
  const text = `---\n${"a: 1\n\n".repeat(300)}---\n[far] [^n]\n\n${"---\nx\n---\n\n".repeat(300)}> [far]: /u\n\n[^n]: Note\n`;
  const { children } = await parseMarkdown(text, { dialect: "github", frontMatter: true });
  assert.deepEqual(
    children.filter(({ type }) => type === "yaml"),
    [children[0]],
  );
  assert.deepEqual(
    children[1].children.map(({ type }) => type),
    ["linkReference", "text", "footnoteReference"],
  );
});

test("threads give the trees that one thread gives", async () => {
  const texts = Array.from(
    { length: 24 },
    (_, at) => `# Page ${at}\n\n| a |\n|---|\n| [b](c) |\n\n${"word ".repeat(17_000)}\n`,
  );
  const trees = [];
  await parseAll(texts, { dialect: "github" }, 2, (index, tree) => {
    trees[index] = plain(tree);
  });
  for (const [at, text] of texts.entries())
    assert.deepEqual(trees[at], plain(await parseMarkdown(text, { dialect: "github" })));
});

test("a page past a limit is refused at the place, and the same text in a fence is not", async () => {
  const hostile = {
    quotes: `${"> ".repeat(10_000)}a`,
    lists: Array.from({ length: 120 }, (_, at) => `${"  ".repeat(at)}- a`).join("\n"),
    emphasis: `${"*".repeat(10_000)}a${"*".repeat(10_000)}`,
    nested: `${"*a ".repeat(150)}${"b* ".repeat(150)}`,
    brackets: "[a](".repeat(10_000),
    escapes: "\\!".repeat(10_000),
    long: "> a\n".repeat(7000),
  };
  const pages = Object.entries(hostile).flatMap(([name, text]) => [
    [`docs/${name}.md`, `# Title\n\n${text}\n`],
    [`docs/fenced-${name}.md`, `# Title\n\n\`\`\`\n${text}\n\`\`\`\n`],
  ]);
  const within = `${"> ".repeat(99)}${"*a* [b](#c) ".repeat(900)}\n\n# C\n`;
  const report = await project({ ...Object.fromEntries(pages), "docs/index.md": within }).check();
  const found = places(report).map((place) => place.replace(/:\d+ /, " "));
  assert.deepEqual(
    found,
    [
      "brackets.md:3",
      "emphasis.md:3",
      "escapes.md:3",
      "lists.md:103",
      "long.md:3",
      "nested.md:3",
      "quotes.md:3",
    ].map((place) => `docs/${place} limit`),
  );
});
