// Seeded tests of the tokeniser: beside Python's own parser, and on text that is no Python at all.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import fc from "fast-check";
import { docstringBlocks } from "#src/languages/python/docstring-blocks.js";
import { tokenize } from "#src/languages/python/tokens.js";
import { SourceFile } from "#src/text/source-file.js";
import { needs, project } from "../support/project.js";
import { documented, findings } from "./support.js";

const seed = Number(process.env.SEED ?? 1);
const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((each) => each.join(""));

const IN_STRINGS = String.raw`x ' " \\ \' \" \n \x41 \101 \u00e9 \U0001F600 \q é 😀 # { } ( def`
  .split(" ")
  .concat("\n", "\\\n", "    ", "\t");

const literal = fc
  .tuple(
    fc.constantFrom("", "", "r", "u", "R", "b", "f"),
    fc.constantFrom('"""', "'''", '"'),
    joined(IN_STRINGS, 5),
  )
  .map(([prefix, quote, rest]) => `${prefix}${quote}>>> 1${rest}${quote}`);

const docstring = fc.oneof(
  { weight: 4, arbitrary: literal },
  { weight: 1, arbitrary: fc.tuple(literal, literal).map(([a, b]) => `(${a}  # '\n ${b})`) },
);

const HEADS = [
  "def NAME():",
  "async def NAME(a=')', b={1: 2}) -> 'x:':",
  "class NAME:",
  '@a(\n1)\nclass NAME(b):  # "',
];
const BETWEEN = [
  "",
  "x = [\n'def y():',\n]",
  "# '''",
  "x = 1 + \\\n2",
  "x = f'{a!r:>{b}} {{'",
  "\f",
  "x = lambda: 0",
];

const definition = fc
  .tuple(
    fc.constantFrom(...HEADS),
    fc.constantFrom(" ", "\n    ", "\n\t", "\n\n  # a\n  "),
    docstring,
    fc.constantFrom(...BETWEEN),
  )
  .map(([head, gap, text, after]) => `${head}${gap}${text}\n${after}\n`);

const module = fc
  .array(definition, { minLength: 1, maxLength: 2 })
  .map((each) => each.map((text, at) => text.replace("NAME", `n${at}`)).join(""));

const PARSER = `
import ast, json, sys, warnings
warnings.simplefilter("ignore")
def docstrings(text):
    try:
        nodes = [each for each in ast.parse(text).body if hasattr(each, "name")]
    except (SyntaxError, ValueError):
        return None
    return [[each.name, ast.get_docstring(each, False)] for each in nodes if ast.get_docstring(each)]
json.dump([docstrings(text) for text in json.loads(sys.stdin.buffer.read())], sys.stdout)
`;

const blocksIn = (text) => docstringBlocks(new SourceFile("m.py", text), { report() {} });

test("the docstrings of random modules are those that Python reads", needs("python3"), () => {
  const modules = fc.sample(module, { seed, numRuns: 1500 });
  const theirs = JSON.parse(execFileSync("python3", ["-c", PARSER], { input: JSON.stringify(modules) }));
  assert.ok(theirs.flat().filter(Boolean).length > 500);
  for (const [at, source] of modules.entries()) {
    const ours = blocksIn(source).flatMap(({ owner, text }) => (owner ? [[owner, text.text]] : []));
    if (theirs[at]) assert.deepEqual({ source, docstrings: ours }, { source, docstrings: theirs[at] });
  }
});

test("no text breaks the tokeniser, and its tokens are in order and where they say", () => {
  const pieces = [
    ...IN_STRINGS,
    "f'",
    'f"""',
    '"""',
    "rb'",
    "t'",
    ":",
    "!r",
    ")",
    "[",
    "class",
    ">>> ",
    "@",
    "=",
    "\0",
  ];
  for (const text of fc.sample(joined(pieces, 30), { seed, numRuns: 3000 })) {
    let done = 0;
    for (const token of tokenize(text).statements.flatMap(({ tokens }) => tokens)) {
      assert.ok(token.start >= done && token.end > token.start, JSON.stringify(text));
      assert.equal(text.slice(token.start, token.end), token.text);
      done = token.end;
    }
    for (const block of blocksIn(text)) assert.ok(block.text.locate().line >= 1);
  }
});

test("a character that a docstring gives by its name is that character", needs("python3"), async () => {
  const example = (name, code) => documented(name, `>>> print(chr(${code}))`, "\\N{DEGREE SIGN}");
  const report = await project({ "a.py": example("right", 176) + example("wrong", 177) }).check();
  assert.deepEqual([findings(report), report.doctests.passed], [["error a.py:8"], 1]);
});
