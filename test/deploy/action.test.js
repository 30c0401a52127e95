// The branch way, run as the action against the stand-in.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { events, runAction, startAction, startGitHub } from "../support/github/index.js";
import { pagesOf } from "../support/github/pages.js";
import { temporaryFolder } from "../support/project.js";
import { branchOf, DOCS, git, URL_OF_BRANCH } from "./support.js";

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
});

test("a build with errors is not published", async (t) => {
  const { github, run, branch } = await start(t);
  github.repo.commit("main", { "docs/index.md": "[gone](gone.md)\n" });
  await run(events.push(github), { status: 1 });
  assert.equal(branch.tip(), undefined);
});

test("a preview is noindex, is linked with its changed pages, and goes when its pull request closes", async (t) => {
  const { github, run, branch } = await start(t);
  await run(events.push(github));
  const pull = github.openPull({ "docs/guide.md": "# Guide\n\nRewritten.\n" });
  const { outputs } = await run(events.pullRequest(pull), PREVIEW);
  assert.equal(outputs.url, `${URL_OF_BRANCH}previews/PR1/`);
  assert.match(branch.read("previews/PR1/guide/index.html"), /<meta name="robots" content="noindex/);
  const links = pull.issueComments[0].body.match(/https:\/\/octo\.github\.io[\w/]*/g);
  assert.deepEqual(links, [outputs.url, `${outputs.url}guide/`]);
  await run(events.pullRequest(pull, "closed"), PREVIEW);
  assert.ok(!branch.names().includes("previews"));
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
