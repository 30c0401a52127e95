// Workflow artifacts: the Twirp and blob protocols of @actions/artifact, and the REST routes that read them.
import { createHash } from "node:crypto";
import { unzipSync } from "fflate";
import { notFound, paged, Reply } from "./http.js";

const SERVICE = "/twirp/github.actions.results.api.v1.ArtifactService";

const encoded = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");

/** A job's ACTIONS_RUNTIME_TOKEN. */
export const runtimeToken = (runId, jobId) =>
  `${encoded({ alg: "none" })}.${encoded({ scp: `Actions.Example Actions.Results:${runId}:${jobId}` })}.signature`;

/** The files of an artifact, as `{ name: Buffer }`. */
export const filesOf = ({ zip }) =>
  Object.fromEntries(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, Buffer.from(bytes)]));

const blobUrl = (github, { id }) => `${github.origin}/account/container/${id}?sig=signed`;
const ofRun = (github, runId) => github.artifacts.filter((each) => each.runId === Number(runId));
const refusal = (status, code, msg) => new Reply(status, { code, msg });

const METHODS = {
  CreateArtifact({ name, workflow_run_backend_id: runId, workflow_job_run_backend_id: jobId }, github) {
    if (ofRun(github, runId).some((each) => each.name === name))
      return refusal(409, "already_exists", "an artifact with this name already exists on the workflow run");
    const upload = { id: github.nextId(), runId: Number(runId), jobId, name, blocks: new Map() };
    github.uploads.push(upload);
    return { ok: true, signed_upload_url: blobUrl(github, upload) };
  },
  FinalizeArtifact({ name, size, hash, workflow_job_run_backend_id: jobId }, github) {
    const upload = github.uploads.findLast((each) => each.jobId === jobId && each.name === name);
    if (!upload?.zip) return refusal(404, "not_found", "artifact not found");
    const digest = `sha256:${createHash("sha256").update(upload.zip).digest("hex")}`;
    if (size !== String(upload.zip.length) || hash !== digest)
      return refusal(400, "invalid_argument", "the size or hash is not that of the upload");
    github.artifacts.push(upload);
    return { ok: true, artifact_id: String(upload.id) };
  },
  ListArtifacts({ workflow_run_backend_id: runId, name_filter: name, id_filter: id }, github) {
    const found = ofRun(github, runId).filter(
      (each) => (!name || each.name === name) && (!id || each.id === Number(id)),
    );
    const artifacts = found.map((each) => ({
      database_id: String(each.id),
      name: each.name,
      size: String(each.zip.length),
      workflow_run_backend_id: runId,
      workflow_job_run_backend_id: each.jobId,
    }));
    return { artifacts };
  },
  GetSignedArtifactURL({ name, workflow_run_backend_id: runId }, github) {
    const artifact = ofRun(github, runId).find((each) => each.name === name);
    return artifact
      ? { signed_url: blobUrl(github, artifact) }
      : refusal(404, "not_found", "artifact not found");
  },
  DeleteArtifact({ name, workflow_run_backend_id: runId }, github) {
    const artifact = ofRun(github, runId).find((each) => each.name === name);
    if (!artifact) return refusal(404, "not_found", "artifact not found");
    github.artifacts.splice(github.artifacts.indexOf(artifact), 1);
    return { ok: true, artifact_id: String(artifact.id) };
  },
};

function putBlob({ params, query, raw }, github) {
  const upload = github.uploads.find(({ id }) => id === Number(params.id));
  if (!upload) return new Reply(404, "");
  if (query.comp === "block") upload.blocks.set(query.blockid, raw);
  else {
    const listed = raw.toString().matchAll(/<Latest>([^<]*)<\/Latest>/g);
    upload.zip = Buffer.concat(Array.from(listed, ([, id]) => upload.blocks.get(id)));
  }
  return new Reply(201, "");
}

const byId = (github, id) => github.artifacts.find((each) => each.id === Number(id));

export const routes = [
  ...Object.entries(METHODS).map(([method, handle]) => ({
    route: `POST ${SERVICE}/${method}`,
    api: false,
    handle: ({ body, headers }, github) =>
      github.jobs.some((job) => headers.authorization === `Bearer ${job.runtimeToken}`)
        ? handle(body, github)
        : refusal(401, "unauthenticated", "invalid token"),
  })),
  { route: "PUT /account/container/{id}", api: false, handle: putBlob },
  {
    route: "GET /account/container/{id}",
    api: false,
    handle: ({ params }, github) =>
      new Reply(200, byId(github, params.id).zip, { "content-type": "application/zip" }),
  },
  {
    route: "GET /repos/{owner}/{repo}/actions/runs/{run_id}/artifacts",
    needs: "actions: read",
    handle(request, github) {
      const all = ofRun(github, request.params.run_id).map(({ id, name, zip }) => ({
        id,
        name,
        size_in_bytes: zip.length,
        expired: false,
      }));
      return paged(request, all, (artifacts) => ({ total_count: all.length, artifacts }));
    },
  },
  {
    route: "GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}/{archive_format}",
    needs: "actions: read",
    handle({ params }, github) {
      const artifact = byId(github, params.artifact_id);
      return artifact ? new Reply(302, "", { location: blobUrl(github, artifact) }) : notFound();
    },
  },
];
