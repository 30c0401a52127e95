import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { remark } from "remark";
import { walk } from "#src/text/markup/walk.js";
import { suggestionsOf } from "../support/github/index.js";
import { lines, temporaryFolder } from "../support/project.js";
import {
  applyPatch,
  example,
  GUIDE,
  messagesOf,
  POSIX,
  page,
  placesOf,
  prose,
  pullWith,
  suite,
  summaryOf,
  writesOf,
} from "./helpers.js";

/** One session, whose prompts are on lines 4, 6, 8 and so on. */
const stale = (count) =>
  page(
    "```pycon",
    prose(count).map((_, at) => [`>>> ${at}`, "'x'"]),
    "```",
  );
const promptsOf = (file, count) => prose(count).map((_, at) => `${file}:${4 + 2 * at}`);

suite("annotations and summaries", () => {
  test("what the runner has no room for goes to a check run in batches, and nothing is shown twice", async (t) => {
    const { github, pull, run } = await pullWith(t, { "docs/a.md": stale(130) }, { "docs/z.md": stale(4) });
    github.fault(/PATCH .*check-runs/, { status: 502, applied: true });
    const result = await run();

    const [{ annotations, head_sha, conclusion }] = github.checkRuns;
    const all = [...placesOf(result), ...annotations.map(({ path, start_line }) => `${path}:${start_line}`)];
    assert.deepEqual(all, [...promptsOf("docs/z.md", 4), ...promptsOf("docs/a.md", 130)]);
    assert.equal(result.commands.length, 10);
    assert.deepEqual([head_sha, conclusion], [pull.head, "failure"]);
    const batches = github.requests
      .filter(({ body }) => body?.output)
      .map(({ body }) => body.output.annotations.length);
    assert.deepEqual(batches, [50, 50, 24]);
    for (const place of all) assert.ok(result.summary.includes(`[\`${place}\`](`), place);

    const seen = github.requests.length;
    await run();
    assert.deepEqual(writesOf(github, seen), []);
  });

  test("without a check run the changed files come first, and summaries say what they cut", async (t) => {
    const long = `docs/${"a".repeat(100)}.md`;
    const { github, pull, run } = await pullWith(t, { [long]: stale(3000) }, { "docs/z.md": stale(3) });
    const result = await run({ permissions: { contents: "read", "pull-requests": "write" } });

    assert.deepEqual(placesOf(result), [...promptsOf("docs/z.md", 3), ...promptsOf(long, 7)]);
    assert.deepEqual(
      messagesOf(result, "notice").map((note) => note.includes("`checks: write`")),
      [true],
    );
    for (const text of [result.summary, summaryOf(pull)]) {
      const cut = Number(/(\d+) more findings can be read/.exec(text)[1]);
      assert.equal(text.match(/^- \[`docs/gm).length + cut, 3003);
    }
    const left = Number(/The patch leaves out (\d+) fixes/.exec(summaryOf(pull))[1]);
    applyPatch(pull);
    assert.equal(github.repo.read(pull.ref, long).match(/'x'/g).length, left);
    assert.equal(result.log.match(/error\[doctest\]/g).length, 3003);
  });

  test("a faulty configuration is annotated at its line, and takes no suggestion away", async (t) => {
    const { pull, run } = await pullWith(t, {}, { [GUIDE]: page(example("1", "0")) });
    await run();
    pull.push({ "docmend.yml": lines("sitename: Box", "templates:", "  fix_commit: 'Mend {count'") });
    const result = await run();
    assert.equal(result.status, 1);
    assert.ok(placesOf(result).includes("docmend.yml:3"));
    assert.match(summaryOf(pull), /❌.*docmend\.yml:3.*character 6: unmatched/s);
    assert.equal(pull.comments.length, 1);
  });
});

suite("text stays text", () => {
  test("examples and file names issue no command, mention nobody and close nothing", async (t) => {
    const text = [
      "::error file=x::forged",
      "  ::stop-commands::x",
      "a ##[warning]forged",
      "@alice </details> <!--",
      "`````",
    ];
    const printed = JSON.stringify(text.join("\n"));
    const odd = "docs/##[error]@alice`<img>,%0A.md".replace(
      /[<>]/g,
      process.platform === "win32" ? "" : "$&",
    );
    const files = {
      [odd]: page(example(`print(${printed})`, "old")),
      [GUIDE]: page(
        example(`print(${JSON.stringify(text.slice(0, 4).join("\n"))})`, "old"),
        "",
        example(`raise OSError(${printed})`, "1"),
      ),
    };
    const { github, pull, run } = await pullWith(t, {}, files);
    const result = await run();

    assert.deepEqual(
      result.commands.filter(({ name }) => name !== "debug").map(({ name, file }) => `${name} ${file}`),
      [odd, GUIDE, GUIDE].map((file) => `error ${file}`),
    );
    for (const markdown of [result.summary, summaryOf(pull), ...pull.comments.map(({ body }) => body)]) {
      walk(remark.parse(markdown), ({ type, value }) => {
        if (type === "text") assert.doesNotMatch(value, /@\w/);
        if (type === "html")
          assert.match(
            value,
            /^(<!-- docmend:1 \w+ \w+ -->|<details><summary>[\w ,:]+<\/summary>|<\/details>)$/,
          );
      });
    }
    assert.deepEqual(suggestionsOf(pull)[0].lines, text.slice(0, 4));
    applyPatch(pull);
    assert.ok(github.repo.read(pull.ref, odd).includes(`\n${text.join("\n")}\n`));
  });

  test("no example sees the token, and one that finds it on the disk cannot publish it", async (t) => {
    const seen =
      "import os; [k for k, v in os.environ.items() if 'ghs_' in v or k.startswith(('INPUT_', 'ACTIONS_'))]";
    const { github, pull, run } = await pullWith(t, {}, { [GUIDE]: page(example(seen, "[]")) });
    const { secret } = github.token();
    pull.push({
      "docs/leak.md": page(example("print(open('kept.txt').read())", "nothing")),
      "kept.txt": secret,
    });
    const result = await run(
      { inputs: { token: secret }, env: { MY_TOKEN: secret } },
      "labeled",
      "docmend:fix",
    );

    assert.deepEqual(placesOf(result), ["docs/leak.md:4"]);
    assert.match(messagesOf(result, "error")[0], /actual:\n +<value of \w+>$/m);
    const sent = github.requests.map(({ url, raw }) => `${url} ${raw}`);
    for (const text of [result.log, result.summary, ...sent]) assert.ok(!text.includes(secret));
    assert.match(github.repo.read(pull.ref, "docs/leak.md"), /^nothing$/m);
  });

  test("git gets the token in no argument and no variable", POSIX, async (t) => {
    const files = { [GUIDE]: { executable: page(example("1 + 1", "3")) } };
    const { pull, run } = await pullWith(t, {}, files, { private: true });
    const bin = temporaryFolder();
    const spy = lines(
      "#!/bin/sh",
      `{ echo "git $*"; env; } >> '${bin}/calls'`,
      `PATH='${process.env.PATH}' exec git "$@"`,
    );
    writeFileSync(join(bin, "git"), spy, { mode: 0o755 });
    const { token } = await run({ inputs: { fix: "always" }, env: { PATH: `${bin}:${process.env.PATH}` } });

    const calls = readFileSync(join(bin, "calls"), "utf8");
    assert.match(calls, /^git .*push /m, "an executable file is committed by a push");
    assert.match(summaryOf(pull), /The fixes are committed/);
    for (const form of [token.secret, btoa(`x-access-token:${token.secret}`)])
      assert.ok(!calls.includes(form));
  });
});
