// GitHub Pages: settings, builds, deployments, and the OIDC token that a deployment needs.
import { extract } from "tar-stream";
import { filesOf } from "./artifacts.js";
import { failure, notFound, paged, Reply } from "./http.js";

const ENDINGS = [
  "succeed",
  "deployment_failed",
  "deployment_content_failed",
  "deployment_cancelled",
  "deployment_lost",
];

/** A repository's Pages settings and state, which a test may change. */
export function pagesOf(github) {
  github.pages ??= {
    /** "legacy" serves a branch, "workflow" serves deployments, and "off" nothing. */
    mode: "legacy",
    url: `https://${github.owner}.github.io/${github.name}/`,
    source: { branch: "gh-pages", path: "/" },
    /** Whether a push with a workflow's token starts a build. Reports disagree. */
    buildsOnPush: true,
    buildError: null,
    requestedBuilds: [],
    /** How many looks at the list find a new build unfinished. On GitHub, that is for 30 to 60 s. */
    buildLooks: 1,
    /** `{ url, commit, status, error }`, the newest first. */
    builds: [],
    /** Whether the job names the environment. A job that this does not admit never starts. */
    hasEnvironment: true,
    /** What `GET /meta` lists. */
    sshKeys: [],
    /** What each poll of a new deployment answers. The last is repeated. */
    statuses: ["deployment_in_progress", "succeed"],
    /** `{ id, files, status }`, in order. */
    deployments: [],
    /** In workflow mode: the files on the web, as `{ path: Buffer }`. */
    served: undefined,
  };
  return github.pages;
}

function enabled(github) {
  if (pagesOf(github).mode === "off") throw notFound();
  return github.pages;
}

/** A new build cancels the one that is running, which then counts as failed. */
function startBuild(github, commit) {
  const { builds, buildLooks } = github.pages;
  for (const build of builds.filter(({ status }) => status === "building"))
    Object.assign(build, { status: "errored", error: { message: "Page build failed." } });
  const url = `${github.apiUrl}/repos/${github.fullName}/pages/builds/${builds.length + 1}`;
  builds.unshift({ url, commit, status: "building", error: { message: null }, looks: buildLooks });
}

function listBuilds(request, github) {
  const { buildsOnPush, buildError, builds, source } = enabled(github);
  const tip = buildsOnPush && github.repo.sha(`refs/heads/${source.branch}`);
  if (tip && builds[0]?.commit !== tip) startBuild(github, tip);
  const [newest] = builds;
  if (newest?.status === "building" && newest.looks-- <= 0)
    Object.assign(newest, { status: buildError ? "errored" : "built", error: { message: buildError } });
  return paged(
    request,
    builds.map(({ looks: _, ...build }) => build),
  );
}

function requestBuild(_request, github) {
  const { mode, source, requestedBuilds } = enabled(github);
  if (mode !== "legacy")
    return failure(403, "The repository does not have a GitHub Pages site built from a branch");
  requestedBuilds.unshift(github.repo.sha(`refs/heads/${source.branch}`));
  startBuild(github, requestedBuilds[0]);
  return new Reply(201, {
    url: `${github.apiUrl}/repos/${github.fullName}/pages/builds/latest`,
    status: "queued",
  });
}

/** The files of a tar. Undefined unless it holds only files and folders below `./`, as Pages demands. */
export async function filesOfTar(tar) {
  const files = {};
  const reader = extract();
  reader.end(tar);
  for await (const entry of reader) {
    const { name, type } = entry.header;
    const chunks = [];
    for await (const chunk of entry) chunks.push(chunk);
    if (!["file", "directory"].includes(type) || !name.startsWith("./") || name.split("/").includes(".."))
      return undefined;
    if (type === "file") files[name.slice(2)] = Buffer.concat(chunks);
  }
  return files;
}

const oidcTokenOf = (job) => `oidc.${job.runId}.${job.token.secret.slice(-8)}`;

function refusalOf({ pages_build_version: version }, job, pages) {
  const running = pages.deployments.find(({ status }) => !ENDINGS.includes(status));
  if (!job) return "Invalid OIDC token.";
  if (!pages.hasEnvironment)
    return "Missing environment. Ensure your workflow's deployment job has an environment.";
  if (pages.mode === "legacy")
    return "Invalid deployment branch and no branch protection rules set in the environment. Deployments are only allowed from gh-pages";
  return (
    running &&
    `Deployment request failed for ${version} due to in progress deployment. Please cancel ${running.id} first or wait for it to complete.`
  );
}

async function createDeployment({ body }, github) {
  const pages = enabled(github);
  const id = body.pages_build_version;
  const job = github.jobs.find((each) => oidcTokenOf(each) === body.oidc_token);
  const artifact = github.artifacts.find((each) => each.id === body.artifact_id);
  if (github.repo.sha(id) !== id || !artifact) return notFound();
  const { "artifact.tar": tar, ...others } = filesOf(artifact);
  const files = tar && Object.keys(others).length === 0 ? await filesOfTar(tar) : undefined;
  const refusal = refusalOf(body, job, pages);
  if (refusal) return failure(400, refusal);
  const statuses = files ? [...pages.statuses] : ["deployment_content_failed"];
  pages.deployments.push({ id, files, statuses, status: "deployment_in_progress" });
  const status_url = `${github.apiUrl}/repos/${github.fullName}/pages/deployments/${id}`;
  return { id, status_url, page_url: pages.url };
}

function deploymentOf({ params }, github) {
  const deployment = enabled(github).deployments.findLast(({ id }) => id === params.pages_deployment_id);
  if (!deployment) throw notFound();
  return deployment;
}

/** A deployment moves one step each time that it is polled. */
function pollDeployment(request, github) {
  const deployment = deploymentOf(request, github);
  if (ENDINGS.includes(deployment.status)) return { status: deployment.status };
  // A version that has been deployed before reports success, and changes nothing.
  const isRepeat = github.pages.deployments.some(
    ({ id, status }) => id === deployment.id && status === "succeed",
  );
  deployment.status = deployment.statuses.shift() ?? deployment.status;
  if (deployment.status === "succeed" && !isRepeat) github.pages.served = deployment.files;
  return { status: deployment.status };
}

function cancelDeployment(request, github) {
  const deployment = deploymentOf(request, github);
  if (!ENDINGS.includes(deployment.status)) deployment.status = "deployment_cancelled";
  return new Reply(204);
}

function readSettings(_request, github) {
  const { mode, url, source } = enabled(github);
  return { build_type: mode, html_url: url, source, status: "built", cname: null, public: true };
}

function issueOidcToken({ headers }, github) {
  const job = github.jobs.find((each) => headers.authorization === `Bearer ${each.runtimeToken}`);
  return job?.token.allows("id-token: write") ? { value: oidcTokenOf(job) } : failure(403, "Forbidden");
}

const PAGES = "/repos/{owner}/{repo}/pages";
const DEPLOYMENT = `${PAGES}/deployments/{pages_deployment_id}`;

export const routes = [
  { route: `GET ${PAGES}`, needs: "pages: read", handle: readSettings },
  { route: `GET ${PAGES}/builds`, needs: "pages: read", handle: listBuilds },
  { route: `POST ${PAGES}/builds`, needs: "pages: write", handle: requestBuild },
  { route: `POST ${PAGES}/deployments`, needs: "pages: write", handle: createDeployment },
  { route: `GET ${DEPLOYMENT}`, needs: "pages: read", handle: pollDeployment },
  { route: `POST ${DEPLOYMENT}/cancel`, needs: "pages: write", handle: cancelDeployment },
  { route: "GET /meta", handle: (_request, github) => ({ ssh_keys: pagesOf(github).sshKeys }) },
  { route: "GET /oidc/token", api: false, handle: issueOidcToken },
];
