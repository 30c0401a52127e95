import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { guessPagesUrl } from "#src/deploy/checkout.js";
import { startGitHub } from "../support/github/index.js";
import { project } from "../support/project.js";
import { branchOf, checkout, DOCS, deployBranch, git, URL_OF_BRANCH } from "./support.js";

async function deploy(clone, status, ...args) {
  const result = await clone.docmend("deploy", ...args);
  assert.equal(result.status, status, result.stdout + result.stderr);
  return result.stdout + result.stderr;
}

/** Every file of a repository's own folder. */
function snapshot(root) {
  const entries = readdirSync(join(root, ".git"), { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(path, "base64")]));
}

test("from a laptop: a dry run pushes nothing, a deploy does the tag and dev, and .git is not touched", async () => {
  const branch = deployBranch({ CNAME: "docs.example.org" });
  const clone = checkout(DOCS, branch.bare);
  git(clone.root, "tag", "--annotate", "--message", "Release", "v1.0.0");
  const before = snapshot(clone.root);
  // As in a git hook.
  clone.env.GIT_DIR = join(clone.root, ".git");

  const plan = await deploy(clone, 0, "--dry-run", "--ref", "v1.0.0");
  assert.match(
    plan,
    /Would publish v1\.0\.0\/ on gh-pages: https:\/\/docs\.example\.org\/v1\.0\.0\/\n.*stable\/: \d+ files added/s,
  );
  assert.equal(branch.commits(), 1);

  assert.match(await deploy(clone, 0), /Published v1\.0\.0\/.*Published dev\//s);
  assert.equal(branch.canonical("dev/guide/index.html"), "https://docs.example.org/stable/guide/");
  assert.deepEqual(snapshot(clone.root), before);

  const release = branch.id("v1.0.0");
  clone.write({ "docs/guide.md": "# A draft\n" });
  assert.match(await deploy(clone, 0), /uncommitted changes/);
  assert.equal(branch.id("v1.0.0"), release);
});

test("an explicit html.canonical wins, and the commit's message follows its template", async () => {
  const branch = deployBranch();
  const config =
    "html: { canonical: 'https://example.org/mine/' }\ntemplates: { deploy_commit: 'Docs of {ref} in {folder}' }\n";
  const clone = checkout({ ...DOCS, "docmend.yml": config }, branch.bare);
  clone.env.CI_COMMIT_TAG = "v1.0.0+doc1";
  assert.match(await deploy(clone, 0), /address is not known.*deploy\.url/);
  await branch.publish("v2.0.0", { pages: { "guide/": "" } });
  assert.equal(branch.canonical("v1.0.0/guide/index.html"), "https://example.org/mine/guide/");
  assert.equal(git(branch.bare, "log", "--format=%s", "gh-pages^"), "Docs of v1.0.0+doc1 in v1.0.0");
});

test("what cannot be deployed is explained, and nothing is pushed", async () => {
  const branch = deployBranch();
  const clone = checkout(DOCS, branch.bare);
  git(clone.root, "tag", "v1.0.0");
  clone.commit({ "docs/index.md": "[gone](gone.md)\n" });
  assert.match(await deploy(clone, 1), /A build with errors is not published/);
  assert.match(await deploy(clone, 2, "--ref", "v1.0.0"), /the tag v1\.0\.0 is at .*v1\.0\.0\+doc1/s);
  assert.match(await deploy(clone, 2, "--ref", "../x"), /nothing to deploy: \.\.\/x is neither/);
  assert.match(await deploy(clone, 2, "--remote", "upstream"), /no remote named upstream/);
  assert.match(await deploy(clone, 2, "--url", "example.org"), /--url must be a web address/);
  assert.match(await deploy(project(DOCS), 2), /is not in a git repository/);
  Object.assign(clone.env, { GITHUB_REF: "refs/heads/main", GITHUB_EVENT_NAME: "pull_request_target" });
  assert.match(await deploy(clone, 0), /nothing to deploy/);
  clone.write({ "docmend.yml": "deploy: { branch: main }\n" });
  assert.match(
    await deploy(clone, 2, "--ref", "main"),
    /deploy\.branch is main, which is the development branch/,
  );
  assert.equal(git(branch.bare, "for-each-ref"), "");
});

test("over HTTP it uses a token, the URL's credential or the checkout's header, and shows none", async (t) => {
  const github = await startGitHub(t, DOCS, { enterprise: true, private: true });
  const clone = checkout(DOCS, github.url);
  const { secret } = github.token();
  const push = async (status, env, ...args) => {
    Object.assign(
      clone.env,
      { GIT_TERMINAL_PROMPT: "0", GCM_INTERACTIVE: "never", NO_PROXY: "127.0.0.1" },
      env,
    );
    const output = await deploy(clone, status, "--url", URL_OF_BRANCH, ...args);
    for (const name of Object.keys(env)) clone.env[name] = undefined;
    assert.ok(!output.includes(secret));
    return output;
  };
  assert.match(
    await push(1, { GITHUB_TOKEN: secret }),
    /DOCMEND_TOKEN/,
    "GitHub's token is for GitHub alone",
  );
  await push(0, { DOCMEND_TOKEN: secret }, "--ref", "v1.0.0");
  await push(0, {}, "--ref", "v1.0.1", "--remote", github.url.replace("//", `//ci:${secret}@`));
  git(
    clone.root,
    "config",
    `http.${github.origin}/.extraheader`,
    `AUTHORIZATION: basic ${btoa(`x:${secret}`)}`,
  );
  await push(0, {}, "--ref", "v1.0.2");
  assert.equal(branchOf(github.repo.path).commits(), 3);
});

test("the address of a github.com project is worked out from its remote", () => {
  const remotes = [
    "git@github.com:Octo/Box.jl.git",
    "https://github.com/octo/octo.github.io",
    "https://example.org/github.com/a/b",
  ];
  assert.deepEqual(
    remotes.map((url) => guessPagesUrl({ url })),
    ["https://octo.github.io/Box.jl/", "https://octo.github.io/", undefined],
  );
});
