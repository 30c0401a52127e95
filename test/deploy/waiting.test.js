// "Published" is said only once Pages has built the site.
import assert from "node:assert/strict";
import { test } from "node:test";
import { events, runAction, startGitHub } from "../support/github/index.js";
import { pagesOf } from "../support/github/pages.js";
import { publishEvent } from "./in-process.js";
import { branchOf, DOCS } from "./support.js";

const LIST = /GET .*\/pages\/builds$/;

async function start(t, settings, options) {
  const github = await startGitHub(t, DOCS, options);
  const push = (more) => publishEvent(github, events.push(github), more);
  return {
    github,
    push,
    pages: Object.assign(pagesOf(github), settings),
    branch: branchOf(github.repo.path),
  };
}

test("a slow build is waited for, and a rerun finds it built", async (t) => {
  const { push, pages } = await start(t, { buildLooks: 4 });
  const { state, log, warnings } = await push();
  assert.deepEqual([state, warnings, pages.builds[0].status], ["published", "", "built"]);
  assert.match(
    log,
    /^Pushed dev\/.*Waiting up to 600 s.*published at https:\/\/octo\.github\.io\/box\/dev\/\n$/s,
  );
  assert.equal((await push()).state, "published");
  assert.deepEqual(pages.requestedBuilds, []);
});

test("pages-timeout limits the wait, and 0 does not wait", async (t) => {
  const { github, push, pages } = await start(t, { buildLooks: Infinity });
  const late = await push({ inputs: { pagesTimeout: 0.3 } });
  assert.equal(late.state, "pending");
  assert.match(late.warnings, /had not built it after 0\.3 s.*`pages-timeout`/);
  github.repo.commit("main", { "docs/new.md": "# New\n" });
  const hasty = await push({ inputs: { pagesTimeout: 0 } });
  assert.deepEqual([hasty.state, hasty.warnings], ["pending", ""]);
  assert.doesNotMatch(late.log + hasty.log, /published/i);

  Object.assign(pages, { mode: "workflow", statuses: ["syncing_files"] });
  const permissions = { contents: "write", pages: "write", "id-token": "write" };
  const { status, log } = await runAction(github, events.push(github), {
    permissions,
    inputs: { "pages-timeout": 0 },
  });
  assert.deepEqual([status, pages.deployments[0].status], [0, "deployment_in_progress"]);
  assert.doesNotMatch(log, /published/i);
});

test("a build that fails late is reported, and running the job again asks for another", async (t) => {
  const { push, pages, branch } = await start(t, {
    buildLooks: 3,
    buildError: "The symbolic link is broken",
  });
  const { state, problem, log } = await push();
  assert.equal(state, "unserved");
  assert.match(
    problem,
    /could not build the site: The symbolic link is broken\. .*\/octo\/box\/settings\/pages/,
  );
  assert.doesNotMatch(log, /published/i);
  Object.assign(pages, { buildError: null, buildLooks: 1 });
  assert.equal((await push()).state, "published");
  assert.deepEqual(pages.requestedBuilds, [branch.tip()]);
});

test("a build that a later push cancels is no failure, and the later build counts", async (t) => {
  const { github, push, pages, branch } = await start(t, { buildLooks: 3 });
  github.fault(LIST, { times: 2 });
  github.fault(LIST, { before: () => branch.seed({ "rival.txt": "" }) });
  const { state, warnings } = await push();
  assert.deepEqual([state, warnings], ["published", ""]);
  assert.deepEqual(
    pages.builds.map(({ status }) => status),
    ["built", "errored"],
  );
});

test("with Pages off nothing is called published, and Enterprise Server gets no github.io address", async (t) => {
  const { push, branch } = await start(t, { mode: "off" }, { enterprise: true });
  const manifest = { version: 1, url: "https://octo.github.io/box/", versions: [] };
  branch.seed({ "docmend-versions.json": JSON.stringify(manifest) });
  const { state, url, log, warnings } = await push();
  assert.deepEqual([state, url], ["unserved", ""]);
  assert.match(warnings, /^[^\n]*Pages is off.*settings\/pages.*\n.*address is not known.*`deploy\.url`/);
  assert.doesNotMatch(log, /published|github\.io/i);
  assert.doesNotMatch(branch.read("dev/index.html") + branch.read("404.html"), /github\.io/);
  const stated = await push({ deploy: { url: "https://pages.example.org/octo/box" } });
  assert.equal(stated.url, "https://pages.example.org/octo/box/dev/");
});

test("on github.com, the address is known before Pages is on, and ten warnings do not hide that it is off", async (t) => {
  const { github } = await start(t, { mode: "off" });
  const links = Array.from({ length: 12 }, (_, at) => `[gone](gone${at}.md)\n\n`).join("");
  github.repo.commit("main", { "docmend.yml": "warnonly: true\n", "docs/guide.md": `# Guide\n\n${links}` });
  const { status, outputs, annotations, summary } = await runAction(github, events.push(github));
  assert.deepEqual([status, outputs.warnings, outputs.url], [0, "12", "https://octo.github.io/box/dev/"]);
  assert.ok(annotations.some(({ message }) => message.includes("Pages is off")));
  assert.ok(summary.includes("Pages is off") && summary.indexOf("Pages is off") < summary.indexOf("gone0"));
  assert.doesNotMatch(summary, /is published/);
});

test("with Pages from Actions, a preview that cannot be deployed says so and fails nothing", async (t) => {
  const { github } = await start(t, { mode: "workflow" });
  const event = events.pullRequest(github.openPull({ "docs/new.md": "# New\n" }));
  const { state, problem } = await publishEvent(github, event, { inputs: { preview: true } });
  assert.equal(state, "unserved");
  assert.match(problem, /only after the next deployment.*Deploy from a branch/);
});
