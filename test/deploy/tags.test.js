// Which tags are releases, their order, and the input `version`.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { highestFirst, kindOfRelease } from "#src/deploy/layout/order.js";
import { releaseFolder, whyNoTarget } from "#src/deploy/target.js";
import { events, runAction, startGitHub } from "../support/github/index.js";
import { publishEvent } from "./in-process.js";
import { branchOf, DOCS, deployBranch } from "./support.js";

const folders = (branch) => branch.manifest().versions.map(({ folder }) => folder);

// From the lowest up, as Python's `packaging` and npm's `semver` order them.
const PEP_440 =
  "1.0.dev4 1.0a1 1.0a2.dev4 1.0a12 1.0b1.dev4 1.0b2 1.0b2.post3.dev4 1.0b2.post3 1.0rc1.dev4 1.0c1 1.0rc2 1.0rc10 1.0 " +
  "1.0.post4.dev3 1.0.post4 1.0.post10 1.0.0.1 1.0.15 1.1.dev1 1.9 1.10 2024.01.15 2024.2.1 2024.10.01";
const SEMVER =
  "1.0.0-0 1.0.0-alpha 1.0.0-alpha.1 1.0.0-alpha.beta 1.0.0-beta 1.0.0-beta.2 1.0.0-beta.11 1.0.0-rc.1 1.0.0";

test("releases are ordered as PEP 440 and semver order them", () => {
  for (const list of [PEP_440, SEMVER]) {
    const sorted = list.split(" ").map((tag) => releaseFolder(tag, ""));
    const shuffled = fc.sample(fc.shuffledSubarray(sorted, { minLength: sorted.length }), {
      seed: 1,
      numRuns: 20,
    });
    for (const each of shuffled) assert.deepEqual(each.sort(highestFirst).reverse(), sorted);
  }
  assert.deepEqual(["v1.0.post1", "v1.0.post1.dev1", "v1.0rc1", "v1.2-beta"].map(kindOfRelease), [
    "release",
    "prerelease",
    "prerelease",
    "prerelease",
  ]);
});

test("short, post-release, pre-release and calendar tags are published, and stable follows the highest", async () => {
  const branch = deployBranch();
  const stable = [];
  for (const tag of ["v1.2", "v2.0.0rc1", "v1.2.3.post1", "1.2.3", "v2024.01.15", "v1.10"]) {
    await branch.publish(tag);
    stable.push(branch.manifest().stable);
  }
  assert.deepEqual(stable, [
    "v1.2.0",
    "v1.2.0",
    "v1.2.3.post1",
    "v1.2.3.post1",
    "v2024.01.15",
    "v2024.01.15",
  ]);
  const all = ["v2024.01.15", "v2.0.0rc1", "v1.10.0", "v1.2.3.post1", "v1.2.3", "v1.2.0"];
  assert.deepEqual(folders(branch), all);
  assert.equal(branch.redirect("v1.2/index.html"), "../v1.2.3.post1/");
  assert.equal(branch.redirect("v2024.01/index.html"), "../v2024.01.15/");

  branch.seed({ "docmend-versions.json": null, "2030.01.01/index.html": "a blog" });
  await branch.publish("main");
  assert.deepEqual(folders(branch), ["dev", ...all], "they are found again without the manifest");
});

test("a tag that is not published says why", async (t) => {
  const why = (tag, tag_prefix = "") => whyNoTarget(`refs/tags/${tag}`, "main", { tag_prefix });
  assert.match(why("box-v1.2.3"), /set `deploy\.tag_prefix` to "box-"$/);
  assert.match(why("@octo/box@1.2.3"), /to "@octo\/box@"$/);
  assert.match(why("lid-v1.2.3", "box-"), /does not start with box-/);
  assert.match(why("v2"), /single number.*v2\.0$/);
  for (const tag of ["nightly", "v1.2.x", "1.2.3.Final"]) assert.match(why(tag), /is not a version such as/);

  const github = await startGitHub(t, DOCS);
  github.repo.tag("nightly");
  const event = events.push(github, "refs/tags/nightly");
  assert.match(
    (await publishEvent(github, event)).warnings,
    /Nothing was published, because the tag nightly/,
  );
  assert.equal((await publishEvent(github, event, { deploy: { tag_prefix: "box-" } })).warnings, "");
});

test("a tag that follows a series does not replace the series' first release", async (t) => {
  const github = await startGitHub(t, DOCS);
  const publish = (tag) => publishEvent(github, events.push(github, `refs/tags/${tag}`));
  github.repo.tag("v1.2.0");
  await publish("v1.2.0");
  github.repo.commit("main", { "docs/index.md": "# Later\n" });
  github.repo.git("tag", "--annotate", "--message=Release", "v1.2.1", "main");
  github.repo.tag("v1.2");
  github.repo.git("tag", "--delete", "v1.2.0");
  const { state, log } = await publish("v1.2");
  assert.equal(state, "skipped");
  assert.match(
    log,
    /Did not publish v1\.2\.0\/: the tag v1\.2 stands for a series of releases, such as v1\.2\.1/,
  );
  assert.doesNotMatch(branchOf(github.repo.path).read("v1.2.0/index.html"), /Later/);
  const named = await publishEvent(github, events.push(github), { inputs: { version: "v1.2" } });
  assert.equal(named.state, "published", "unless the input version asks for it");
});

test("the input version publishes the checkout, whatever the event", async (t) => {
  const github = await startGitHub(t, DOCS);
  const branch = branchOf(github.repo.path);
  const released = github.repo.sha("main");
  github.repo.commit("main", { "docs/index.md": "# Later\n" });
  const { status, log, outputs } = await runAction(github, events.push(github), {
    inputs: { version: "1.4.0" },
    checkout: released,
  });
  assert.equal(status, 0, log);
  assert.equal(outputs.url, "https://octo.github.io/box/v1.4.0/");
  assert.equal(github.repo.git("log", "--format=%s", "gh-pages"), `Deploy v1.4.0 from ${released}`);

  const comment = { ...events.push(github), name: "issue_comment" };
  const publish = (version) =>
    publishEvent(github, comment, { inputs: { version }, deploy: { tag_prefix: "box-" } });
  for (const version of ["box-v1.5", "v1.6rc1", "dev"]) await publish(version);
  assert.deepEqual(folders(branch), ["dev", "v1.6rc1", "v1.5.0", "v1.4.0"]);
  for (const version of ["latest", "../x"])
    await assert.rejects(publish(version), { message: /the input version must name a release/ });
});

test("a package of a monorepo does not replace another's site", async (t) => {
  const github = await startGitHub(t, { "a/README.md": "# A\n", "b/README.md": "# B\n" });
  const branch = branchOf(github.repo.path);
  const publish = (root, deploy) => publishEvent(github, events.push(github), { root, deploy });
  await publish("a");
  await assert.rejects(publish("b"), { message: /holds the site of a\//, help: /`deploy\.dirname`/ });
  assert.equal(branch.commits(), 1);
  await publish("b", { dirname: "b" });
  github.repo.commit("main", { "a/README.md": null, "c/README.md": "# Moved\n" });
  await publish("c");
  assert.match(branch.read("dev/index.html"), /Moved/);
});
