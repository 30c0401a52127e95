// Events as a runner gets them: `{ name, ref, sha, payload }`. `sha` is what actions/checkout takes.

function event(github, name, ref, payload, sha = github.repo.sha(ref)) {
  return { name, ref, sha, payload: { ...payload, repository: github.toJSON() } };
}

/** `ref` is a branch's name, or `refs/tags/NAME`. */
export function push(github, ref = "main") {
  const full = ref.startsWith("refs/") ? ref : `refs/heads/${ref}`;
  return event(github, "push", full, { ref: full, after: github.repo.sha(full), deleted: false });
}

/** Also does what the action says: "closed" closes, and "labeled" adds `label`. */
export function pullRequest(pull, action = "synchronize", label = undefined) {
  if (action === "closed") pull.state = "closed";
  if (action === "labeled") pull.labels.push(label);
  const payload = {
    action,
    number: pull.number,
    pull_request: pull.toJSON(),
    label: label && { name: label },
  };
  const ref = `refs/pull/${pull.number}/merge`;
  return { ...event(pull.github, "pull_request", ref, payload, pull.merge()), fork: Boolean(pull.fork) };
}

export function pullRequestTarget(pull, action = "synchronize") {
  return event(pull.github, "pull_request_target", "refs/heads/main", pullRequest(pull, action).payload);
}

export function workflowDispatch(github, ref = "main") {
  const dispatched = push(github, ref);
  return event(github, "workflow_dispatch", dispatched.ref, { ref: dispatched.ref, inputs: null });
}

export function mergeGroup(pull) {
  const ref = `refs/heads/gh-readonly-queue/main/pr-${pull.number}`;
  const sha = pull.merge();
  const payload = { action: "checks_requested", merge_group: { head_sha: sha, head_ref: ref } };
  return event(pull.github, "merge_group", ref, payload, sha);
}

/** The end of the run that `runAction` returned. As for a fork, it names no pull request. */
export function workflowRun(github, { runId, event: first }) {
  const head = first.payload.pull_request?.head ?? { sha: first.sha, ref: "main", repo: github.toJSON() };
  const workflow_run = {
    id: runId,
    event: first.name,
    head_sha: head.sha,
    head_branch: head.ref,
    head_repository: head.repo,
    pull_requests: [],
  };
  return event(github, "workflow_run", "refs/heads/main", { action: "completed", workflow_run });
}
