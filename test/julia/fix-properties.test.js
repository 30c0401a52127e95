import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { needs, places, run } from "../support/project.js";
import { replayed } from "./support.js";

const indented = (gutter, all) => all.map((line) => (line === "" ? gutter.trimEnd() : gutter + line));
const fenced = (body, marks = "```") => [`${marks}jldoctest`, ...body, marks];
const admonition = (body) => ["!!! note", "", ...indented("    ", fenced(body))];
const docstring = (open, text, close) => [open, "Text.", "", ...text, close, "f() = 1"];

const HOSTS = {
  "fence.md": (body) => fenced(body),
  "tildes.md": (body) => fenced(body, "~~~"),
  "quote.md": (body) => indented("> ", fenced(body)),
  "list.md": (body) => ["- item", "", ...indented("  ", fenced(body))],
  "admonition.md": admonition,
  "triple.jl": (body) => docstring('"""', fenced(body), '"""'),
  "indented.jl": (body) => ["module M", ...indented("    ", docstring('"""', fenced(body), '"""')), "end"],
  "tabs.jl": (body) => ["module M", ...indented("\t", docstring('"""', fenced(body), '"""')), "end"],
  "single.jl": (body) => docstring('"', fenced(body), '"'),
  "raw.jl": (body) => docstring('@doc raw"""', fenced(body), '"""'),
  "raw-single.jl": (body) => docstring('@doc raw"', fenced(body), '"'),
  "noted.jl": (body) => docstring('"""', admonition(body), '"""'),
};
const ENDINGS = { lf: () => "\n", crlf: () => "\r\n", mixed: (line) => (line % 3 === 0 ? "\r\n" : "\n") };
const PIECES = [
  '"',
  '"""',
  "\\",
  '\\"',
  "\\n",
  "$",
  "$(x)",
  "```",
  "~~~",
  "`",
  " ",
  "\t",
  "\n",
  "\n\n",
  "> ",
  "#=",
  "# output",
  "[...]",
  "é😀",
  "a",
  "1",
];

// What a session cannot hold, a prompt or seven spaces at the start, has a test of its own.
const output = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 8 })
  .map((pieces) => pieces.join(""))
  .filter((text) => !/^ {7}/.test(text));

function generate() {
  const outputs = fc.sample(output, { seed: 20, numRuns: 400 });
  const [files, recorded] = [{}, {}];
  for (const [host, wrap] of Object.entries(HOSTS)) {
    for (const [name, ending] of Object.entries(ENDINGS)) {
      const inputs = outputs.splice(0, name === "mixed" ? 1 : 10).map((text) => {
        const input = `case${Object.keys(recorded).length}()`;
        recorded[input] = text;
        return input;
      });
      const old = (at) => ["OLD", "OLD"].slice(at % 3);
      const body =
        name === "mixed"
          ? [inputs[0], "# output", "", "OLD"]
          : inputs.flatMap((input, at) => [`julia> ${input}`, ...old(at), ""]);
      files[`docs/${name}-${host}`] = wrap(body)
        .map((line, at) => line + ending(at))
        .join("");
    }
  }
  return { files, recorded };
}

/** Whether each old line but the stale output is still there, in order and with its ending. Fences may grow. */
function keepsTheRest(before, after) {
  const linesOf = (text) => text.split(/(?<=\n)/).map((line) => line.replace(/([`~])\1{2,}/, "$1$1$1"));
  const kept = linesOf(before).filter((line) => !line.includes("OLD"));
  const [first, last] = [
    kept.findIndex((line) => line.includes("case")),
    kept.findLastIndex((line) => /```|~~~/.test(line)),
  ];
  const now = linesOf(after);
  let found = 0;
  for (const line of now) if (line === kept[found]) found++;
  const ends = [kept.slice(0, first + 1).join(""), kept.slice(last).join("")];
  return found === kept.length && now.join("").startsWith(ends[0]) && now.join("").endsWith(ends[1]);
}

const { files, recorded } = generate();
const made = replayed(files, recorded);
const contents = () => Object.keys(files).map((path) => made.read(path));

test("after a fix the check passes, a second fix changes nothing, and no other byte has moved", async () => {
  assert.deepEqual(places(await made.fix()), []);
  const fixed = contents();
  for (const [at, [path, before]] of Object.entries(files).entries()) {
    assert.ok(!fixed[at].includes("OLD") && keepsTheRest(before, fixed[at]), `${path}:\n${fixed[at]}`);
    if (path.startsWith("docs/crlf")) assert.doesNotMatch(fixed[at], /(?<!\r)\n/, path);
    if (path.startsWith("docs/lf")) assert.doesNotMatch(fixed[at], /\r/, path);
  }
  const again = await made.fix();
  assert.deepEqual(
    [again.status, again.doctests],
    [0, { passed: Object.keys(recorded).length, failed: 0, skipped: 0 }],
  );
  assert.deepEqual(contents(), fixed);
});

test("Julia still loads each fixed file", needs("julia"), async () => {
  const paths = Object.keys(files).filter((path) => path.endsWith(".jl"));
  const { status, stderr } = await run(
    "julia",
    ["-e", "foreach(path -> Base.include(Module(), path), ARGS)", ...paths],
    { cwd: made.root },
  );
  assert.equal(status, 0, stderr);
});
