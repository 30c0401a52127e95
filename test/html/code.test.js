import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { BUILT_IN_LANGUAGES } from "#src/commands/built-ins.js";
import { ansiToHtml, withoutAnsi } from "#src/writers/code/ansi.js";
import { GRAMMARS } from "#src/writers/code/grammar-table.js";
import { loadHighlighter } from "#src/writers/code/highlight.js";
import { renderCode } from "#src/writers/code/lines.js";
import { splitBlock } from "#src/writers/code/sessions.js";
import { assertHas, textOf } from "./site-files.js";

const forms = BUILT_IN_LANGUAGES.flatMap(({ presentation }) => presentation.forms);
const highlight = await loadHighlighter(new Set(GRAMMARS.keys()), forms);

const inputOf = (tag, ...lines) =>
  splitBlock(lines.join("\n"), tag, forms)
    ?.filter(({ prompt }) => prompt !== undefined)
    .map(({ text }) => text);

test("each language's sessions are split into input and output", () => {
  assert.deepEqual(inputOf("pycon", ">>> if x:", "...     y", "1", "... and so on"), ["if x:", "    y"]);
  assert.deepEqual(inputOf("python", "# Sums", ">>> 1", "1"), ["1"]);
  assert.deepEqual(inputOf("jldoctest", "julia> f(", "         1)", "2", "       3", "", "(@v1.9) pkg> st"), [
    "f(",
    "  1)",
    "st",
  ]);
  assert.deepEqual(inputOf("jldoctest", "x = 1", "# output", "1"), ["x = 1"]);
  assert.deepEqual(inputOf("gap", "gap> f(1,", "> 2);", "3", "> 4"), ["f(1,", "2);"]);
  assert.deepEqual(inputOf("console", "$ ls \\", "  -l", "total 0", "$ cat <<E", "> E"), [
    "ls \\",
    "  -l",
    "cat <<E",
    "E",
  ]);
  assert.deepEqual(inputOf("ts", "> [1,", "... 2]", "[ 1, 2 ]"), ["[1,", "2]"]);
  assert.deepEqual(inputOf("js", "console.log(1);", "// output", "1"), ["console.log(1);"]);
});

test("code that only holds something like a prompt is no session", () => {
  assert.equal(inputOf("python", "def f():", '    """', "    >>> f()", '    """'), undefined);
  assert.equal(inputOf("js", "const big = a", "> b;"), undefined);
  assert.equal(inputOf("console", "npm install"), undefined);
  assert.equal(inputOf("constructor", "$ ls"), undefined);
});

test("input is highlighted across its lines, and output is not", () => {
  const html = renderCode('>>> """a\n... b"""\n"c"', "pycon", [2], highlight);
  assertHas(
    html,
    '<mark><span class="prompt">... </span><span class="hl-string">b&quot;&quot;&quot;</span>\n</mark>',
    '<span class="output">&quot;c&quot;\n</span>',
  );
});

test("every grammar loads, and keeps the text", () => {
  const code = 'if (a < 1 && "b") { return <i>f</i>(2); } # c\n// d\n<?php echo 1 ?> {{ e }}';
  assert.ok(GRAMMARS.size > 300);
  for (const language of GRAMMARS.keys())
    assert.equal(textOf(highlight.paint(code, language)), code, language);
  assertHas(highlight.paint("fn main() {}", "rust"), '<span class="hl-keyword">fn</span>');
  assert.equal(highlight.paint("<a>", "no-such-language"), "&lt;a&gt;");
});

test("a block too large for the grammars' patterns is shown plain", () => {
  for (const code of ["/* ".repeat(100_000), `"a" ${"x".repeat(5000)}`])
    assert.doesNotMatch(highlight.paint(code, "javascript"), /<span/);
});

test("no code loses text, or gains markup of its own", () => {
  const pieces = [
    ">>> ",
    "... ",
    "julia> ",
    "gap> ",
    "> ",
    "$ ",
    "# output",
    "\n",
    "\n",
    '"',
    "`",
    "${",
    "<b>",
    "&amp;",
    "/*",
    "if",
    "\\",
    " ",
  ];
  const code = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(""));
  const tag = fc.constantFrom("pycon", "jldoctest", "gap", "console", "js", "html", "tsx", "markdown", "");
  const property = fc.property(code, tag, fc.array(fc.nat(4)), (text, language, marked) => {
    const html = renderCode(text, language, marked, highlight);
    assert.ok([text, `${text}\n`].includes(textOf(html)));
    assert.doesNotMatch(html, /<(?!\/?(span|mark)[ >])/);
    assert.equal(html.split("<span").length, html.split("</span>").length);
  });
  fc.assert(property, { seed: 6, numRuns: 600 });
});

test("terminal colours become styles, and other commands vanish", () => {
  const red = 'style="color:var(--ansi-1)"';
  assert.equal(ansiToHtml("\x1b[31ma\nb\x1b[39m<c"), `<span ${red}>a</span>\n<span ${red}>b</span>&lt;c`);
  assert.equal(
    ansiToHtml("\x1b[1;91ma\x1b[22mb\x1b[mc"),
    `<span class="ansi-bold" ${red}>a</span><span ${red}>b</span>c`,
  );
  assert.equal(ansiToHtml("\x1b[38;5;208ma"), '<span style="color:rgb(255 135 0)">a</span>');
  assertHas(
    ansiToHtml("\x1b[48;2;1;2;999;3ma"),
    'class="ansi-italic ansi-ground" style="--ground:rgb(1 2 255)"',
  );
  assert.equal(ansiToHtml("\x1b[2K\x1b]8;;http://x\x1b\\a\x1b]8;;\x07\x1b(Bb"), "ab");
  assert.equal(ansiToHtml("\x1b[7ma\x1b[27mb"), '<span class="ansi-inverse">a</span>b');
  assert.equal(ansiToHtml("10%\r100%\r\ndone"), "100%\ndone");
});

test("no terminal output breaks out of its spans", () => {
  const pieces = ["\x1b", "[", "]", "38", "5", "2", ";", "1", "m", "\x07", '"', "<", "a", "\n"];
  const output = fc.array(fc.constantFrom(...pieces), { maxLength: 40 }).map((parts) => parts.join(""));
  const property = fc.property(output, (text) => {
    const html = ansiToHtml(text);
    assert.equal(textOf(html), withoutAnsi(text));
    assert.doesNotMatch(html, /NaN|undefined/);
    assert.ok(!html.includes("\x1b"));
  });
  fc.assert(property, { seed: 6, numRuns: 1000 });
});
