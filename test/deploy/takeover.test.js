import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { DOCUMENTER_BRANCH, MIKE_BRANCH } from "./other-tools.js";
import { deployBranch, link } from "./support.js";

function documenterListing(branch) {
  const globals = {};
  runInNewContext(branch.read("versions.js"), globals);
  return { ...globals, DOC_VERSIONS: [...globals.DOC_VERSIONS] };
}

test("a Documenter branch keeps its versions, and its selectors learn of new releases", async () => {
  const branch = deployBranch(DOCUMENTER_BRANCH);
  const old = [
    "v0.9.0",
    "v1.0.0",
    "v1.1.0",
    "v1.1.1",
    "release-0.1",
    "previews/PR3",
    "CNAME",
    "latest",
    "v0.9",
  ];
  const before = old.map(branch.id);

  await branch.publish("main");
  assert.equal(branch.read("versions.js"), DOCUMENTER_BRANCH["versions.js"]);
  assert.equal(branch.id("stable"), branch.id("v1.1.1"));

  await branch.publish("v1.0.1");
  assert.equal(branch.id("stable"), branch.id("v1.1.1"), "a backport is not the highest release");
  assert.equal(branch.redirect("v1.0/index.html"), "../v1.0.1/");

  await branch.publish("v1.2.0");
  assert.deepEqual(old.map(branch.id), before);
  assert.deepEqual(branch.links(), ["latest", "v0.9", "v1.1"]);
  assert.equal(branch.id("stable"), branch.id("v1.2.0"));
  assert.equal(branch.redirect("index.html"), "./stable/");
  assert.deepEqual(documenterListing(branch), {
    DOC_VERSIONS: ["stable", "v1.2.0", "v1.1", "v1.0.1", "v1.0.0", "v1.0", "v0.9", "dev"],
    DOCUMENTER_NEWEST: "v1.2.0",
    DOCUMENTER_STABLE: "stable",
  });
  assert.deepEqual(
    branch.manifest().versions.map(({ folder }) => folder),
    ["dev", "v1.2.0", "v1.1.1", "v1.1.0", "v1.0.1", "v1.0.0", "v0.9.0"],
  );
});

test("a link in the place of our folder is replaced, and what it named is not touched", async () => {
  const branch = deployBranch({ "latest/index.html": "old", dev: link("latest"), "v1.0.0": link("latest") });
  const before = branch.id("latest");
  for (const what of ["main", "v1.0.0"]) await branch.publish(what);
  assert.equal(branch.id("latest"), before);
  assert.deepEqual(branch.links(), []);
});

test("Documenter's previews go when their pull request is closed", async () => {
  const branch = deployBranch(DOCUMENTER_BRANCH);
  await branch.publish(4, { closedAmong: async () => [] });
  await branch.publish("main", { closedAmong: async (numbers) => numbers.filter((number) => number === 3) });
  assert.deepEqual(branch.names("previews"), ["PR4"]);
});

test("a mike branch keeps its versions, titles and aliases, and its selectors learn of new releases", async () => {
  const branch = deployBranch(MIKE_BRANCH);
  const old = ["1.0", "v1.2", "2.0", "legacy", "latest"];
  const before = old.map(branch.id);

  await branch.publish("v1.2.5");
  assert.equal(branch.id("stable"), branch.id("2.0"));
  for (const what of ["main", "v2.0.5"]) await branch.publish(what);
  assert.deepEqual(old.map(branch.id), before, "v1.2 is a version there, so it must not become an alias");
  assert.equal(branch.id("stable"), branch.id("v2.0.5"));
  assert.equal(branch.redirect("index.html"), "./stable/");
  assert.deepEqual(JSON.parse(branch.read("versions.json")), [
    { version: "legacy", title: "Legacy", aliases: [], properties: { hidden: true } },
    { version: "dev", title: "dev", aliases: [] },
    { version: "v2.0.5", title: "v2.0.5", aliases: ["stable"] },
    { version: "2.0", title: "2.0.4", aliases: ["latest"] },
    { version: "v1.2.5", title: "v1.2.5", aliases: [] },
    { version: "v1.2", title: "1.2", aliases: [] },
    { version: "1.0", title: "1.0", aliases: [] },
  ]);
  assert.deepEqual(
    branch.manifest().versions.map(({ folder }) => folder),
    ["dev", "v2.0.5", "2.0", "v1.2.5", "v1.2", "1.0", "legacy"],
  );
});

test("a mike version that is named stable is not overwritten", async () => {
  const listing = JSON.stringify([{ version: "stable", title: "Stable", aliases: [] }]);
  const branch = deployBranch({ "stable/index.html": "the only copy", "versions.json": listing });
  await branch.publish("v1.0.0");
  assert.equal(branch.read("stable/index.html"), "the only copy");
  assert.equal(branch.redirect("index.html"), "./v1.0.0/");
});
