import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "@babel/parser";
import fc from "fast-check";
import { project } from "../support/project.js";

const SEED = 20261220;
const RESULTS_PER_FILE = Number(process.env.DOCMEND_PROPERTY_RUNS ?? 18);

// What could close a host, or be read as part of one, or as a remark, a prompt or prose.
const PIECES = [
  ...[
    "*/",
    "/*",
    "*\\/",
    "*",
    "/",
    "//",
    "// => 1",
    "```",
    "````",
    "~~~",
    "@param",
    "@keep",
    "> ",
    "... ",
    "- ",
  ],
  ...[
    "'",
    '"',
    "`",
    "$&",
    "\\",
    "\\n",
    "[",
    "]",
    "{",
    "(",
    ")",
    " (a remark)",
    ";",
    "<caption>",
    "// output",
  ],
  ...[
    "\n",
    "\n",
    "\n\n",
    " ",
    "  ",
    "\t",
    "é",
    "😀",
    "a",
    "lid",
    "the box",
    "random",
    "3",
    "true",
    "TypeError: x",
  ],
];
const INVISIBLE = ["\r", "\0", "\u2028", "\x1b[1m", "\ufeff"];

const textOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(""));
const anyText = textOf([...PIECES, ...INVISIBLE]);
// Below a prompt or `// output` there are no quotes to hide these behind; docmend then says why it offers no fix.
const bareText = textOf(PIECES).filter(
  (text) => /\S/.test(text) && !/^(\s*[>@]|\s*\/\/|\.\.\.|\s*(```|~~~))/m.test(text),
);

/** Code for a text, in which nothing means anything to a host. */
const spelled = (text) => `Buffer.from('${Buffer.from(text).toString("hex")}', 'hex').toString()`;

const arrow = fc
  .tuple(
    anyText,
    fc.constantFrom("@", "[@, { key: @ }]", "console.log(@)"),
    fc.constantFrom(" ", "\n"),
    fc.constantFrom("'old'", '"old"', "old"),
  )
  .map(([text, shape, gap, old]) => `${shape.replaceAll("@", spelled(text))};${gap}// => ${old}`);
const prompt = fc.oneof(
  anyText.map((text) => `> ${spelled(text)}\n'old'`),
  bareText.map((text) => `> console.log(${spelled(text)})\nold`),
);
const script = textOf(PIECES)
  .filter((text) => /\S/.test(text))
  .map((text) => `console.log(${spelled(text)})\n// output\n// old`);

const behind = (gutter, text) => text.replace(/^/gm, gutter).replace(/ +$/gm, "");
const fenced = (code) => `\`\`\`js name=shared\n${code}\n\`\`\``;
const HOSTS = {
  "fence.md": fenced,
  "quote.md": (code) => behind("> ", fenced(code)),
  "list.md": (code) => `- Item\n\n${behind("  ", fenced(code))}`,
  "admonition.md": (code) => `!!! note\n${behind("    ", fenced(code))}`,
  "gutter.js": (code) => `/**\n * @example\n${behind(" * ", code)}\n */`,
  "fenced.js": (code) => `\t/**\n${behind("\t * ", fenced(code))}\n\t */`,
  "line.js": (code) => `/** @example ${code.replace("\n", " ")} */`,
};
const ENDINGS = { lf: "\n", crlf: "\r\n", cr: "\r" };

function blocksFor(host, seed) {
  const some = (arbitrary, numRuns) => fc.sample(arbitrary, { seed, numRuns });
  if (host === "line.js") return some(arrow, Math.ceil(RESULTS_PER_FILE / 6));
  return [
    some(arrow, RESULTS_PER_FILE).join("\n"),
    some(prompt, RESULTS_PER_FILE / 2).join("\n"),
    ...some(script, 1),
  ];
}

/** Whether `after` is `before` with something else in place of each old result, and nothing more. */
function onlyResultsMoved(before, after) {
  // A result on a line of its own includes its gutter, which loses its last spaces if the output starts blank.
  const [first, ...rest] = before.split(/^[ \t>*/]*'?old'?|["']?old["']?/m);
  let at = after.startsWith(first) ? first.length : -1;
  for (const kept of rest) {
    const found = at < 0 ? -1 : after.indexOf(kept, at);
    at = found < 0 ? -1 : found + kept.length;
  }
  return at >= 0 && after.endsWith(rest.at(-1));
}

test("any output, in any host and with any line ending, is fixed once and damages nothing", async () => {
  const cases = Object.entries(HOSTS).flatMap(([host, wrap]) =>
    Object.entries(ENDINGS).map(([name, ending]) => ({ host, wrap, name, ending })),
  );
  const files = cases.map(({ host, wrap, name, ending }, at) => {
    const parts = blocksFor(host, SEED + at).map(wrap);
    const text = `before;\n\n${parts.join("\n\nbetween;\n\n")}\n\nafter;`.replaceAll("\n", ending);
    return {
      path: `docs/${name}-${host}`,
      text: host.endsWith(".js") ? text.replace(/(before|between|after);/g, "'$1';") : text,
      ending,
    };
  });
  const site = project(Object.fromEntries(files.map(({ path, text }) => [path, text])));
  const results = files.reduce((sum, { text }) => sum + text.match(/old/g).length, 0);

  assert.deepEqual(
    (await site.fix()).diagnostics.filter(({ fix }) => !fix),
    [],
  );
  const fixed = files.map(({ path }) => site.read(path));
  // A second fix checks too.
  const again = await site.fix();
  assert.deepEqual([again.diagnostics, again.doctests], [[], { passed: results, failed: 0, skipped: 0 }]);

  for (const [at, { path, text, ending }] of files.entries()) {
    const after = fixed[at];
    assert.equal(site.read(path), after, `${path} changed again`);
    assert.ok(onlyResultsMoved(text, after), `${path} changed elsewhere:\n${after}`);
    assert.doesNotMatch(after.replaceAll(ending, ""), /[\r\n]/, `${path} has mixed line endings`);
    if (!path.endsWith(".js")) continue;
    const shape = (code) =>
      (({ comments, program }) => [comments.length, program.directives.length, program.body])(parse(code));
    assert.deepEqual(shape(after), shape(text), path);
  }
});
