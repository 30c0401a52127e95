// The readers of our own that see other people's text: comments, written values, configurations and MDX.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import fc from "fast-check";
import { reduceComponents } from "#src/formats/mdx/components.js";
import { readArrowComment } from "#src/languages/javascript/examples/arrow-comments.js";
import { markTypeExports } from "#src/languages/javascript/runtime/type-exports.js";
import { expressionIn } from "#src/languages/javascript/values/expectation.js";
import { mendValue } from "#src/languages/javascript/values/mend.js";
import { mendGist, mendPrinted, sameGist } from "#src/languages/javascript/values/printed.js";
import { linesOf } from "#src/text/text.js";
import { readSettings as docusaurusSettings } from "#src/toolchains/docusaurus/settings.js";
import { staticConfig } from "#src/toolchains/node-sites/static-config.js";
import { readSettings as starlightSettings } from "#src/toolchains/starlight/settings.js";

const RUNS = { seed: 20261224, numRuns: 500 };
const soup = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 20 }).map((parts) => parts.join(""));
const evaluate = (code) => new Function(`return (${code}\n)`)();

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, -2, 2.5, true, null, undefined, "", "a", "it's", "a, b", "]", "// c", "1"),
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom("a", "b", "c d", "1"), tie("value"), { noNullPrototype: true }),
  ),
}));
const written = (each, breakLength) => inspect(each, { depth: null, breakLength });
const WRITTEN = soup(
  ..."[]{}(),:'\"`\n -.",
  "1",
  "a",
  "Ok",
  "=>",
  "...",
  "// ",
  "new ",
  "Error: ",
  "/* ",
  "（",
);

test("a mended value is code for the new value, and a right one stays as it is", () => {
  fc.assert(
    fc.property(value, value, fc.constantFrom(5, 200), (stale, right, width) => {
      const [old, actual] = [written(stale, width), written(right, 72)];
      assert.ok([old, undefined].includes(mendValue(written(stale, 72), { old, quote: "'" })));
      const mended = mendValue(actual, { old, quote: "'" });
      if (mended !== undefined) assert.deepEqual(evaluate(mended), right, `${old} became ${mended}`);
    }),
    RUNS,
  );
});

test("any two texts can be compared and mended", () => {
  fc.assert(
    fc.property(WRITTEN, WRITTEN, (old, actual) => {
      assert.equal(typeof mendPrinted(old, actual), "string");
      assert.notEqual(mendGist(old, actual), null);
      assert.ok(sameGist(old, old, true));
    }),
    RUNS,
  );
});

test("a text that is taken for a literal is one", () => {
  fc.assert(
    fc.property(soup(..."[]{},: '-.", "1", "0", "a", "true", "'a'", '"a"'), (text) => {
      if (expressionIn(text).literal) new Function(`return (${text}\n)`);
    }),
    RUNS,
  );
});

test("the parts of a stated result are where the comment has them", () => {
  const label = fc.constantFrom("// ", "// => ", "//=>", "// Returns: ", "// Output:", "// throws ");
  const setting = fc.record({ prints: fc.boolean(), showsLines: fc.boolean() });
  fc.assert(
    fc.property(label, WRITTEN, setting, (marker, body, each) => {
      const text = marker + body.replaceAll("\n", "\n// ");
      for (const part of readArrowComment(linesOf(text), each)?.parts ?? [])
        assert.equal(text.slice(part.start, part.end), part.text);
    }),
    RUNS,
  );
});

test("a configuration gives its literals, and any other text gives settings", () => {
  fc.assert(
    fc.property(
      fc.dictionary(fc.constantFrom("a", "b c"), fc.array(fc.oneof(fc.string(), fc.nat()))),
      (data) => {
        const code = `const own = ${JSON.stringify(data)};\nexport default defineConfig({ ...own });`;
        assert.deepEqual(staticConfig(code), { ...data });
      },
    ),
    RUNS,
  );
  const part = soup(
    ..."[]{},",
    "a",
    "...a,",
    "null,",
    "'classic',",
    "docs:",
    "locales:",
    "plugins:",
    "s(",
    ")",
    "1",
  );
  const key = fc.constantFrom(
    "presets",
    "plugins",
    "integrations",
    "markdown",
    "baseUrl",
    "staticDirectories",
  );
  fc.assert(
    fc.property(key, part, (name, text) => {
      const code = `import s from "@astrojs/starlight";\nconst a = [a];\nexport default { ${name}: [${text}] };`;
      assert.ok(docusaurusSettings(code).docs.length > 0);
      assert.equal(typeof starlightSettings(code).base, "string");
    }),
    RUNS,
  );
});

test("an MDX tag keeps its length and its lines when its code is taken out", () => {
  fc.assert(
    fc.property(soup(..."{}\"'<>= \n/", "Tabs", "href", "id=", "{`a`}", "é"), (text) => {
      const node = { type: "html", value: `<${text}` };
      reduceComponents({ type: "root", children: [node] }, "");
      const widths = (each) => each.split("\n").map(({ length }) => length);
      assert.deepEqual(widths(node.value), widths(`<${text}`));
    }),
    RUNS,
  );
});

test("marking the types among re-exports changes no file that has none", () => {
  fc.assert(
    fc.property(soup(..."{},* \n'", "export ", "from ", "'./gone'", "a", " as ", "$&"), (code) => {
      assert.equal(markTypeExports(code, "/nowhere/a.ts"), code);
    }),
    RUNS,
  );
});
