// Check runs.
import { failure, notFound, paged, Reply } from "./http.js";

const MOST_OUTPUT_CHARACTERS = 65535;

const shown = ({ annotations, ...run }) => ({
  ...run,
  output: { ...run.output, annotations_count: annotations.length },
});

const isMisplaced = (each) =>
  each.start_line < 1 ||
  each.end_line < each.start_line ||
  (each.start_column !== undefined &&
    (each.start_line !== each.end_line || each.end_column < each.start_column));

/** Annotations add to those that the run has. */
function update(run, { output: { annotations = [], ...output } = {}, ...fields }) {
  if (Buffer.byteLength(output.summary ?? "") > MOST_OUTPUT_CHARACTERS)
    throw failure(422, `Only 65535 characters are allowed; ${output.summary.length} were supplied.`);
  if (annotations.length > 50 || annotations.some(isMisplaced)) throw failure(422, "Validation Failed");
  Object.assign(run, fields, { output }).annotations.push(...annotations);
  return shown(run);
}

export const routes = [
  {
    route: "POST /repos/{owner}/{repo}/check-runs",
    needs: "checks: write",
    handle({ body, token }, github) {
      if (token.user.type !== "Bot") return failure(403, "You must authenticate via a GitHub App.");
      if (github.repo.sha(body.head_sha) !== body.head_sha) return failure(422, "No commit found for SHA");
      const run = { id: github.nextId(), conclusion: null, external_id: "", annotations: [] };
      const reply = new Reply(201, update(run, body));
      github.checkRuns.push(run);
      return reply;
    },
  },
  {
    route: "PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}",
    needs: "checks: write",
    handle({ body, params }, github) {
      const run = github.checkRuns.find(({ id }) => id === Number(params.check_run_id));
      return run ? update(run, body) : notFound();
    },
  },
  {
    route: "GET /repos/{owner}/{repo}/commits/{ref}/check-runs",
    needs: "checks: read",
    handle(request, github) {
      const { check_name: name, filter = "latest" } = request.query;
      const all = github.checkRuns.filter(
        (run) => run.head_sha === request.params.ref && (!name || run.name === name),
      );
      const runs = filter === "all" ? all : [...new Map(all.map((run) => [run.name, run])).values()];
      return paged(request, runs.map(shown), (check_runs) => ({ total_count: runs.length, check_runs }));
    },
  },
];
