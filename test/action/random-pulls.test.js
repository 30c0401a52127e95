// DOCMEND_RANDOM_PULLS=200 tries more pull requests; DOCMEND_FIRST_SEED says where to start.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { commitSuggestions, events, runAction, startGitHub } from "../support/github/index.js";
import { run, underTest } from "../support/project.js";
import { applyPatch, patchIn, suite, summaryOf } from "./helpers.js";

const PULLS = Number(process.env.DOCMEND_RANDOM_PULLS ?? 3);
const FIRST_SEED = Number(process.env.DOCMEND_FIRST_SEED ?? 1);

// Few different words make twins of lines and of examples likely.
const output = fc.array(fc.constantFrom("a", "b", "c", "  d", "<BLANKLINE>"), { maxLength: 4 });
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 2 });
const examples = fc.record({ actual: output, base: maybe(output), head: maybe(output) });
const block = fc.record({
  examples: fc.array(examples, { minLength: 1, maxLength: 3 }),
  prose: fc.nat(5),
  change: fc.constantFrom("none", "none", "outputs", "outputs", "prose", "add", "remove"),
});
const file = fc.record({
  blocks: fc.array(block, { minLength: 1, maxLength: 4 }),
  isPython: fc.boolean(),
  ending: fc.constantFrom("\n", "\n", "\r\n"),
  hasLastNewline: fc.boolean(),
  renamedBy: fc.constantFrom(undefined, undefined, undefined, "head", "base"),
  addedByBase: fc.nat(3),
});

function exampleLines(example, isEdited) {
  const printed = example.actual.map((line) => `${line.replace("<BLANKLINE>", "")}\n`).join("");
  const shown = (isEdited ? example.head : example.base) ?? example.actual;
  return [`>>> print(end=${JSON.stringify(printed)})`, ...shown];
}

function blockLines({ examples, prose, change }, isHead, isPython) {
  if (change === (isHead ? "remove" : "add")) return [];
  const session = examples.flatMap((each) => exampleLines(each, isHead && change === "outputs"));
  const text = Array(prose).fill(isHead && change === "prose" ? "New text." : "Text.");
  return ["", ...text, ...(isPython ? session : ["```pycon", ...session, "```"])];
}

/** `side` is "start", "head" or "base". The long opening keeps the two sides from conflicting. */
function textOf({ blocks, isPython, ending, hasLastNewline, addedByBase }, id, side) {
  const added = Array(side === "base" ? addedByBase : 0).fill("The base wrote this.");
  const opening = Array.from(
    { length: 12 },
    (_, at) => `Line ${at} of the opening of file ${id}, which is long enough to be known again.`,
  );
  const body = blocks.flatMap((each) => blockLines(each, side === "head", isPython));
  const all = isPython
    ? ['r"""', ...added, ...opening, ...body, '"""']
    : ["# Title", "", ...added, ...opening, ...body];
  return all.join(ending) + (hasLastNewline ? ending : "");
}

function filesOn(side, files) {
  const entries = files.flatMap((each, id) => {
    const pathOf = (name) => (each.isPython ? `src/${name}${id}.py` : `docs/${name} ${id}.md`);
    const text = textOf(each, id, side);
    return each.renamedBy === side
      ? [
          [pathOf("old"), null],
          [pathOf("new"), text],
        ]
      : [[pathOf("old"), text]];
  });
  return Object.fromEntries(entries);
}

suite("random pull requests", () => {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + PULLS; seed++) {
    test(`suggestions and patch, in either order, give what docmend fix gives (seed ${seed})`, async (t) => {
      const files = fc.sample(file, { seed, numRuns: 1 + (seed % 4) * 2, unbiased: true });
      const github = await startGitHub(t, { "docs/index.md": "# Box\n", ...filesOn("start", files) });
      const { repo } = github;
      const pull = github.openPull(filesOn("head", files));
      repo.commit("main", filesOn("base", files));
      const { head } = pull;

      const local = repo.checkout(head, github.url);
      const fixed = await run(process.execPath, [join(underTest, "cli.js"), "fix"], { cwd: local });
      const permissions = { contents: "read", "pull-requests": "write" };
      const result = await runAction(github, events.pullRequest(pull), { permissions });
      assert.deepEqual(
        github.requests.filter(({ status }) => status === 422),
        [],
      );
      assert.equal(result.status, /^Fixed/m.test(fixed.stdout) ? 1 : fixed.status, result.log);
      if (pull.issueComments.length === 0) return assert.match(fixed.stdout, /Nothing was changed/);

      for (const order of [
        [commitSuggestions, applyPatch],
        [applyPatch, commitSuggestions],
      ]) {
        repo.git("update-ref", pull.ref, head);
        for (const step of order) step(pull);
        for (const path of repo.list(head))
          assert.equal(
            repo.read(pull.ref, path),
            readFileSync(join(local, path), "utf8"),
            `${order[0].name} first: ${path}`,
          );
      }
      t.diagnostic(
        `${pull.comments.length} suggestions, ${patchIn(summaryOf(pull))?.match(/^@@/gm).length ?? 0} hunks`,
      );
    });
  }
});
