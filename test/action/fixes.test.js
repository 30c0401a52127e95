import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { commitSuggestions, events, runAction, suggestionsOf } from "../support/github/index.js";
import { lines, temporaryFolder } from "../support/project.js";
import {
  applyPatch,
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

const suggested = (pull) =>
  suggestionsOf(pull).map(({ path, first, last, lines }) => [path, first, last, ...lines]);

suite("suggestions and the patch", () => {
  test("an example that a change of code made stale gets a patch, below a root, on Enterprise Server", async (t) => {
    const guide = (size) => page(["```pycon", ">>> import box", ">>> box.SIZE", size, "```"]);
    const base = { "my pkg/box.py": "SIZE = 1\n", "my pkg/docs/guide.md": guide("1") };
    const options = { enterprise: true, private: true };
    const { github, pull, run } = await pullWith(t, base, { "my pkg/box.py": "SIZE = 2\n" }, options);
    const result = await run({ inputs: { root: "my pkg" } });

    assert.equal(result.status, 1);
    assert.deepEqual(placesOf(result), ["my pkg/docs/guide.md:5"]);
    assert.deepEqual([result.outputs.errors, result.outputs.warnings], ["1", "0"]);
    assert.equal(JSON.parse(readFileSync(result.outputs.report)).doctests.failed, 1);
    assert.deepEqual(pull.reviews, []);
    const link = `[\`my pkg/docs/guide.md:5\`](${github.url}/blob/${pull.head}/my%20pkg/docs/guide.md?plain=1#L5)`;
    for (const text of [summaryOf(pull), result.summary]) {
      assert.ok(text.includes(link), text);
      assert.match(text, /^npx git\+http:.*\/acme\/docmend\.git#v1 fix --root 'my pkg'$/m);
    }
    applyPatch(pull);
    assert.equal(github.repo.read(pull.ref, "my pkg/docs/guide.md"), guide("2"));
  });

  test("each kind of edit becomes the smallest suggestion that GitHub commits intact, or goes to the patch", async (t) => {
    const script = (...output) => example("print('a', 'b', 'c', sep='\\n')", ...output);
    const edits = {
      "docs/crlf.md": [example("1", "0"), example("1", "1")].map((each) =>
        page(each).replaceAll("\n", "\r\n"),
      ),
      "docs/deletion.md": [page(example("None", "0")), page(example("None"))],
      "docs/fence.md": [
        page(example("print('```')", "0")),
        page("````pycon", ">>> print('```')", "```", "````"),
      ],
      "docs/insertion.md": [page(example("1")), page(example("1", "1"))],
      "docs/middle.md": [page(script("a", "x", "c")), page(script("a", "b", "c"))],
      "docs/mixed.md": [page("Text.\r", example("1", "0")), page("Text.\r", example("1", "1"))],
      "docs/removed.md": [page(script("x", "y", "z")), page(script("a", "b", "c"))],
      "last.py": ['"""\n>>> 1\n0"""', '"""\n>>> 1\n1"""'],
    };
    const files = (at) => Object.fromEntries(Object.entries(edits).map(([path, both]) => [path, both[at]]));
    const { github, pull, run } = await pullWith(
      t,
      { "docs/removed.md": page(script("x", "old", "z")) },
      files(0),
    );
    await run();

    assert.equal(pull.reviews.length, 1);
    assert.deepEqual(suggested(pull), [
      ["docs/crlf.md", 5, 5, "1"],
      ["docs/deletion.md", 5, 5],
      ["docs/insertion.md", 4, 4, ">>> 1", "1"],
      ["docs/middle.md", 6, 6, "b"],
      ["docs/removed.md", 5, 5, "a"],
      ["docs/removed.md", 6, 7, "b", "c"],
      ["last.py", 3, 3, '1"""'],
    ]);
    assert.ok(pull.comments.every(({ body }) => !body.includes("\r")));
    commitSuggestions(pull);
    applyPatch(pull);
    for (const [path, text] of Object.entries(files(1)))
      assert.equal(github.repo.read(pull.ref, path), text, path);
  });

  test("past 30 suggestions the rest go to the patch, and a rerun adds none", async (t) => {
    const examples = (wrong) => page(prose(35).map((_, at) => [...example(at, String(at + wrong)), ""]));
    const { github, pull, run } = await pullWith(t, {}, { [GUIDE]: examples(100) });
    await run();
    assert.equal(pull.comments.length, 30);
    assert.equal(patchIn(summaryOf(pull)).match(/^\+\d/gm).length, 5);

    const [seen, summary] = [github.requests.length, summaryOf(pull)];
    assert.equal((await run()).status, 1);
    assert.equal(summaryOf(pull), summary);
    assert.deepEqual(writesOf(github, seen), []);
    applyPatch(pull);
    commitSuggestions(pull);
    assert.equal(github.repo.read(pull.ref, GUIDE), examples(0));
  });

  test("lines are the head's although the base has moved, renamed and added", async (t) => {
    const old = {
      [GUIDE]: page(prose(9), example("1", "1")),
      "docs/old.md": page(prose(9, "Old"), example("2", "2")),
    };
    const shared = (output) =>
      page(["```pycon", ">>> import box; print(*box.ROWS, sep='\\n')", ...prose(5), output, "```"]);
    const rows = (last) => `ROWS = ${JSON.stringify([...prose(5), last])}\n`;
    const { github, pull, run } = await pullWith(
      t,
      { ...old, "docs/shared.md": shared("a"), "box.py": rows("a") },
      {
        [GUIDE]: old[GUIDE].replace(">>> 1", ">>> 10"),
        "docs/old.md": old["docs/old.md"].replace(">>> 2", ">>> 20"),
        "box.py": rows("c"),
      },
    );
    const base = github.repo.commit("main", {
      [GUIDE]: page(example("7", "0"), "", prose(9), example("1", "1")),
      "docs/old.md": null,
      "docs/new.md": `Moved.\n\n${old["docs/old.md"]}`,
      "docs/added.md": page(example("8", "0")),
      "docs/shared.md": shared("b"),
    });
    const result = await run();

    assert.deepEqual(placesOf(result).slice(0, 3), [
      "docs/guide.md:13",
      "docs/old.md:13",
      "docs/shared.md:4",
    ]);
    assert.deepEqual(suggested(pull), [
      [GUIDE, 14, 14, "10"],
      ["docs/old.md", 14, 14, "20"],
    ]);
    const [, , changed, ...ofBase] = messagesOf(result, "error");
    assert.match(changed, /The base branch has changed these lines/);
    assert.deepEqual(
      ofBase.map((message) => message.split(": ")[0]),
      ["docs/added.md:4", "docs/guide.md:4"].map(
        (place) => `${place}, in lines that only the base branch has`,
      ),
    );
    assert.equal(patchIn(summaryOf(pull)), undefined);
    assert.ok(
      summaryOf(pull).includes(
        `/blob/${result.event.sha}/docs/added.md?plain=1#L4) error \`doctest\`, in lines that only`,
      ),
    );
    assert.equal(github.repo.sha("main"), base);
    assert.match(result.log, /^docs\/guide\.md:13:1: error.*\n +13 \| \/ >>> 10$/m);
  });

  test("files on later pages, renamed files, links, files without a patch and converted line endings", async (t) => {
    const stale = (word) => page(example("1", "0"), prose(20, word));
    const filler = Object.fromEntries(prose(120).map((_, at) => [`data/${at}.txt`, `${at}\n`]));
    const { github, pull, run } = await pullWith(
      t,
      {
        "docs/a.md": stale("A"),
        "docs/b.md": stale("B").replace(">>> 1", ">>> 0"),
        ".gitattributes": "docs/win.md text eol=crlf\n",
      },
      {
        ...filler,
        "docs/a.md": null,
        "docs/pure.md": stale("A"),
        "docs/b.md": null,
        "docs/edited.md": stale("B"),
        "docs/large.md": page(example("1", "0"), prose(2100)),
        "docs/win.md": stale("W"),
        "notes/real.md": stale("R"),
        ...(process.platform !== "win32" && { "docs/link.md": { link: "../notes/real.md" } }),
        "docs/wide.md": Buffer.from(`\ufeff${stale("U")}`, "utf16le"),
      },
    );
    await run();

    const linked = process.platform === "win32" ? [] : ["notes/real.md"];
    assert.deepEqual(
      suggested(pull).sort(),
      ["docs/edited.md", "docs/win.md", ...linked].map((path) => [path, 5, 5, "1"]),
    );
    assert.deepEqual(patchIn(summaryOf(pull)).match(/^\+\+\+ .*/gm), [
      "+++ b/docs/large.md",
      "+++ b/docs/pure.md",
    ]);
    assert.match(summaryOf(pull), /A patch cannot carry 1 fix/);
    assert.ok(github.requests.some(({ path, query }) => path.endsWith("/files") && query.page === "2"));
  });

  test("suggest: false leaves every fix to the patch, under the project's own heading", async (t) => {
    const { pull, run } = await stalePull(t);
    pull.push({
      "docmend.yml": lines(
        "sitename: '@all <b>{errors}'",
        "templates: { comment_header: '**{2}** in {1!v} {{x}}' }",
      ),
    });
    await run({ inputs: { suggest: false } });
    assert.deepEqual(pull.reviews, []);
    assert.match(patchIn(summaryOf(pull)), /^-3\n\+2$/m);
    assert.ok(summaryOf(pull).includes('### **1** in "@\u200ball &lt;b&gt;{errors}" {x}\n'));
  });
});

const labelled = (run, more) => run(more, "labeled", "docmend:fix");

suite("committing fixes", () => {
  test("the label commits every fix once, in the file's own form, and comes off", async (t) => {
    const wide = (output) => Buffer.from(`\ufeff${page(example("5", output))}`, "utf16le");
    const base = { "docs/wide.md": wide("0"), "docmend.yml": "templates: { fix_commit: 'Mend {} in {}' }\n" };
    const { github, pull, run } = await pullWith(t, base, { [GUIDE]: page(example("1 + 1", "3")) });
    github.repo.commit("main", { "later.txt": "later\n" });
    await run();
    assert.match(summaryOf(pull), /add the label `docmend:fix`/);
    const before = pull.head;
    const result = await labelled(run);

    assert.equal(result.status, 1, "the commit that was tested still has its errors");
    assert.equal(
      github.repo.git("log", "-1", "--format=%P %s", pull.ref),
      `${before} Mend 2 in docs/guide.md, docs/wide.md`,
    );
    assert.deepEqual(github.repo.git("diff", "--name-only", before, pull.ref).split("\n"), [
      GUIDE,
      "docs/wide.md",
    ]);
    assert.equal(github.repo.read(pull.ref, GUIDE), page(example("1 + 1", "2")));
    assert.deepEqual(github.repo.bytes(pull.ref, "docs/wide.md"), wide("5"));
    assert.deepEqual([pull.labels, pull.comments], [[], []]);
    assert.match(summaryOf(pull), /The fixes are committed.*\n\n.*starts no new run/);
  });

  test("fix: always commits with an app's token, but not again on top of its own commit", async (t) => {
    const day = join(temporaryFolder(), "day");
    const reading = example(`open(${JSON.stringify(day)}).read()`, "'0'");
    const { github, pull, run } = await pullWith(t, {}, { [GUIDE]: page(reading) });
    const options = (text) => {
      writeFileSync(day, text);
      return { inputs: { fix: "always" }, login: "mender[bot]" };
    };
    await run(options("1"));
    assert.match(github.repo.read(pull.ref, GUIDE), /^'1'$/m);
    assert.doesNotMatch(summaryOf(pull), /starts no new run/);

    const fixed = pull.head;
    await run(options("2"));
    assert.equal(pull.head, fixed);
    assert.match(summaryOf(pull), /there are new ones already/);
  });

  for (const [change, move] of Object.entries({
    "moves on": (pull) => pull.push({ "other.txt": "x\n" }),
    "is rewound": (pull) => pull.github.repo.git("update-ref", pull.ref, "main"),
  })) {
    test(`nothing is committed to a branch that ${change} just before the push`, async (t) => {
      const { github, pull, run } = await stalePull(t);
      let moved;
      github.fault(/GET .*\/pulls\/1$/, {
        before: () =>
          github.fault(/info\/refs/, {
            before() {
              move(pull);
              moved = pull.head;
            },
          }),
      });
      const result = await labelled(run);
      assert.equal(pull.head, moved);
      assert.deepEqual(pull.labels, ["docmend:fix"]);
      assert.match(result.summary, /has a newer commit, so nothing was posted or committed/);
    });
  }

  test("without contents: write, or with fix: never, the label leaves the branch alone and suggestions arrive", async (t) => {
    const { pull, run } = await stalePull(t);
    const { head } = pull;
    const result = await labelled(run, { permissions: { contents: "read", "pull-requests": "write" } });
    assert.match(summaryOf(pull), /could not commit the fixes.*`contents: write`/);
    assert.match(messagesOf(result, "warning")[0], /^Could not commit the fixes/);
    await run({ inputs: { fix: "never" } });
    assert.deepEqual([pull.head, pull.comments.length], [head, 1]);
  });

  test("a fork's branch is never pushed to, whatever the token may do", async (t) => {
    const { github, pull } = await stalePull(t, { fork: "alice" });
    const permissions = { contents: "write", "pull-requests": "write" };
    await runAction(github, events.pullRequest(pull, "labeled", "docmend:fix"), {
      permissions,
      inputs: { fix: "always" },
    });
    assert.ok(!github.requests.some(({ url }) => url.href.includes("receive-pack")));
    assert.match(summaryOf(pull), /the branch is in a fork/);
  });
});
