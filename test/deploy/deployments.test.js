// The deployments way, with the real @actions/artifact client against the stand-in.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createClient } from "#src/apps/github/client.js";
import { deployToPages } from "#src/apps/github/pages-deployment.js";
import { events, runAction, startAction, startGitHub, USUAL } from "../support/github/index.js";
import { pagesOf } from "../support/github/pages.js";
import { DOCUMENTER_BRANCH } from "./other-tools.js";
import { branchOf, DOCS, said } from "./support.js";

const permissions = { ...USUAL, "id-token": "write" };
const CREATE = /POST .*\/pages\/deployments$/;
const POLL = /GET .*\/pages\/deployments\//;

async function start(t, options) {
  const github = await startGitHub(t, DOCS, options);
  const pages = Object.assign(pagesOf(github), { mode: "workflow", statuses: ["succeed"] });
  const run = async (status, more, event = events.push(github)) => {
    const result = await runAction(github, event, { permissions, ...more });
    assert.equal(result.status, status, result.log);
    return result;
  };
  return { github, pages, run, branch: branchOf(github.repo.path) };
}

test("the whole branch is deployed, and a tag of the same commit is not mistaken for a repeat", async (t) => {
  const { github, pages, run, branch } = await start(t);
  branch.seed(DOCUMENTER_BRANCH);
  const { runId } = await run(0);
  assert.equal(String(pages.served["v1.0/api/index.html"]), "API of v1.0.0", "a link is served as a copy");
  assert.deepEqual(pages.served["latest/guide/index.html"], branch.bytes("dev/guide/index.html"));

  github.repo.tag("v2.0.0");
  await run(0, { runId }, events.push(github, "refs/tags/v2.0.0"));
  assert.deepEqual(pages.served["stable/guide/index.html"], branch.bytes("v2.0.0/guide/index.html"));
  assert.equal(pages.deployments.at(-1).id, branch.tip());
  assert.match(github.artifacts.map(({ name }) => name).join(), /^github-pages,github-pages-\w+$/);
});

test(
  "cancelling the job cancels the deployment",
  process.platform === "win32" ? { skip: "needs signals" } : {},
  async (t) => {
    const { github, pages } = await start(t);
    pages.statuses = ["syncing_files"];
    const { child, finished } = startAction(github, events.push(github), { permissions });
    github.fault(POLL, { before: () => child.kill("SIGINT") });
    assert.notEqual((await finished).status, 0);
    assert.deepEqual(
      pages.deployments.map(({ status }) => status),
      ["deployment_cancelled"],
    );
  },
);

test("on Enterprise Server the error points to the branch way", async (t) => {
  const { run } = await start(t, { enterprise: true });
  assert.match(said(await run(1), "error"), /cannot upload the site.*Deploy from a branch/s);
});

test("a run waits for its turn, deploys what others pushed meanwhile, and follows a slow deployment", async (t) => {
  const { github, pages, run, branch } = await start(t);
  const other = { id: "other", status: "syncing_files" };
  pages.deployments.push(other);
  pages.statuses = ["deployment_attempt_error", "something_new", "succeed"];
  github.fault(CREATE, { before: () => branch.seed({ "v9.0.0/index.html": "a rival's release" }) });
  github.fault(CREATE, { before: () => Object.assign(other, { status: "succeed" }), status: 502 });
  github.fault(POLL, { status: 502 });
  assert.match(
    (await run(0)).log,
    /Waiting for another Pages deployment.*something_new.*now serves the site/s,
  );
  assert.ok(pages.served["v9.0.0/index.html"] && pages.served["dev/index.html"]);
});

test("a run that overtakes the deployment of a newer site puts that site back", async (t) => {
  const { github, pages, run, branch } = await start(t);
  github.fault(CREATE, {
    before() {
      branch.seed({ "v9.0.0/index.html": "a rival's release" });
      pages.deployments.push({ id: branch.tip(), status: "succeed" });
    },
  });
  await run(0);
  assert.ok(pages.served["v9.0.0/index.html"] && pages.served["dev/index.html"]);
  assert.equal(pages.deployments.at(-1).id, branch.tip());
});

test("a failed deployment fails the step", async (t) => {
  const { github, pages, run, branch } = await start(t);
  pages.statuses = ["deployment_in_progress", "deployment_failed"];
  assert.match(said(await run(1), "error"), /the Pages deployment failed.*Run the job again/s);
  assert.equal(pages.served, undefined);

  await t.test("a rerun deploys, although the branch does not change", async () => {
    pages.statuses = ["succeed"];
    await run(0);
    assert.ok(pages.served["dev/index.html"]);
    assert.equal(branch.commits(), 1);
  });

  await t.test(
    "each refusal and ending has its own message, and a deployment that never ends is cancelled",
    async () => {
      const oidc = github.requests.find(({ body }) => body?.oidc_token).body.oidc_token;
      const deploy = (granted = permissions) =>
        deployToPages({
          octokit: createClient(github.token(granted).secret, github.apiUrl, () => undefined),
          repo: { owner: github.owner, repo: github.name },
          url: github.url,
          latestArtifact: async () => ({ id: github.artifacts[0].id, commit: branch.tip() }),
          oidcToken: async () => oidc,
          onCancel: () => () => undefined,
          say: () => undefined,
          patienceSeconds: 0.1,
        });
      const usual = { ...pages };
      const cases = [
        [{ mode: "off" }, { help: /settings\/pages, set Source to "GitHub Actions"/ }],
        [{ mode: "legacy" }, { help: /set Source to "GitHub Actions"/ }],
        [
          { hasEnvironment: false },
          { help: /a job of its own that has `environment: github-pages`.*not run on pull requests/ },
        ],
        [{ statuses: ["deployment_content_failed"] }, { message: /refused the site's content/ }],
        [{ statuses: ["deployment_lost"] }, { message: /was lost/ }],
        [{ statuses: ["deployment_cancelled"] }, { message: /was cancelled/ }],
        [
          { deployments: [{ id: "other", status: "syncing_files" }] },
          { message: /in progress for too long/ },
        ],
        [
          { statuses: ["updating_pages"] },
          { message: /did not finish in time, and was cancelled.*updating_pages/ },
        ],
      ];
      for (const [settings, error] of cases) {
        Object.assign(pages, usual, settings);
        await assert.rejects(deploy(), error);
      }
      assert.equal(pages.deployments.at(-1).status, "deployment_cancelled");
      await assert.rejects(deploy({ pages: "read" }), { help: /Add `pages: write`/ });
    },
  );
});
