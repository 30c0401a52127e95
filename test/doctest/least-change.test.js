import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { matchesWithGaps } from "#src/base/words.js";
import { leastChange } from "#src/doctest/fixing/least-change.js";
import { startOfProse } from "#src/doctest/fixing/prose.js";

const spaced = (text) => text.trim().replace(/\s+/g, " ");
const withWildcards = (expected, actual) =>
  leastChange(expected, actual, {
    wildcard: "...",
    passes: (text) => matchesWithGaps(actual, text.split("...")),
  });
const withAnySpacing = (expected, actual) =>
  leastChange(expected, actual, { anySpacing: true, passes: (text) => spaced(text) === spaced(actual) });

test("a wildcard stays, and the stale text beside it is mended", () => {
  for (const [expected, actual, fixed] of [
    ["Box v1\npython ...\nat ...", "Box v2\npython 3.11 (main)\nat /usr/bin/x", "Box v2\npython ...\nat ..."],
    ["3.15...", "3.14159", "3.14..."],
    ["[1, 2, ...]", "[0, 1, 2, 3, 4]", "[0, 1, ...]"],
    ["size 5 ...", "size 16 at /home/x", "size 16 ..."],
    ["... total 5", "a b c total 6", "... total 6"],
    ["<Jar at 0x...>", "<Box at 0x7f3a>", "<Box at 0x...>"],
    ["<Box at 0x...> é", "<Box at 0x7f3a> tea", "<Box at 0x...> tea"],
    ["<Box at 0x...> a b", "<Box at 0x7f3a> <b>", "<Box at 0x...> <b>"],
    ["[0, ..., 19]", "[0, 1, 19, 20]", "[0, ..., 20]"],
    ["head\n...\nend 1", "head\na\nb\nend 22", "head\n...\nend 22"],
  ])
    assert.equal(withWildcards(expected, actual), fixed);
});

test("the author's layout and precision stay where they pass", () => {
  assert.equal(withAnySpacing("[1,  2,\n 9]", "[1, 2, 3]"), "[1,  2,\n 3]");
  const isClose = (text) => Math.abs(Number(text) - Math.PI) < 0.01;
  assert.equal(leastChange("3.25", String(Math.PI), { passes: isClose }), "3.14");
});

const word = fc.constantFrom("a", "box", "12", "3.5", "é", "😀", "(", "]", ",", "x_1");
const words = fc.array(word, { minLength: 1, maxLength: 12 });
const SEEDED = { seed: 20261221, numRuns: 300 };

test("for any texts: the result matches, keeps every wildcard, and is left alone the second time", () => {
  const property = fc.property(
    fc.array(fc.oneof(word, fc.constant("...")), { maxLength: 8 }),
    words,
    (old, output) => {
      const [expected, actual] = [old.join(" "), output.join(" ")];
      const fixed = withWildcards(expected, actual);
      assert.ok(matchesWithGaps(actual, fixed.split("...")));
      assert.equal(fixed.split("...").length, expected.split("...").length);
      assert.equal(withWildcards(fixed, actual), fixed);
    },
  );
  fc.assert(property, SEEDED);
});

test("for any layout: spoiling one word and fixing gives the text back", () => {
  const gaps = fc.infiniteStream(fc.constantFrom(" ", "  ", "\n", "\n   "));
  const property = fc.property(words, gaps, fc.nat(), (output, stream, place) => {
    const spacing = output.map((_word, at) => (at === 0 ? "" : stream.next().value));
    const laidOut = (list) => list.map((each, at) => spacing[at] + each).join("");
    const spoiled = output.with(place % output.length, "spoiled");
    assert.equal(withAnySpacing(laidOut(spoiled), output.join(" ")), laidOut(output));
  });
  fc.assert(property, SEEDED);
});

test("prose below an output is told from output that got shorter", () => {
  const at = (expected, actual, inFence = false) => startOfProse(expected, actual, { inFence });
  assert.equal(at(["2", ":param x: the number"], ["3"]), 1);
  assert.equal(at(["2", "Returns", "-------"], ["2"]), 1);
  assert.equal(at(["Now we add one to it:"], []), 0);
  assert.equal(at(["2", "That is all there is."], ["2"], true), 1);
  assert.equal(at(["0", "1", "2"], ["0", "1"]), 3);
  assert.equal(at(["Step one is done.", "Step two is done."], ["Step one is done."]), 2);
  assert.equal(at(["# Title", "# More"], ["# Title"]), 2);
  assert.throws(() => at(["The lid is on.", "Use it with care."], ["The lid is on."]), /may be prose/);
});
