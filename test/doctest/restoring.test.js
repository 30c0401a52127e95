// Seeded: in every format and docstring form, a right output that is spoiled and then fixed is the original again.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { GAP, JAVASCRIPT, MARKDOWN, MDX, PYTHON, RST } from "../support/hosts.js";
import { needs, project } from "../support/project.js";

const SEED = Number(process.env.DOCMEND_PROPERTY_SEED ?? 20261224);
const ROUNDS = Number(process.env.DOCMEND_PROPERTY_ROUNDS ?? 1);

const number = fc.integer({ min: -50, max: 5000 });
const word = fc.constantFrom("tea", "a b", "é", "😀", "<b>", "&amp;", "$x", "#1", "{}", "a, b", "`");
const drawn = fc.record({
  numbers: fc.array(number, { minLength: 2, maxLength: 4 }),
  words: fc.uniqueArray(word, { minLength: 2, maxLength: 2 }),
  spoils: fc.constantFrom("number", "word", "both"),
  ending: fc.constantFrom("\n", "\r\n"),
  lastNewline: fc.boolean(),
  mark: fc.constantFrom("", "", "\uFEFF"),
});

/** Each form takes the values that the code has and those that the text states, and gives the example's lines. */
const LANGUAGES = {
  python3: {
    tag: "pycon",
    hosts: { ...MARKDOWN, ...MDX, ...RST, ...PYTHON },
    forms: [
      (has, says) => [
        `>>> ([${has.numbers}], "${has.word}")`,
        `([${says.numbers.join(", ")}], '${says.word}')`,
      ],
      (has, says) => [
        `>>> for each in [${has.numbers}, "${has.word}"]:`,
        '...     print("item", each)',
        ...[...says.numbers, says.word].map((each) => `item ${each}`),
      ],
      (has, says) => [
        `>>> [${has.numbers}, "${has.word}"]  # doctest: +NORMALIZE_WHITESPACE`,
        `[${says.numbers.join(",   ")},`,
        ` '${says.word}']`,
      ],
      (has, says) => [
        `>>> print(${has.numbers[0]}, object(), "${has.word}")  # doctest: +ELLIPSIS`,
        `${says.numbers[0]} <object object at 0x...> ${says.word}`,
      ],
      (has, says) => [
        `>>> raise ValueError("${has.numbers[0]} is no ${has.word}")`,
        "Traceback (most recent call last):",
        "  ...",
        `ValueError: ${says.numbers[0]} is no ${says.word}`,
      ],
    ],
  },
  node: {
    tag: "js",
    hosts: { ...MARKDOWN, ...MDX, ...RST, ...JAVASCRIPT },
    forms: [
      ...["// =>", "//", "// Returns:", "// →"].map((label) => (has, says) => [
        `Array.of(${has.numbers}, "${has.word}"); ${label} [${says.numbers.join(", ")}, '${says.word}']`,
      ]),
      (has, says) => [
        `Array.of(${has.numbers}, '${has.word}'); /* => [ ${says.numbers.join(", ")}, "${says.word}" ] */`,
      ],
      (has, says) => [
        `Object.assign({ sizes: [${has.numbers}], name: "${has.word}" });`,
        "// => {",
        `//   name: "${says.word}", // a remark`,
        `//   sizes: [${says.numbers}],`,
        "// }",
      ],
      (has, says) => [
        `console.log(Array.of(${has.numbers[0]}, "${has.word}"));`,
        `// Output: [${says.numbers[0]}, '${says.word}']`,
      ],
    ],
    fits: (body, host) => !(host in JAVASCRIPT && body.some((line) => line.includes("*/"))),
  },
  bash: {
    tag: "console doctest",
    hosts: MARKDOWN,
    forms: [
      (has, says) => [
        `$ printf 'item %s\\n' ${has.numbers.join(" ")} '${has.word}'`,
        ...[...says.numbers, says.word].map((each) => `item ${each}`),
      ],
    ],
  },
  gap: {
    tag: "gap",
    hosts: { quote: MARKDOWN.quote, ...GAP },
    forms: [
      (has, says) => [`gap> Print(${has.numbers[0]}, " ${has.word}\\n");`, `${says.numbers[0]} ${says.word}`],
    ],
  },
};

function casesOf({ tag, hosts, forms, fits = () => true }) {
  const pairs = Object.keys(hosts).flatMap((host) =>
    forms.flatMap((form) => Array(ROUNDS).fill({ host, form })),
  );
  return fc.sample(drawn, { seed: SEED, numRuns: pairs.length }).flatMap((values, at) => {
    const { host, form } = pairs[at];
    const { numbers, words, spoils, ending, lastNewline, mark } = values;
    const right = { numbers, word: words[0] };
    const wrong = {
      numbers: spoils === "word" ? numbers : numbers.with(0, numbers[0] * 7 + 1),
      word: words[spoils === "number" ? 0 : 1],
    };
    const body = form(right, right);
    if (!fits(body, host)) return [];
    const { path, lines } = hosts[host];
    const start = path.endsWith(".md") || path.endsWith(".py") ? mark : "";
    const last = lastNewline || path.endsWith(".tst") ? ending : "";
    const text = (stated) => start + lines(form(right, stated), tag).join(ending) + last;
    const line = lines(body, tag).findIndex((each) => each.endsWith(body[0])) + 1;
    return { host, path: path.replace("#", at), line, original: text(right), spoiled: text(wrong) };
  });
}

for (const [program, language] of Object.entries(LANGUAGES)) {
  test(
    `${program}: a spoiled output is found at its line and restored byte for byte`,
    needs(program),
    async () => {
      const cases = casesOf(language);
      const docs = project(Object.fromEntries(cases.map(({ path, spoiled }) => [path, spoiled])));
      const { diagnostics } = await docs.check();
      await docs.fix();
      const results = cases.map(({ host, path }) => {
        const lines = diagnostics.filter(({ file }) => file === path).map(({ line }) => line);
        return { host, lines, text: docs.read(path) };
      });
      assert.deepEqual(
        results,
        cases.map(({ host, line, original }) => ({ host, lines: [line], text: original })),
      );

      const again = await docs.fix();
      assert.deepEqual(again.diagnostics, []);
      assert.deepEqual(again.doctests, { passed: cases.length, failed: 0, skipped: 0 });
      for (const { path, original } of cases) assert.equal(docs.read(path), original);
    },
  );
}
