import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { julia } from "#src/languages/julia/index.js";
import { configSchema } from "#src/model/config/schema.js";
import { SourceFile } from "#src/text/source-file.js";
import { SourceStore } from "#src/text/source-store.js";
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
  for (const script of [text, `makedocs(pages = ${text})`])
    configSchema.parse(readMakeJl(new SourceFile("docs/make.jl", script)).values);
}

test("any text can be read", async () => {
  await fc.assert(fc.asyncProperty(soup, soup, readAll), { seed: 4, numRuns: 800 });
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
