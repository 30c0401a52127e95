// Eight deploys of one project, by the action against the stand-in: at once, or one after another.
import assert from "node:assert/strict";
import { events, runAction, USUAL } from "../support/github/index.js";
import { pagesOf } from "../support/github/pages.js";
import { branchOf } from "./support.js";

export const FOLDERS = ["dev", "v2.0.0-rc.1", "v1.10.0", "v1.9.0", "previews/PR1", "previews/PR2"];

/** Makes the history, and returns its events in the order in which they happened. */
export function eightEvents(github) {
  const commit = (name) =>
    github.repo.commit("main", { "docs/index.md": `# Box ${name}\n`, [`docs/${name}.md`]: `# ${name}\n` });
  const release = (tag) => {
    commit(tag.replace(/\W/g, "-"));
    github.repo.tag(tag);
    return events.push(github, `refs/tags/${tag}`);
  };
  const push = (name) => commit(name) && events.push(github);
  const preview = (name) => events.pullRequest(github.openPull({ [`docs/${name}.md`]: `# ${name}\n` }));
  const releases = ["v1.9.0", "v1.10.0", "v1.10.0+doc1", "v2.0.0-rc.1"].map(release);
  return [...releases, push("older"), push("newer"), preview("first"), preview("second")];
}

/** Starts from a branch that holds only another tool's files, runs each group at once, and describes the result. */
export async function deployInGroups(github, groups) {
  const branch = branchOf(github.repo.path);
  github.repo.git("update-ref", "-d", "refs/heads/gh-pages");
  branch.seed({ CNAME: "docs.example.org", "coverage/index.html": "90%" });
  const pages = Object.assign(pagesOf(github), { deployments: [], served: undefined });
  const options = { inputs: { preview: true }, permissions: { ...USUAL, "id-token": "write" } };
  const before = github.requests.length;
  for (const group of groups) {
    const results = await Promise.all(group.map((event) => runAction(github, event, options)));
    for (const { status, log } of results) assert.equal(status, 0, log);
  }

  assert.deepEqual(
    branch
      .manifest()
      .versions.map(({ folder }) => folder)
      .sort(),
    FOLDERS.toSorted(),
  );
  assert.match(branch.read("dev/index.html"), /Box newer/);
  assert.match(branch.read("stable/index.html"), /Box v1-10-0-doc1/);
  assert.equal(branch.read("coverage/index.html") + branch.read("CNAME"), "90%docs.example.org");
  if (pages.mode === "workflow") {
    assert.deepEqual(Object.keys(pages.served).sort(), branch.paths().sort());
    assert.deepEqual(pages.served["docmend-versions.json"], branch.bytes("docmend-versions.json"));
  }
  const pushes = github.requests
    .slice(before)
    .filter(({ query }) => query.service === "git-receive-pack").length;
  const commits = branch.commits() - 1;
  return { tree: branch.id(), commits, lostRaces: pushes - commits };
}
