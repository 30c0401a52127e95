// What the action's tests share: pages with examples, and ways to read and use what was posted.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe } from "node:test";
import { remark } from "remark";
import { events, runAction, startGitHub } from "../support/github/index.js";
import { git } from "../support/github/repository.js";
import { lines, needs, repository } from "../support/project.js";

/** The action spaces its writes by seconds, as GitHub asks, so these tests mostly wait and can share a core. */
export const suite = (name, body) => describe(name, { concurrency: 8, ...needs("git", "python3") }, body);

export const POSIX = process.platform === "win32" ? { skip: "it takes signals or a POSIX shell" } : {};

export const prose = (count, word = "Line") => Array.from({ length: count }, (_, at) => `${word} ${at}.`);

export const example = (input, ...output) => ["```pycon", `>>> ${input}`, ...output, "```"];

/** A title and a blank line, so that a first example has its prompt on line 4. */
export const page = (...parts) => lines("# Box", "", ...parts.flat(2));

/** Each block of YAML in a page of the manual. */
export const yamlBlocksOf = (path) =>
  remark
    .parse(readFileSync(join(repository, path), "utf8"))
    .children.flatMap(({ lang, value }) => (lang === "yaml" ? `${value}\n` : []));

export const README_WORKFLOW = yamlBlocksOf("README.md").find((text) => text.includes("jobs:"));

export const GUIDE = "docs/guide.md";

/** Main has `base`, and the pull request commits `change`. */
export async function pullWith(t, base, change, { fork, ...options } = {}) {
  const github = await startGitHub(t, { "README.md": "# Box\n", ...base }, options);
  const pull = github.openPull(change, { fork });
  const run = (more = {}, ...action) =>
    runAction(github, events.pullRequest(pull, ...action), {
      ...more,
      inputs: { deploy: false, ...more.inputs },
    });
  return { github, pull, run };
}

/** A pull request that adds one example, whose output on line 5 should be 2. */
export const stalePull = (t, options) =>
  pullWith(t, { [GUIDE]: page("Text.") }, { [GUIDE]: page(example("1 + 1", "3")) }, options);

export const placesOf = ({ annotations }, level = "error") =>
  annotations.filter((each) => each.level === level).map(({ file, line }) => `${file}:${line}`);

export const messagesOf = ({ annotations }, level) =>
  annotations.filter((each) => each.level === level).map(({ message }) => message);

/** Requests that change something in the API, as "METHOD last/part". */
export const writesOf = (github, from = 0) =>
  github.requests
    .slice(from)
    .filter(({ method, path }) => method !== "GET" && path.startsWith("/api/v3/"))
    .map(({ route }) => route.replace(/ .*\/([a-z-]+)(\/\{\w+\})?$/, " $1"));

export function summaryOf(pull) {
  assert.equal(pull.issueComments.length, 1);
  return pull.issueComments[0].body;
}

/** The `diff` block of some Markdown, as a Markdown reader sees it. */
export function patchIn(markdown) {
  const blocks = remark.parse(markdown).children.filter(({ lang }) => lang === "diff");
  assert.ok(blocks.length <= 1);
  // The parser drops the last line's ending, which may be CRLF.
  const { value, position } = blocks[0] ?? {};
  return value && value + /(\r?\n)`+$/.exec(markdown.slice(0, position.end.offset))[1];
}

/** Gives the patch of a summary to `git apply` on the pull request's branch, and pushes. */
export function applyPatch(pull, markdown = summaryOf(pull)) {
  const patch = patchIn(markdown);
  if (!patch) return;
  const folder = pull.github.repo.checkout(pull.head, pull.github.url);
  git(folder, ["apply"], patch);
  const paths = git(folder, ["diff", "--name-only", "-z"]).toString().split("\0").filter(Boolean);
  pull.push(Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))])));
}
