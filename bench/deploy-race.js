// Runs eight deploys at once (dev, tags, previews) against the stand-in for GitHub, round after round, and checks
// that each round ends with the same git tree as the same deploys one after another.
// Usage: node bench/deploy-race.js [ROUNDS] [branch|pages]     (after `npm run compile`)
import assert from "node:assert/strict";
import { deployInGroups, eightEvents } from "../test/deploy/race.js";
import { DOCS } from "../test/deploy/support.js";
import { startGitHub } from "../test/support/github/index.js";
import { pagesOf } from "../test/support/github/pages.js";

const [rounds = "10", way = "branch"] = process.argv.slice(2);
const cleanUps = [];
const github = await startGitHub({ after: (cleanUp) => cleanUps.push(cleanUp) }, DOCS);
try {
  pagesOf(github).mode = way === "pages" ? "workflow" : "legacy";
  const eight = eightEvents(github);
  const serial = await deployInGroups(
    github,
    eight.map((event) => [event]),
  );
  console.log(`one after another: tree ${serial.tree}, ${serial.commits} commits`);
  for (let round = 1; round <= Number(rounds); round++) {
    const order = eight.map((_, index) => eight[(index * 3 + round) % eight.length]);
    const { tree, commits, lostRaces } = await deployInGroups(github, [order]);
    console.log(`round ${round}: tree ${tree}, ${commits} commits, ${lostRaces} pushes rejected and retried`);
    assert.equal(tree, serial.tree);
  }
  console.log(`${rounds} of ${rounds} rounds ended with the same site.`);
} finally {
  for (const cleanUp of cleanUps) cleanUp();
}
