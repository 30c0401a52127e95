// The branch way, run as the action against the stand-in.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { events, runAction, startAction, startGitHub, USUAL } from "../support/github/index.js";
import { pagesOf } from "../support/github/pages.js";
import { temporaryFolder } from "../support/project.js";
import { branchOf, DOCS, git, said, URL_OF_BRANCH } from "./support.js";

const PREVIEW = { inputs: { preview: true } };
const PUSH = /POST .*git-receive-pack/;
const posixOnly = process.platform === "win32" ? { skip: "needs a POSIX shell and signals" } : {};

async function start(t, options) {
  const github = await startGitHub(t, DOCS, options);
  const run = async (event, more) => {
    const result = await runAction(github, event, more);
    assert.equal(result.status, more?.status ?? 0, result.log);
    return result;
  };
  return { github, run, pages: pagesOf(github), branch: branchOf(github.repo.path) };
}

test("a push publishes dev/ at the address in the Pages settings, and a tag publishes its release", async (t) => {
  const { github, run, pages, branch } = await start(t, { private: true });
  pages.url = "https://docs.example.org/";
  const { outputs, annotations, workspace } = await run(events.push(github));
  assert.equal(outputs.url, "https://docs.example.org/dev/");
  assert.deepEqual(annotations, []);
  assert.equal(branch.canonical("dev/guide/index.html"), "https://docs.example.org/dev/guide/");
  assert.ok(!branch.paths().some((path) => path.endsWith(".docmend-output.json")));
  assert.equal(
    git(branch.bare, "log", "--format=%an: %s", "gh-pages"),
    `github-actions[bot]: Deploy dev from ${github.repo.sha("main")}`,
  );
  assert.equal(git(workspace, "status", "--porcelain") + git(workspace, "for-each-ref"), "");
  assert.deepEqual(pages.requestedBuilds, []);

  github.repo.tag("v1.2.3");
  await run(events.push(github, "refs/tags/v1.2.3"));
  assert.equal(branch.canonical("dev/guide/index.html"), "https://docs.example.org/stable/guide/");
  assert.equal(branch.id("stable"), branch.id("v1.2.3"));
  assert.match(branch.read("sitemap.xml"), /^<\?xml.*<loc>https:\/\/docs\.example\.org\/stable\/guide\/</s);
  assert.match(branch.read("404.html"), /href="\/stable\/guide\/"/, "the 404 page has the site's navigation");
  assert.match((await run(events.workflowDispatch(github))).log, /Nothing changed in dev\//);
  assert.equal(branch.commits(), 2);
});

test("other branches, other tags, errors and deploy: false publish nothing", async (t) => {
  const { github, run, branch } = await start(t);
  github.repo.commit("feature", { "docs/more.md": "# More\n" });
  github.repo.tag("nightly");
  assert.match(
    (await run(events.push(github, "feature"))).log,
    /feature is neither the development branch \(main\)/,
  );
  await run(events.push(github, "refs/tags/nightly"));
  await run(events.push(github), { inputs: { deploy: false } });
  github.repo.commit("main", { "docs/index.md": "[gone](gone.md)\n" });
  await run(events.push(github), { status: 1 });
  assert.equal(branch.tip(), undefined);
});

test("a late run leaves the newer dev in place, though its checkout is shallow", async (t) => {
  const { github, run, branch } = await start(t);
  const [older, newer] = ["Older", "Newer", "Newest"].map((word) => {
    github.repo.commit("main", { "docs/index.md": `# ${word}\n` });
    return events.push(github);
  });
  await run(newer);
  assert.match((await run(older)).log, /Did not publish dev\/.*which is newer/);
  assert.match(branch.read("dev/index.html"), /Newer/);
});

test("a preview is noindex, goes when its pull request closes or at the next deploy, and forks get none", async (t) => {
  const { github, run, branch } = await start(t);
  await run(events.push(github));
  const [first, second, fork] = [{}, {}, { fork: "alice" }].map((options) =>
    github.openPull({ "docs/guide.md": "# Guide\n\nRewritten.\n" }, options),
  );
  const { outputs } = await run(events.pullRequest(first), PREVIEW);
  assert.equal(outputs.url, `${URL_OF_BRANCH}previews/PR1/`);
  assert.match(branch.read("previews/PR1/guide/index.html"), /<meta name="robots" content="noindex/);
  const links = first.issueComments[0].body.match(/https:\/\/octo\.github\.io[\w/]*/g);
  assert.deepEqual(links, [outputs.url, `${outputs.url}guide/`], "the preview and the one page that changed");
  await run(events.pullRequest(second), PREVIEW);
  await run(events.pullRequest(fork), { ...PREVIEW, permissions: USUAL });
  assert.deepEqual(branch.names("previews"), ["PR1", "PR2"]);

  await run(events.pullRequest(first, "closed"), PREVIEW);
  assert.deepEqual(branch.names("previews"), ["PR2"]);
  second.state = "closed";
  const blind = await run(events.push(github), { permissions: { contents: "write", pages: "write" } });
  assert.match(said(blind, "warning"), /not removed.*pull-requests: read/);
  await run(events.push(github));
  assert.deepEqual(
    branch.manifest().versions.map(({ folder }) => folder),
    ["dev"],
  );
  assert.ok(!branch.names().includes("previews"));
});

test("a build is requested if the push starts none", async (t) => {
  const { github, run, pages, branch } = await start(t);
  pages.buildsOnPush = false;
  await run(events.push(github));
  assert.deepEqual(pages.requestedBuilds, [branch.tip()]);
});

test("each setting that keeps the site off the web is named", async (t) => {
  const { github, run, pages, branch } = await start(t);
  const push = (options) => run(events.push(github), options);
  const denied = await push({ permissions: { contents: "read", pages: "write" }, status: 1 });
  assert.match(said(denied, "error"), /cannot push gh-pages.*Add `contents: write`/s);

  branch.seed({ CNAME: "docs.example.org\r\n" });
  pages.mode = "off";
  assert.match(
    said(await push(), "warning"),
    /Pages is off\. At .*\/octo\/box\/settings\/pages.*choose gh-pages and \/ \(root\)/,
  );
  assert.equal(branch.canonical("dev/index.html"), "https://docs.example.org/dev/");

  Object.assign(pages, { mode: "legacy", source: { branch: "main", path: "/docs" } });
  assert.match(said(await push(), "warning"), /Pages serves the folder \/docs of main/);
  assert.match(
    said(await push({ permissions: { contents: "write" } }), "warning"),
    /could not be read.*Add `pages: write`/,
  );

  Object.assign(pages, { source: { branch: "gh-pages", path: "/" }, buildError: "Page build failed." });
  github.repo.commit("main", { "docs/new.md": "# New\n" });
  assert.match(said(await push(), "warning"), /could not build the site: Page build failed/);
});

test("a push survives a rival, a server error and a lost answer, and makes one commit", async (t) => {
  const { github, run, branch } = await start(t);
  github.fault(PUSH, { before: () => branch.seed({ "rival.txt": "first" }) });
  github.fault(PUSH, { status: 502 });
  github.fault(PUSH, { status: 502, applied: true });
  await run(events.push(github));
  assert.equal(branch.read("rival.txt"), "first");
  assert.match(branch.read("dev/index.html"), /Box/);
  assert.equal(branch.commits(), 2);
});

for (const signal of ["SIGTERM", "SIGKILL"]) {
  test(`a run that gets ${signal} as it pushes leaves the branch as it was`, posixOnly, async (t) => {
    const { github, branch } = await start(t);
    const tip = branch.seed({ CNAME: "docs.example.org" });
    const scratch = temporaryFolder();
    const { child, finished } = startAction(github, events.push(github), { env: { TMPDIR: scratch } });
    github.fault(PUSH, { status: 0, before: () => child.kill(signal) && finished });
    assert.notEqual((await finished).status, 0);
    assert.equal(branch.tip(), tip);
    if (signal === "SIGTERM") assert.deepEqual(readdirSync(scratch), []);
  });
}

test("the token is in no log, and in no argument or variable of git", posixOnly, async (t) => {
  const { github, run } = await start(t, { private: true, enterprise: true });
  const bin = temporaryFolder();
  const record = join(bin, "record");
  const script = `#!/bin/sh\n{ echo "$@"; env; } >> '${record}'\nPATH='${process.env.PATH}' exec git "$@"\n`;
  writeFileSync(join(bin, "git"), script, { mode: 0o755 });
  const { token, log, runtimeToken } = await run(events.push(github), {
    env: { PATH: bin + delimiter + process.env.PATH },
  });
  const seen = readFileSync(record, "utf8");
  assert.match(seen, /^push /m);
  assert.doesNotMatch(seen, /^push .*--force/m);
  const shown = log.replace(/^::add-mask::.*/gm, "");
  for (const secret of [token.secret, btoa(`x-access-token:${token.secret}`), runtimeToken])
    assert.ok(!seen.includes(secret) && !shown.includes(secret));
});
