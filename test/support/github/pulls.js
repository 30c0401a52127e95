// Pull requests: their state, their files and their labels.
import { failure, notFound, paged } from "./http.js";

const MOST_FILES = 3000;
const MOST_PATCH_LINES = 2000;
const STATUS = { A: "added", D: "removed", M: "modified", R: "renamed", T: "changed" };

export class Pull {
  state = "open";
  labels = [];
  reviews = [];
  /** Review comments, on lines. */
  comments = [];
  /** Comments in the conversation. */
  issueComments = [];

  /** `fork` is the login that owns the fork. Its branch is kept under refs/forks/. */
  constructor(
    github,
    { number = github.pulls.length + 1, branch = `change-${number}`, base = "main", fork },
  ) {
    Object.assign(this, { github, number, branch, base, fork });
    this.ref = fork ? `refs/forks/${fork}/${branch}` : `refs/heads/${branch}`;
  }

  get head() {
    return this.github.repo.sha(this.ref);
  }

  push(files) {
    return this.github.repo.commit(this.ref, files, { from: this.base });
  }

  /** Makes the trial merge that a `pull_request` run checks out. Throws if there are conflicts. */
  merge() {
    const { repo } = this.github;
    const tree = repo.git("merge-tree", "--write-tree", this.base, this.ref);
    const sha = repo.git("commit-tree", tree, "-p", this.base, "-p", this.ref, "-m", "Merge");
    repo.git("update-ref", `refs/pull/${this.number}/merge`, sha);
    return sha;
  }

  /** The merge button. */
  accept() {
    this.github.repo.git("update-ref", `refs/heads/${this.base}`, this.merge());
    this.state = "closed";
  }

  /** The diff from the merge base to a commit, as the API lists it. */
  files(commit = this.ref) {
    const diff = (...flags) => this.github.repo.git("diff", "-M", ...flags, `${this.base}...${commit}`);
    const fields = diff("--name-status", "-z").split("\0").slice(0, -1);
    const sections = `${diff("--no-color", "--output-indicator-context==")}\n`
      .split(/^diff --git .*\n/m)
      .slice(1);
    return sections.map((section) => {
      const status = STATUS[fields.shift()[0]];
      const previous_filename = status === "renamed" ? fields.shift() : undefined;
      const start = section.search(/^@@ /m);
      const patch = section.slice(start, -1).replace(/(^|\n)=/g, "$1 ");
      const shown = start >= 0 && patch.split("\n").length <= MOST_PATCH_LINES;
      return { filename: fields.shift(), status, previous_filename, patch: shown ? patch : undefined };
    });
  }

  toJSON() {
    const { github, number, state, fork } = this;
    const repo = fork
      ? { full_name: `${fork}/${github.name}`, name: github.name, owner: { login: fork }, fork: true }
      : github.toJSON();
    return {
      number,
      state,
      html_url: `${github.url}/pull/${number}`,
      labels: this.labels.map((name) => ({ name })),
      head: { sha: this.head, ref: this.branch, label: `${repo.owner.login}:${this.branch}`, repo },
      base: { sha: github.repo.sha(this.base), ref: this.base, repo: github.toJSON() },
    };
  }
}

export function pullOf({ params }, github) {
  const pull = github.pulls.find(
    ({ number }) => number === Number(params.pull_number ?? params.issue_number),
  );
  if (!pull) throw notFound();
  return pull;
}

export const routes = [
  {
    route: "GET /repos/{owner}/{repo}/pulls",
    needs: "pull-requests: read",
    handle(request, github) {
      const { state = "open", head } = request.query;
      const pulls = github.pulls.filter((pull) => state === "all" || pull.state === state);
      return paged(
        request,
        pulls.map((pull) => pull.toJSON()).filter((pull) => !head || pull.head.label === head),
      );
    },
  },
  { route: "GET /repos/{owner}/{repo}/pulls/{pull_number}", needs: "pull-requests: read", handle: pullOf },
  {
    route: "GET /repos/{owner}/{repo}/pulls/{pull_number}/files",
    needs: "pull-requests: read",
    handle: (request, github) => paged(request, pullOf(request, github).files().slice(0, MOST_FILES)),
  },
  {
    route: "DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}",
    needs: "pull-requests: write",
    handle(request, github) {
      const pull = pullOf(request, github);
      if (!pull.labels.includes(request.params.name)) return failure(404, "Label does not exist");
      pull.labels = pull.labels.filter((name) => name !== request.params.name);
      return pull.toJSON().labels;
    },
  },
];
