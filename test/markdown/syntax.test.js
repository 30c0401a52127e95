import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { parseMarkdown } from "#src/formats/markdown/parse.js";
import { MappedText } from "#src/text/mapped-text.js";
import { fencesOf } from "#src/text/markup/fences.js";
import { rangeOf, walk } from "#src/text/markup/walk.js";
import { SourceFile } from "#src/text/source-file.js";

function sketch(node) {
  if (node.type === "text") return node.value;
  const facts = [node.kind, node.title, node.url].filter(Boolean).join("|");
  const inner = node.children?.map(sketch).join(node.type === "root" ? " " : "") ?? node.value ?? "";
  return node.type === "root" ? inner : `${node.type}${facts && `[${facts}]`}(${inner})`;
}

const reads = (dialect, cases) => async () => {
  for (const [text, expected] of cases)
    assert.equal(sketch(await parseMarkdown(text, { dialect })), expected, text);
};

test(
  "admonitions hold their indented blocks, and end at the first line that is not",
  reads("github", [
    ["!!! note\n    a\n\n    b\n\nc", "admonition[note|Note](paragraph(a)paragraph(b)) paragraph(c)"],
    ['a\n!!! Tip "A "b""\n\n\t- c', 'paragraph(a) admonition[tip|A "b"](list(listItem(paragraph(c))))'],
    ["!!! note\n    !!! tip\n        a", "admonition[note|Note](admonition[tip|Tip](paragraph(a)))"],
    ["- a\n\n    !!! note\n        b", "list(listItem(paragraph(a)admonition[note|Note](paragraph(b))))"],
    ['???+ note "More"\n    a', "admonition[details|More](paragraph(a))"],
    ["!!! note\ntext", "admonition[note|Note]() paragraph(text)"],
    ['=== "A"\n\n    ```js\n    a\n    ```\n=== "B"\n    b', "code(a) admonition[example|B](paragraph(b))"],
    ["!!! This is prose", "paragraph(!!! This is prose)"],
    ["```\n!!! note\n```", "code(!!! note)"],
  ]),
);

test("a fence in an admonition keeps its place in the file", async () => {
  const file = new SourceFile("a.md", "!!! note\n    ```pycon\n    >>> 1\n\n      2\n    ```\n");
  const text = MappedText.of(file);
  const [fence] = fencesOf(await parseMarkdown(text.text, { dialect: "github" }), text);
  assert.equal(fence.content.text, ">>> 1\n\n  2");
  const { line, column } = fence.content.locate({ start: 9, end: 10 });
  assert.deepEqual([line, column, text.locate(fence.closing).line], [5, 7, 6]);
});

test(
  "GitHub's alerts are admonitions",
  reads("github", [
    ["> [!WARNING]\n> a *b*", "admonition[warning|Warning](paragraph(a emphasis(b)))"],
    ["> [!note]\n>\n> a", "admonition[note|Note](paragraph(a))"],
    ["> [!TIP]  \n> a", "admonition[tip|Tip](paragraph(a))"],
    ["> [!NOTE] a", "blockquote(paragraph([!NOTE] a))"],
  ]),
);

test(
  "the target of @ref and @id may hold spaces, quotes, brackets and line breaks",
  reads("github", [
    ["[a *b*](@ref foo bar) c", "paragraph(link[@ref foo bar](a emphasis(b)) c)"],
    ['[a](@ref "On Something")', 'paragraph(link[@ref "On Something"](a))'],
    ["[a](@ref f(::Int, x) \\ y)", "paragraph(link[@ref f(::Int, x) \\ y](a))"],
    ["> [a](@ref\n> b)", "blockquote(paragraph(link[@ref\nb](a)))"],
    ["# [H](@id x)", "heading(link[@id x](H))"],
    ["[[x] a](@ref b) [c](d)", "paragraph(link[@ref b]([x] a) link[d](c))"],
    ["a](@ref b) [c](@reference d)", "paragraph(a](@ref b) [c](@reference d))"],
  ]),
);

test(
  "GitHub's maths leaves prices and shell variables alone",
  reads("github", [
    ["$a_1 * b_2$ and $`c$`$", "paragraph(inlineMath(a_1 * b_2) and inlineMath(c$))"],
    ["$5 or $6, US$7, $HOME/$USER, \\$a$", "paragraph($5 or $6, US$7, $HOME/$USER, $a$)"],
    ["$5 for `a$`", "paragraph($5 for inlineCode(a$))"],
    ["$$\na\n- b\n$$\nc", "math(a\n- b) paragraph(c)"],
    ["a\n$$b\nc$$\nd", "paragraph(a) math(b\nc) paragraph(d)"],
    ["> $$\n> a\n> $$", "blockquote(math(a))"],
    ["$$ is the process id\n\n# a", "paragraph($$ is the process id) heading(a)"],
    ["$$a$$ and b", "paragraph(inlineMath(a) and b)"],
    ["```math\na\n```\n\n``b``", "math(a) paragraph(inlineCode(b))"],
  ]),
);

test(
  "Documenter's maths stands in double backticks or dollar signs",
  reads("documenter", [
    ["``a`` `b` ```c```", "paragraph(inlineMath(a) inlineCode(b) inlineCode(c))"],
    ["the $n$th", "paragraph(the inlineMath(n)th)"],
    ["$a$\n\n``b``", "math(a) paragraph(inlineMath(b))"],
  ]),
);

test("any mixture of the syntaxes parses, with every node inside the text", async () => {
  const pieces = [
    "!!! note",
    '??? a "b"',
    "\n",
    "\n",
    "\n    ",
    "\t",
    "> ",
    "- ",
    "```",
    "``",
    "`",
    "$",
    "$$",
  ];
  pieces.push(
    "[",
    "]",
    "](@ref ",
    "](@id a)",
    "![",
    ")",
    "(",
    "\\",
    "a",
    " ",
    "[!NOTE]",
    "|",
    "-|-",
    "[^a]",
    "*",
  );
  const texts = fc
    .array(fc.constantFrom(...pieces), { maxLength: 25, size: "max" })
    .map((all) => all.join(""));
  const property = fc.asyncProperty(texts, fc.constantFrom("github", "documenter"), async (text, dialect) => {
    walk(await parseMarkdown(text, { dialect }), (node) => {
      const { start, end } = rangeOf(node);
      assert.ok(start <= end && end <= text.length);
    });
  });
  await fc.assert(property, { seed: 4, numRuns: 2000 });
});
