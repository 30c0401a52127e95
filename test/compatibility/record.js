// Writes fixtures/ from a release. Export its commit to a folder below this repository, then run
//   DOCMEND_UNDER_TEST=FOLDER/dist node test/compatibility/record.js
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { stalePull } from "../action/helpers.js";
import { events, filesOf, runAction, startGitHub } from "../support/github/index.js";
import { project, underTest, writeFiles } from "../support/project.js";
import { FAULTY, SMALL_SITE } from "./scenes.js";
import * as surface from "./surface.js";

const release = dirname(underTest);

const save = (name, value) =>
  writeFiles(join(import.meta.dirname, "fixtures"), {
    [`${name}.json`]: `${JSON.stringify(value, null, 2)}\n`,
  });

test("names", async () => {
  const plugin = readFileSync(join(release, "examples/plugin/variables.js"));
  const { status: _status, ...report } = await project(FAULTY).check();
  save("names", {
    values: await surface.exportedValues(),
    types: surface.exportedTypes(join(underTest, "types/index.d.ts")),
    commands: await surface.commandFlags(),
    ...surface.actionInterface(release),
    configuration: surface.configurationKeys(release),
    rules: await surface.ruleNames(),
    report: surface.fieldsOf(report),
    pluginDigest: createHash("sha256").update(plugin).digest("hex"),
  });
});

test("comments and check run", async (t) => {
  const { github, pull, run } = await stalePull(t);
  await run();
  const { head, comments, issueComments } = pull;
  save("pull-request", { head, comments, issueComments, checkRuns: github.checkRuns });
});

test("report artifact", async (t) => {
  const { github, pull, run } = await stalePull(t, { fork: "stranger" });
  await run();
  const [artifact] = github.artifacts;
  save("artifact", {
    head: pull.head,
    name: artifact.name,
    report: String(filesOf(artifact)["report.json"]),
  });
});

test("deploy branch", async (t) => {
  const github = await startGitHub(t, { "README.md": "# Box\n" });
  github.repo.tag("v1.2.3");
  for (const ref of ["refs/tags/v1.2.3", "main"]) await runAction(github, events.push(github, ref));
  // Styles and scripts are most of the bytes, and no deploy reads them.
  const paths = github.repo.list("gh-pages").filter((path) => !/\.(css|js|inv|woff2)$/.test(path));
  save("deploy-branch", Object.fromEntries(paths.map((path) => [path, github.repo.read("gh-pages", path)])));
});

test("output folder", async () => {
  const site = project(SMALL_SITE);
  await site.build("--out", "site");
  save("output-folder", { record: site.read("site/.docmend-output.json") });
});
