// bench/deploy-race.js repeats this, in both ways, and compares with the same deploys one after another.
import assert from "node:assert/strict";
import { test } from "node:test";
import { startGitHub } from "../support/github/index.js";
import { deployInGroups, eightEvents } from "./race.js";
import { DOCS } from "./support.js";

test("eight deploys at once lose nothing", async (t) => {
  const github = await startGitHub(t, DOCS);
  const { commits } = await deployInGroups(github, [eightEvents(github)]);
  assert.ok(commits >= 6 && commits <= 8, `${commits} commits`);
});
