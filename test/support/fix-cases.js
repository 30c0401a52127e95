// Seeded cases of output text x host x line ending. They share a few files, since GAP is slow to start.
import assert from "node:assert/strict";
import fc from "fast-check";
import { project } from "./project.js";

const RUNS = Number(process.env.DOCMEND_PROPERTY_RUNS ?? 200);
const SEED = Number(process.env.DOCMEND_PROPERTY_SEED ?? 20261220);
export const ENDINGS = { lf: () => "\n", crlf: () => "\r\n", mixed: (at) => (at % 2 ? "\r\n" : "\n") };

const fence = (info, lead, gutter, marks = "```") => ({
  path: "README.md",
  before: [...lead, `${gutter}${marks}${info} name=all`],
  gutter,
  after: [`${gutter}${marks}`, ""],
});

export const fenceHosts = (info) => ({
  fence: fence(info, [], ""),
  tildes: fence(info, [], "", "~~~"),
  quote: fence(info, [], "> "),
  list: fence(info, ["1. Item", ""], "   "),
  "list in a quote": fence(info, ["> - Item", ">"], ">   "),
  admonition: fence(info, ["!!! note", ""], "    "),
});

/** A case in three parts. Only the middle one, the stale output, may change, and a fence's length. */
function written({ output, host, ending, stale, lastNewline }, index, { hosts, printing, control }) {
  const { path, before, gutter, after } = hosts[host];
  let count = 0;
  const joined = (lines) => lines.map((line) => line + ENDINGS[ending](count++)).join("");
  const text = output.map((line) => `${line}\n`).join("");
  const unfinished = !lastNewline && output.at(-1);
  return {
    path,
    head: joined([
      "",
      `# case ${index}`,
      ...before,
      gutter + printing(unfinished ? text.slice(0, -1) : text),
    ]),
    middle: joined(Array(stale).fill(`${gutter}stale`)),
    tail: joined([...control.map((line) => gutter + line), ...after]),
  };
}

export const withShortFences = (text) => text.replace(/(`{3}|~{3})[`~]*/g, "$1");
const splitCases = (text) => text.split(/(?=(?:\r\n|(?<!\r)\n)# case \d+\r?\n)/);

/** Fixes all cases twice, and asserts what holds in any language. Returns them, with `declined` set. */
export async function fixCases(language) {
  const { hosts, fragments, mayBeDeclined } = language;
  const line = fc.array(fc.constantFrom(...fragments), { maxLength: 4 }).map((parts) => parts.join(""));
  const shape = fc.record({
    output: fc.array(line, { maxLength: 3 }),
    host: fc.constantFrom(...Object.keys(hosts)),
    ending: fc.constantFrom(...Object.keys(ENDINGS)),
    stale: fc.nat(2),
    lastNewline: fc.boolean(),
  });
  const cases = fc
    .sample(shape, { seed: SEED, numRuns: RUNS })
    .map((each, index) => ({ ...each, ...written(each, index, language) }));
  const paths = [...new Set(cases.map(({ path }) => path))];
  const casesOf = (path) => cases.filter((each) => each.path === path);
  const whole = ({ head, middle, tail }) => head + middle + tail;
  const docs = project(Object.fromEntries(paths.map((path) => [path, casesOf(path).map(whole).join("")])));

  const { diagnostics: left } = await docs.fix();
  const fixed = paths.map(docs.read);
  for (const [at, path] of paths.entries()) {
    const texts = splitCases(fixed[at]);
    assert.equal(texts.length, casesOf(path).length);
    let firstLine = 1;
    for (const [index, each] of casesOf(path).entries()) {
      const text = texts[index];
      const nextLine = firstLine + text.split("\n").length - 1;
      each.declined = left.find(({ file, line }) => file === path && line >= firstLine && line < nextLine);
      firstLine = nextLine;
      const label = JSON.stringify({ ...each, text });
      if (each.declined) assert.ok(mayBeDeclined(each) && text === whole(each), label);
      assert.ok(
        withShortFences(text).startsWith(each.head) && withShortFences(text).endsWith(each.tail),
        label,
      );
      if (each.ending !== "mixed")
        assert.doesNotMatch(text, each.ending === "lf" ? /\r/ : /(?<!\r)\n/, label);
    }
  }
  assert.ok(left.length < RUNS / 4);

  const second = await docs.fix();
  assert.deepEqual(second.doctests, { passed: 2 * RUNS - left.length, failed: left.length, skipped: 0 });
  assert.deepEqual(paths.map(docs.read), fixed);
  return { docs, cases };
}

export const COMMON_FRAGMENTS = [
  ...["a", "word", "more", "1", " ", "  ", "\t", "\\", '"', "'", "`", "```", "````", "~~~", "é", "😀"],
  ...["#", "##", ">", "- ", "$", "<b>", "&amp;", "&"],
];
