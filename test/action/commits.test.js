import assert from "node:assert/strict";
import { test } from "node:test";
import { enforce, SIGNATURES } from "../support/github/index.js";
import { fence } from "../support/project.js";
import { example, GUIDE, messagesOf, POSIX, page, pullWith, stalePull, suite, summaryOf } from "./helpers.js";

const labelled = (run) => run({}, "labeled", "docmend:fix");

suite("commits to a pull request's branch", () => {
  test(
    "a rule that requires signatures is met, and an executable file is left rather than damaged",
    POSIX,
    async (t) => {
      const script = { executable: '"""\n>>> 1\n0\n"""\n' };
      const { github, pull, run } = await pullWith(
        t,
        {},
        { [GUIDE]: page(example("1", "0")), "tool.py": script },
      );
      enforce(github, SIGNATURES);
      await labelled(run);
      assert.ok(github.signed.has(pull.head));
      assert.equal(github.repo.git("diff", "--name-only", `${pull.head}^`, pull.head), GUIDE);
      assert.match(summaryOf(pull), /leaves out `tool\.py`.*`npx \S+ fix tool\.py`/);
    },
  );

  test("a refusal names the rule, and does not blame the token", POSIX, async (t) => {
    const { github, pull, run } = await stalePull(t);
    enforce(github, "Changes must be made through a pull request.");
    const result = await labelled(run);
    for (const text of [summaryOf(pull), messagesOf(result, "warning")[0]]) {
      assert.match(text, /Changes must be made through a pull request\./);
      assert.doesNotMatch(text, /contents: write/);
    }
    assert.deepEqual([pull.labels, pull.comments.length], [["docmend:fix"], 1]);
  });

  test("a commit whose answer was lost is known as ours, and not made twice", async (t) => {
    const { github, pull, run } = await stalePull(t);
    const { head } = pull;
    github.fault(/POST \/api\/graphql/, { status: 502, applied: true });
    await labelled(run);
    assert.equal(github.repo.sha(`${pull.head}^`), head);
    assert.ok(summaryOf(pull).includes(`/commit/${pull.head}`));
  });

  test("fix: always commits only the fixes of errors, and the label commits those of warnings too", async (t) => {
    const inferred = (result) => page(fence("js", `Math.max(1, 2); // ${result}`));
    const { github, pull, run } = await pullWith(
      t,
      {},
      { [GUIDE]: page(example("1", "0")), "docs/js.md": inferred(3) },
    );
    const read = () => [GUIDE, "docs/js.md"].map((path) => github.repo.read(pull.ref, path));
    const { outputs } = await run({ inputs: { fix: "always" } });
    assert.deepEqual([outputs.errors, outputs.warnings], ["1", "1"]);
    assert.deepEqual(read(), [page(example("1", "1")), inferred(3)]);
    assert.match(summaryOf(pull), /The fixes of warnings were left out/);
    await labelled(run);
    assert.deepEqual(read(), [page(example("1", "1")), inferred(2)]);
  });
});
