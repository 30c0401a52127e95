import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { preludeOf } from "#src/languages/julia/doctest/prelude.js";
import { julia } from "#src/languages/julia/index.js";
import { translatePcre } from "#src/languages/julia/values/pcre.js";
import { configSchema } from "#src/model/config/schema.js";
import { describeWork, readWorks } from "#src/site/citations/works.js";
import { MappedText } from "#src/text/mapped-text.js";
import { compileFilter } from "#src/text/patterns.js";
import { SourceFile } from "#src/text/source-file.js";
import { SourceStore } from "#src/text/source-store.js";
import { linesOf } from "#src/text/text.js";
import { literateMarkdown } from "#src/toolchains/documenter/literate.js";
import { readDoctests } from "#src/toolchains/documenter/log/doctests.js";
import { readMakeJl } from "#src/toolchains/documenter/make-jl/index.js";
import { temporaryFolder } from "../support/project.js";

const WORDS =
  `( ) [ ] { } , ; : :: . ... = => -> ? * ! <: $ $( " """ ' \` \\ # #= =# @doc @enum @m raw" r" f x T Union Tuple Vararg 1 :s
  end begin module function macro struct if else for in where const import using export include quote hide map push! pages makedocs( "doc"`.split(
    /\s+/,
  );
const soup = fc
  .array(fc.constantFrom(...WORDS, " ", " ", "\n", "\n", '\n"doc"\nf(', "\n```jldoctest\n"), {
    maxLength: 40,
    size: "max",
  })
  .map((words) => words.join(""));
const context = {
  config: { ...configSchema.parse({}), dialect: "documenter" },
  rootPath: "",
  sources: new SourceStore(temporaryFolder()),
  report() {},
  note() {},
};

/** Reads a text in every way that Julia text is read. */
async function readAll(text, query = text) {
  const file = new SourceFile("src/M.jl", text);
  const api = await julia.api({ ...context, files: [file] });
  assert.ok(api.lookup(query, undefined));
  for (const { text: value } of api.docstrings) assert.ok(value.locate().endLine <= file.lineCount);
  await (await julia.doctests()).findBlocks(file, context);
  const path = join(context.sources.top, "make.jl");
  writeFileSync(path, text);
  for (const { line } of preludeOf(path)) assert.ok(line <= file.lineCount);
  for (const script of [text, `makedocs(pages = ${text})`])
    configSchema.parse(readMakeJl(new SourceFile("docs/make.jl", script)).values);
}

test("any text can be read", async () => {
  await fc.assert(fc.asyncProperty(soup, soup, readAll), { seed: 4, numRuns: 800 });
});

const soupOf = (...words) =>
  fc.array(fc.constantFrom(...words), { maxLength: 30, size: "max" }).map((each) => each.join(""));

test("a pattern of Julia's is refused, or is translated into one that compiles or is reported", () => {
  const pieces = String.raw`\d \w \b \B \W \h \- \" \Q \E \x{e9} \pL \ [ [^ ] [:alpha:] - { } {2} ( (?: ) | * + ? . ^ $ # a é`;
  const isSound = (written, flags) => {
    const source = translatePcre(written, flags);
    if (source === undefined) return;
    let pattern;
    try {
      ({ pattern } = compileFilter(source));
    } catch (error) {
      assert.ok(error instanceof SyntaxError);
    }
    // Without its Unicode mode, JavaScript would take `\p{L}` for plain text.
    if (pattern && source.includes("\\p{")) assert.ok(pattern.unicode, source);
  };
  fc.assert(fc.property(soupOf(...pieces.split(" ")), fc.constantFrom("", "x", "a"), isSound), {
    seed: 5,
    numRuns: 3000,
  });
});

test("each line of a Literate page lies within its script, and any log can be read", () => {
  const script = soupOf(
    "# ",
    "## ",
    "#-",
    "#+",
    "#md ",
    " #src",
    "#=",
    "=#",
    'md"""',
    '"""',
    "@__NAME__",
    "@__REPO_ROOT_URL__",
    "x;",
    " ",
    "é",
    "\n",
    "\n",
    "\r\n",
  );
  const mapsBack = (text) => {
    const source = MappedText.of(new SourceFile("a.jl", text));
    const page = literateMarkdown(source, { name: "a", fence: "@example a", mdstrings: true, addresses: {} });
    for (const line of linesOf(page.text).filter(({ text: each }) => each.includes("é")))
      assert.ok(
        source.file
          .lineText(page.locate({ start: line.start + line.text.indexOf("é"), end: line.end }).line)
          .includes("é"),
      );
  };
  fc.assert(fc.property(script, mapsBack), { seed: 6, numRuns: 1500 });
  const log = soupOf(
    "┌ Error: ",
    "doctest failure in a.md:1-2",
    "\n│ ",
    "\n│\n│ ",
    "```jldoctest",
    "```",
    "Subexpression:",
    "Evaluated output:",
    "Expected output:",
    "  diff =",
    "\n└ @ A b.jl:1\n",
    "\nERROR: ",
  );
  const namesFiles = (text) =>
    readDoctests(text, (name) => name)?.failures.every(({ file }) => file.includes("a.md")) ?? true;
  fc.assert(fc.property(log, namesFiles), { seed: 7, numRuns: 1500 });
});

test("any text can be read as a bibliography, and a whole entry before it is kept", () => {
  const bibtex = soupOf(
    "@book{",
    "@string{",
    "@comment",
    "a,",
    "author = ",
    "title = ",
    "year = ",
    "crossref = ",
    "{",
    "}",
    '"',
    "#",
    "\\",
    '\\"',
    "$",
    "^",
    "_",
    " and ",
    ",",
    "%",
    "\n",
    "\r",
    "x",
  );
  const keepsFirst = (text) => {
    const { works } = readWorks(`@book{Kept, title = {T}}\n${text}`);
    for (const work of works.values()) describeWork(work);
    return works.get("Kept")?.title === "T";
  };
  fc.assert(fc.property(bibtex, keepsFirst), { seed: 8, numRuns: 600 });
});

test("long runs, deep nesting and values that double neither overflow the stack nor hang", async () => {
  const runs = [
    "(",
    '"$(',
    "begin ",
    "#=",
    "\\",
    "@m ",
    "a => ",
    "a.",
    ":",
    ": ",
    "!",
    "<:",
    "a where ",
    '"d"\nf(x)=1\n',
    "a ? ",
    "a,",
    "=\n",
    " ",
    "@doc ",
  ];
  for (const piece of runs) {
    await readAll(piece.repeat(4000));
    await readAll(`"d"\nf(x::${piece.repeat(4000)}T) = 1`, `f(::${piece.repeat(4000)}T)`);
  }
  const doubling = (first, next) =>
    [`a0 = ${first}`, ...Array.from({ length: 60 }, (_, n) => `a${n + 1} = ${next(`a${n}`)}`)].join("\n");
  for (const next of [
    (a) => `"$${a}$${a}"`,
    (a) => `[${a}, ${a}]`,
    (a) => `vcat(${a}, ${a})`,
    (a) => `Tuple{${a}, ${a}}`,
    (a) => `NTuple{9, ${a}}`,
  ])
    await readAll(
      `${doubling('"x"', next)}\n"$a60"\nf(::a60) = 1\nmakedocs(sitename = a60, pages = a60)`,
      "f",
    );
});
