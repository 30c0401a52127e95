// A stand-in for GitHub: a real HTTP server on loopback, over a real git repository.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { createServer } from "node:http";
import { Pull } from "./pulls.js";
import { Repository } from "./repository.js";
import { API_PREFIX, serve } from "./server.js";

export { filesOf } from "./artifacts.js";
export { enforce, SIGNATURES } from "./commits.js";
export * as events from "./events.js";
export { NODES, runAction, startAction } from "./runner.js";
export { commitSuggestions, suggestionsOf } from "./suggestions.js";

/** The permissions of the workflow in the README. */
export const USUAL = { contents: "write", "pull-requests": "write", checks: "write", pages: "write" };

export const userOf = (login) => ({ login, type: login.endsWith("[bot]") ? "Bot" : "User" });

/** Emits "push" with `{ ref, before, after, token }` for each ref that a push over HTTP changes. */
class GitHub extends EventEmitter {
  owner = "octo";
  name = "box";
  fullName = "octo/box";
  repo = new Repository();
  pulls = [];
  checkRuns = [];
  /** The commits that GitHub has signed. */
  signed = new Set();
  /** `{ id, runId, name, zip }`, once finalized. */
  artifacts = [];
  uploads = [];
  /** Each start of the action: `{ runId, runtimeToken, token, event }`. */
  jobs = [];
  tokens = new Map();
  faults = [];
  /** `{ method, path, route, query, body, token, status }`, in order. */
  requests = [];
  /** Requests that GitHub's description of its API does not allow. Any fails the test. */
  violations = [];
  #lastId = 1000;

  constructor(port, options) {
    super();
    this.private = options.private ?? false;
    this.origin = `http://127.0.0.1:${port}`;
    // @actions/artifact takes any host but github.com, *.ghe.com and *.localhost for Enterprise Server.
    this.serverUrl = options.enterprise ? this.origin : `http://github.localhost:${port}`;
    this.apiUrl = this.origin + API_PREFIX;
    this.url = `${this.serverUrl}/${this.fullName}`;
  }

  nextId() {
    return ++this.#lastId;
  }

  /** A new token. A permission that is not named is not granted. */
  token(permissions = USUAL, login = "github-actions[bot]") {
    const user = userOf(login);
    const secret = `${user.type === "Bot" ? "ghs" : "ghp"}_${randomBytes(18).toString("hex")}`;
    const allows = (need) => {
      const [scope, level] = need.split(": ");
      return permissions[scope] === "write" || permissions[scope] === level;
    };
    this.tokens.set(secret, { secret, login, user, allows });
    return this.tokens.get(secret);
  }

  /** Commits `files` to a new branch and opens a pull request. Options: `number`, `branch`, `base`, `fork`. */
  openPull(files, options = {}) {
    const pull = new Pull(this, options);
    pull.push(files);
    this.pulls.push(pull);
    return pull;
  }

  /**
   * Disturbs the next `times` requests whose "METHOD /path" matches. `before` runs first, and may be async.
   * With a `status` (0 drops the connection), `message` and `headers`, that is the answer; `applied` lets the
   * request take effect all the same.
   */
  fault(match, fault) {
    this.faults.push({ match, times: 1, ...fault });
  }

  toJSON() {
    const { name, fullName, owner, url } = this;
    const names = { name, full_name: fullName, owner: { login: owner }, html_url: url };
    return { ...names, default_branch: "main", private: this.private, fork: false };
  }
}

/** Starts a stand-in that lasts as long as the test `t`, with `files` on main. Options: `private`, `enterprise`,
 * and `clone`, a repository whose head takes the place of `files`. */
export async function startGitHub(t, files, options = {}) {
  const server = createServer((request, response) => serve(request, response, github));
  // A busy test process may pause for longer than the default, and then drop a connection that is in use.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  const github = new GitHub(server.address().port, options);
  if (options.clone)
    github.repo.git("fetch", "-q", "--depth=1", "--update-shallow", options.clone, "HEAD:refs/heads/main");
  else github.repo.commit("main", files, { from: null });
  t.after(() => {
    server.close().closeAllConnections();
    assert.deepEqual(github.violations, []);
  });
  return github;
}
