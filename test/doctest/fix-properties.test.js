import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import fc from "fast-check";
import { ENDINGS, withShortFences } from "../support/fix-cases.js";
import { needs, project } from "../support/project.js";

const RUNS = Number(process.env.DOCMEND_PROPERTY_RUNS ?? 150);
const FRAGMENTS = [
  "a",
  "word",
  " ",
  "  ",
  "\\",
  "\\n",
  '"',
  '"""',
  "'",
  "'''",
  "`",
  "```",
  "````",
  "~~~",
  "é",
  "😀",
  "#",
  ">",
  "- ",
  "*/",
  "$x",
  "{}",
  "\x01",
  "\t",
  "...",
  ">>>",
  "<b>",
  "&amp;",
];
const outputs = fc.array(
  fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 4 }).map((parts) => parts.join("")),
  { maxLength: 3 },
);

const literal = (open, close, indent) => ({
  ending: "py",
  before: ["def f():", `${indent}${open}Text.`, ""],
  gutter: indent,
  after: [`${indent}${close}`, `${indent}return 1`],
});
const fence = (lead, gutter, marks = "```") => ({
  ending: "md",
  before: [...lead, `${gutter}${marks}pycon`],
  gutter,
  after: [`${gutter}${marks}`, "", "Prose."],
});
const HOSTS = {
  plain: literal('"""', '"""', "    "),
  single: literal("'''", "'''", "  "),
  raw: literal('r"""', '"""', "    "),
  tabs: literal('u"""', '"""', "\t"),
  fence: fence([], ""),
  tildes: fence([], "", "~~~"),
  indented: fence([], "  "),
  quote: fence([], "> "),
  list: fence(["1. Item", ""], "   "),
  "tab in a list": fence(["- Item", ""], "\t"),
  "list in a quote": fence(["> - Item", ">"], ">   "),
  admonition: fence(["!!! note", ""], "    "),
};

const cases = fc.sample(
  fc.record({
    output: outputs,
    host: fc.constantFrom(...Object.keys(HOSTS)),
    ending: fc.constantFrom(...Object.keys(ENDINGS)),
    stale: fc.nat(2),
    lastNewline: fc.boolean(),
  }),
  { seed: 20261220, numRuns: RUNS },
);

/** The file in three parts: only the middle one, the stale output, may change, and the fence's length. */
function written({ output, host, ending, stale, lastNewline }) {
  const { before, gutter, after } = HOSTS[host];
  const hex = Buffer.from(output.map((line) => `${line}\n`).join("")).toString("hex");
  let count = 0;
  const joined = (lines) => lines.map((line) => line + ENDINGS[ending](count++)).join("");
  const head = joined([
    ...before,
    `${gutter}>>> print(bytes.fromhex(format(0x1${hex}, chr(120))[1:]).decode(), end=str())`,
  ]);
  const middle = joined(Array(stale).fill(`${gutter}stale`));
  const tail = joined([`${gutter}>>> 1`, `${gutter}1`, ...after]);
  return { head, middle, tail: lastNewline ? tail : tail.trimEnd() };
}

/** What the docs say cannot be written: see "When there is no fix". */
function mayBeDeclined({ output, host }) {
  const text = output.join("\n");
  const misread = /^\s*\.\.\./.test(output[0] ?? "") || output.some((line) => /^\s*>>>/.test(line));
  const tab = HOSTS[host].ending === "py" && output.some((line) => line.includes("\t") && line.trim() !== "");
  return misread || tab || (host === "raw" && (text.includes('"""') || text.includes("\x01")));
}

test(
  "for any output, host and line ending: the check passes after a fix, and no other byte moved",
  needs("python3"),
  async () => {
    const files = cases.map((each, at) => ({
      ...each,
      ...written(each),
      path: HOSTS[each.host].ending === "py" ? `m${at}.py` : `docs/p${at}.md`,
    }));
    const docs = project(
      Object.fromEntries(files.map(({ path, head, middle, tail }) => [path, head + middle + tail])),
    );
    const left = new Map((await docs.fix()).diagnostics.map((found) => [found.file, found]));
    const fixed = files.map(({ path }) => docs.read(path));

    for (const [at, file] of files.entries()) {
      const { head, middle, tail, path, ending } = file;
      const [text, label] = [fixed[at], JSON.stringify({ ...file, left: left.get(path) })];
      if (left.has(path)) assert.ok(mayBeDeclined(file) && text === head + middle + tail, label);
      assert.ok(withShortFences(text).startsWith(head) && withShortFences(text).endsWith(tail), label);
      if (ending !== "mixed") assert.doesNotMatch(text, ending === "lf" ? /\r/ : /(?<!\r)\n/, label);
    }
    assert.ok(left.size < files.length / 4);

    const second = await docs.fix();
    assert.deepEqual(
      second.diagnostics.map(({ file }) => file),
      [...left.keys()],
    );
    assert.deepEqual(
      files.map(({ path }) => docs.read(path)),
      fixed,
    );

    const modules = files
      .filter(({ path }) => path.endsWith(".py") && !left.has(path))
      .map(({ path }) => path);
    const native = spawnSync("python3", ["-B", "-X", "utf8", "-W", "error", "-m", "doctest", ...modules], {
      cwd: docs.root,
      encoding: "utf8",
    });
    assert.deepEqual([native.stdout, native.stderr, native.status], ["", "", 0]);
  },
);
