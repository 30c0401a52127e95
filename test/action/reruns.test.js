import assert from "node:assert/strict";
import { test } from "node:test";
import { commitSuggestions, suggestionsOf, userOf } from "../support/github/index.js";
import {
  example,
  GUIDE,
  messagesOf,
  page,
  patchIn,
  placesOf,
  prose,
  pullWith,
  stalePull,
  suite,
  summaryOf,
  writesOf,
} from "./helpers.js";

const SECONDARY = "You have exceeded a secondary rate limit. Please wait a few minutes before you try again.";

suite("later runs", () => {
  test("moved suggestions stay, gone ones are removed unless answered, and copies by others are never touched", async (t) => {
    const guide = (top, ...outputs) =>
      page(
        top,
        outputs.map((output, at) => [...example(at, output), ""]),
      );
    const { github, pull, run } = await pullWith(t, {}, { [GUIDE]: guide([], "7", "8", "9") });
    await run();
    const [first, second, third] = pull.comments;
    const [summary] = pull.issueComments;
    const by = (login, comment) => ({ ...comment, id: github.nextId(), user: userOf(login) });
    const reply = by("alice", { ...second, body: "Is this right?", in_reply_to_id: second.id });
    const copies = [by("mallory", first), by("other[bot]", first)];
    const chatter = prose(110).map((body) => by("alice", { body }));
    const others = [
      by("mallory", summary),
      by("github-actions[bot]", { body: `Quoting:\n${summary.body}` }),
      ...chatter,
    ];
    pull.comments.push(reply, ...copies);
    pull.issueComments.unshift(...structuredClone(others));

    pull.push({ [GUIDE]: guide(["New text.", ""], "0", "1", "9") });
    const seen = github.requests.length;
    await run();
    assert.deepEqual(writesOf(github, seen), ["DELETE comments", "PATCH comments", "POST check-runs"]);
    assert.deepEqual(pull.comments, [second, third, reply, ...copies]);

    pull.push({ [GUIDE]: guide([], "0", "1", "2") });
    assert.equal((await run()).status, 0);
    assert.deepEqual(pull.comments, [second, reply, ...copies]);
    assert.deepEqual(pull.issueComments, [...others, summary]);
    assert.match(summary.body, /✅ \*\*No findings\.\*\*.*3 examples judged/s);
  });

  test("a suggestion that a realigned diff has put across a removed line is replaced", async (t) => {
    const guide = (...output) => page(example("print('a', 'b', sep='\\n')", ...output));
    const { github, pull, run } = await pullWith(t, {}, { [GUIDE]: guide("x", "y") });
    await run();
    const { repo } = github;
    repo.commit("main", { [GUIDE]: guide("x", "removed", "y") });
    const merged = repo.git("commit-tree", `${pull.ref}^{tree}`, "-p", pull.ref, "-p", "main", "-m", "Merge");
    repo.git("update-ref", pull.ref, merged);
    assert.throws(() => commitSuggestions(pull), /deleted lines/);

    await run();
    commitSuggestions(pull);
    assert.equal(repo.read(pull.ref, GUIDE), guide("a", "b"));
  });

  test("a personal token knows its own comments, and removes those that overlapping runs doubled", async (t) => {
    const { github, pull, run } = await stalePull(t);
    await run({ login: "maintainer" });
    const posted = structuredClone([pull.comments, pull.issueComments]);
    for (const list of [pull.comments, pull.issueComments]) list.push({ ...list[0], id: github.nextId() });
    await run({ login: "maintainer" });
    assert.deepEqual([pull.comments, pull.issueComments], posted);
  });

  test("steps with different roots keep apart, and a clean one posts no comment", async (t) => {
    const stale = page(example("1", "0"));
    const { pull, run } = await pullWith(
      t,
      {},
      { "a/README.md": stale, "b/README.md": stale, "c/README.md": page() },
    );
    await Promise.all(["a", "b", "c"].map((root) => run({ inputs: { root } })));
    assert.equal(pull.issueComments.length, 2);

    pull.push({ "a/README.md": page() });
    await run({ inputs: { root: "./a/" } });
    assert.deepEqual(
      suggestionsOf(pull).map(({ path }) => path),
      ["b/README.md"],
    );
    const states = pull.issueComments.map(({ body }) =>
      /(✅|❌).*\) by (.*?)\.\n/s.exec(body).slice(1).join(" "),
    );
    assert.deepEqual(states.sort(), ["✅ docmend (a)", "❌ docmend (b)"]);
  });

  test("comments in a newer format are left as they are", async (t) => {
    const { github, pull, run } = await stalePull(t);
    await run();
    for (const comment of [...pull.comments, ...pull.issueComments])
      comment.body = comment.body.replace("docmend:1", "docmend:2");
    pull.push({ [GUIDE]: page() });
    const seen = github.requests.length;
    const result = await run();
    assert.deepEqual([result.status, writesOf(github, seen)], [0, ["POST check-runs"]]);
    assert.match(messagesOf(result, "warning")[0], /a newer docmend has commented/);
  });

  test("another label repeats the verdict without the work, and does the work if there is no verdict", async (t) => {
    const { github, pull, run } = await stalePull(t);
    const first = await run({}, "labeled", "bug");
    assert.deepEqual([first.status, placesOf(first)], [1, [`${GUIDE}:4`]]);
    const seen = github.requests.length;
    const red = await run({ checkout: false }, "labeled", "urgent");
    assert.deepEqual([red.status, red.outputs.errors, github.requests.length - seen], [1, "1", 1]);

    pull.push({ [GUIDE]: page() });
    assert.match((await run({}, "labeled", "ready")).log, /0 examples judged/);
    const green = await run({ checkout: false }, "labeled", "docs");
    assert.deepEqual([green.status, green.outputs.errors], [0, "0"]);
    assert.match(green.log, /^Only a label changed/);

    github.checkRuns.unshift({ ...github.checkRuns.at(-1), id: 1, conclusion: "failure" });
    assert.match(
      (await run({}, "labeled", "more")).log,
      /0 examples judged/,
      "another job of a matrix had failed",
    );
  });
});

suite("when GitHub fails", () => {
  test("a write that took effect despite a server error or a lost connection is not repeated", async (t) => {
    const { github, pull, run } = await stalePull(t);
    github.fault(/POST .*reviews$/, { status: 502, applied: true });
    github.fault(/POST .*comments$/, { status: 0, applied: true });
    github.fault(/POST .*check-runs$/, { status: 500, applied: true });
    const result = await run();
    assert.deepEqual(writesOf(github), ["POST reviews", "POST comments", "POST check-runs"]);
    assert.deepEqual(
      [pull.comments.length, patchIn(summaryOf(pull)), messagesOf(result, "warning")],
      [1, undefined, []],
    );
  });

  test("a read or a write that had no effect is sent again", async (t) => {
    const { github, pull, run } = await stalePull(t);
    github.fault(/GET .*files$/, { status: 503 });
    github.fault(/POST .*reviews$/, { status: 502 });
    await run();
    assert.deepEqual(writesOf(github).slice(0, 2), ["POST reviews", "POST reviews"]);
    assert.equal(pull.comments.length, 1);
  });

  test("after a 422 the fix arrives as a patch", async (t) => {
    const { github, pull, run } = await stalePull(t);
    pull.reviews.push({ id: github.nextId(), user: userOf("github-actions[bot]") });
    const result = await run();
    assert.deepEqual([result.status, pull.comments], [1, []]);
    assert.match(patchIn(summaryOf(pull)), /^-3\n\+2$/m);
    assert.match(messagesOf(result, "warning")[0], /Could not post the suggestions.*422/);
  });

  test("both kinds of rate limit are waited out", async (t) => {
    const { github, pull, run } = await stalePull(t);
    const headers = { "x-ratelimit-remaining": "0" };
    const before = () => Object.assign(headers, { "x-ratelimit-reset": Math.ceil(Date.now() / 1000) + 1 });
    github.fault(/GET .*files$/, { status: 429, message: "API rate limit exceeded", headers, before });
    github.fault(/POST .*reviews$/, { status: 403, message: SECONDARY, headers: { "retry-after": "5" } });
    await run();
    const times = (end) => github.requests.filter(({ path }) => path.endsWith(end)).map(({ time }) => time);
    assert.ok(times("/files")[1] >= headers["x-ratelimit-reset"] * 1000);
    assert.ok(times("/reviews")[1] - times("/reviews")[0] >= 4900);
    assert.equal(pull.comments.length, 1);
  });

  test("a rate limit that lasts too long ends the requests, and hides nothing", async (t) => {
    const { github, run } = await stalePull(t);
    github.fault(/\/api\//, {
      status: 403,
      message: SECONDARY,
      headers: { "retry-after": "3000" },
      times: 99,
    });
    const result = await run();
    assert.equal(github.requests.filter(({ path }) => path.startsWith("/api/")).length, 1);
    assert.deepEqual(
      [result.status, placesOf(result), messagesOf(result, "notice")],
      [1, [`${GUIDE}:4`], []],
    );
    assert.match(patchIn(result.summary), /^\+2$/m);
    assert.match(result.summary, /secondary rate limit/);
  });

  test("a clean run passes although every request fails", async (t) => {
    const { github, run } = await pullWith(t, {}, { [GUIDE]: page(example("1", "1")) });
    github.fault(/./, { status: 401, message: "Bad credentials", times: 99 });
    const result = await run();
    assert.equal(result.status, 0);
    assert.match(result.summary, /✅.*Bad credentials/s);
  });

  test("if the head cannot be fetched, nothing is suggested at lines that may be wrong", async (t) => {
    const { github, pull, run } = await stalePull(t);
    github.fault(/info\/refs/, { status: 403, times: 99 });
    const result = await run({ inputs: { fix: "always" } });
    assert.deepEqual([result.status, placesOf(result), pull.comments], [1, [`${GUIDE}:4`], []]);
    assert.match(messagesOf(result, "warning")[0], /lines are those of its merge/);
    assert.match(patchIn(summaryOf(pull)), /^\+2$/m);
  });

  test("a head that moves during the run gets no comments that are meant for the old one", async (t) => {
    const { github, pull, run } = await stalePull(t);
    github.fault(/GET .*files$/, { before: () => pull.push({ [GUIDE]: page(prose(9)) }) });
    const result = await run();
    assert.deepEqual([result.status, placesOf(result)], [1, [`${GUIDE}:4`]]);
    assert.deepEqual([pull.reviews, pull.issueComments], [[], []]);
    assert.match(result.summary, /has a newer commit/);
  });
});
