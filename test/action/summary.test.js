// The wording of summaries, made straight from outcomes.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { suggestionText } from "#src/apps/github/finding-text.js";
import { hiddenHistory, MOST_HISTORY_BYTES, nextHistory, readHistory } from "#src/apps/github/history.js";
import { mergeOutcomes } from "#src/apps/github/outcome.js";
import { renderSummary } from "#src/apps/github/summary.js";
import { withoutPreview } from "#src/apps/github/summary-site.js";
import { render, visibleText } from "../support/github/render.js";

const URL = "https://github.example/octo/box";
const place = { line: 4, column: 1, endLine: 4, endColumn: 2, severity: "error" };
const stale = (file, more) => ({
  ...place,
  rule: "doctest",
  file,
  message: "stale",
  example: "f()",
  expected: "1",
  actual: "2",
  ...more,
});
const dead = (file, more) => ({ ...place, rule: "link", file, message: "dead", ...more });
const several = (make, count) => Array.from({ length: count }, (_, at) => make(`docs/${at}.md`));

const outcomeOf = (findings, more) => ({
  commit: "a".repeat(40),
  tested: "b".repeat(40),
  sitename: "Box",
  header: "docmend: {sitename}",
  doctests: { passed: 2, failed: 1, skipped: 0 },
  findings,
  notes: [],
  failures: [],
  ...more,
});

function summary(findings, { outcome, ...more } = {}) {
  const facts = {
    outcome: outcomeOf(findings, outcome),
    scope: { id: "id", title: "docmend", root: "." },
    commandLine: { program: "npx github:acme/docmend#v1", root: "." },
    repositoryUrl: URL,
    runUrl: `${URL}/actions/runs/1`,
    place: "comment",
    isPull: true,
    changes: new Map([["src/box.js", ""]]),
    labels: "work",
    plans: [],
    mended: [],
    remarks: [],
    ...more,
  };
  return renderSummary(facts, 55_000);
}

const nextOf = (markdown) => {
  const steps = visibleText(markdown).match(/^Next: .*/gm);
  assert.equal(steps.length, 1);
  return steps[0];
};

test("a long list is folded, with errors and changed files first, and each item keeps its example", () => {
  const findings = [dead("src/box.js", { severity: "warning" }), ...several(stale, 7), stale("src/box.js")];
  const markdown = summary(findings);
  assert.deepEqual(visibleText(markdown).match(/^\S+(?=:4)/gm), ["src/box.js", ...several(String, 4)]);
  assert.match(visibleText(markdown), /^4 more findings$/m);
  assert.equal(markdown.match(/The code now gives: +2/g).length, 8);
});

test("of a long output, the lines around the first difference are shown", () => {
  const rows = (odd) => Array.from({ length: 100 }, (_, at) => (at === 60 ? odd : `row ${at}`)).join("\n");
  const text = suggestionText([stale("a.md", { expected: rows("old"), actual: rows("new") })]);
  assert.match(text, /row 59\n +old\n.*row 59\n +new\n/s);
  assert.ok(text.split("\n").length < 40);
});

test("the baseline is the next step only where this pull request cannot be the cause", () => {
  const added = new Map([[".github/workflows/docs.yml", "+      - uses: acme/docmend@v1"]]);
  assert.match(nextOf(summary(several(dead, 5))), /correct the errors/, "it may have removed their target");
  assert.match(nextOf(summary([dead("a.md")], { changes: added })), /add the label docmend:baseline/);
  assert.match(
    nextOf(summary(several(dead, 5), { changes: added, labels: "need a rerun" })),
    /label docmend:baseline .* re-run the job/,
  );
  assert.match(
    nextOf(summary(several(dead, 5), { changes: added, labels: "do nothing" })),
    /run npx github:acme\/docmend#v1 baseline/,
  );

  const unrunnable = [...several(dead, 5), dead("a.md", { rule: "interpreter" })];
  assert.doesNotMatch(nextOf(summary(unrunnable, { changes: added })), /baseline/);

  const broken = summary(several(stale, 5));
  assert.match(nextOf(broken), /either may be the wrong one/);
  assert.match(broken, /If they are older than it, add the label `docmend:baseline`/);
  assert.match(
    summary(several(dead, 5), { isPull: false, changes: undefined }),
    /If these findings are old, run `npx/,
  );
  for (const quiet of [summary(several(dead, 4)), summary(several(dead, 9), { outcome: { baselined: 0 } })])
    assert.doesNotMatch(quiet, /baseline/);
});

test("only a site that Pages has built is called published, and a problem comes before the verdict", () => {
  const site = (state, problem) => ({
    site: { url: "https://octo.example/p/", changedPages: [], state, problem },
  });
  assert.match(summary([], site("published")), /The preview.* is published/);
  for (const state of ["pending", "skipped", "unserved"])
    assert.doesNotMatch(summary([], site(state)), /published/);
  const off = render(
    summary([], site("unserved", `Pages is off. At ${URL}/settings/pages, choose a source.`)),
  );
  assert.ok(off.includes(`</h3>\n<p>⚠️ Pages is off. At <a href="${URL}/settings/pages">`), off);
  assert.doesNotMatch(off, /octo\.example/);
  assert.doesNotMatch(withoutPreview("[The site](<https://octo.example/p/>) is published."), /octo/);
});

test("a run that judged nothing says so first, and the job summary lists what is unchecked", () => {
  const unchecked = several((file) => ({ file, line: 2, reason: "needs a browser" }), 7);
  const notes = ["docmend cannot build this site. Add these lines:\nbuilder:\n  output: _site"];
  const outcome = { doctests: { passed: 0, failed: 0, skipped: 7 }, unchecked, notes };
  const markdown = summary([], { outcome, place: "job summary" });
  assert.match(
    markdown,
    /^###.*\n\n⚠️ No example was judged.*\n\n⚠️ docmend cannot build.*\n\n```yaml\nbuilder:\n {2}output: _site\n```/,
  );
  assert.match(markdown, /- needs a browser: .* and 2 more/);
  assert.match(markdown, /0 examples judged.*7 unchecked/);
});

test("shards add up their known findings and unchecked examples", () => {
  const shard = (baselined) =>
    outcomeOf([], { baselined, unchecked: [{ file: "a.md", line: baselined, reason: "" }] });
  const { baselined, unchecked } = mergeOutcomes([shard(3), shard(1)]);
  assert.deepEqual([baselined, unchecked.length], [4, 2]);
});

test("a finding is mended only once a complete run of a later commit lacks it", () => {
  const after = (last, commit, findings, { isComplete = true, baselined } = {}) =>
    readHistory(
      hiddenHistory(nextHistory(last, outcomeOf(findings, { commit, baselined }), findings, isComplete)),
    );
  const files = ({ mended }) => mended.map(([, file]) => file);
  const first = after(undefined, "1", [stale("a.md"), stale("a.md"), dead("b.md")]);
  const left = [stale("a.md", { line: 90, message: "reworded" }), dead("b.md")];
  const second = after(first, "2", left);
  assert.deepEqual(
    [files(second), files(after(second, "2", left)), files(after(second, "3", left))],
    [["a.md"], ["a.md"], []],
  );
  const stopped = after(first, "2", [], { isComplete: false });
  assert.deepEqual([files(stopped), files(after(stopped, "3", [])).length], [[], 3]);
  assert.deepEqual(files(after(first, "2", [], { baselined: 3 })), []);

  const noise = fc.sample(fc.string({ unit: "binary", minLength: 100 }), { seed: 1, numRuns: 300 });
  const many = noise.map((message) => dead("a.md", { message }));
  assert.ok(hiddenHistory(nextHistory(undefined, outcomeOf(many), many, true)).length <= MOST_HISTORY_BYTES);
  assert.equal(readHistory("text\n<!-- docmend:1 history 00ff -->"), undefined);
});

test("no text of a finding becomes markup", () => {
  const pieces = [
    ..."`*_~[]<>@# \n\r\t\u2028a",
    "```",
    "</details>",
    "<img>",
    "<!--",
    "https://a.example",
    "\n# ",
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((parts) => parts.join(""));
  const property = fc.property(text, (each) => {
    const finding = stale(`a${each}`, {
      message: each,
      example: each,
      expected: each,
      actual: each,
      help: each,
    });
    const outcome = {
      failures: [`${each}\nhelp: ${each}`],
      unchecked: [{ file: "a", line: 1, reason: each }],
    };
    const markdown = summary([finding], { outcome, mended: [["", each, each]], place: "job summary" });
    const html = render(`${markdown}\n${suggestionText([finding])}`);
    assert.doesNotMatch(html, /<(img|h1|h2|em|!--|blockquote)|href="https:\/\/a\.example/);
    assert.equal(html.match(/<\/details>/g).length, 1);
    assert.match(html, /<p>3 examples judged.*<strong>Either may/s);
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});
