import assert from "node:assert/strict";
import { existsSync, readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { lines, project } from "../support/project.js";
import { eventually, posix, start } from "./support.js";

/** A writer that runs after that of the pages, and holds the build for as long as the file `hold` exists. */
const HOLDING = {
  "docmend.yml": "plugins: [./hold.mjs]\nformat: [html, hold]\n",
  "hold.mjs": lines(
    'import { existsSync, writeFileSync } from "node:fs";',
    'import { setTimeout as sleep } from "node:timers/promises";',
    "async function write() {",
    '  writeFileSync("holding", "");',
    '  while (existsSync("hold")) await sleep(50);',
    "}",
    'export default () => ({ writers: [{ name: "hold", write }] });',
  ),
  hold: "",
};

function filesOf({ root }) {
  const names = readdirSync(join(root, "site"), { recursive: true });
  return names
    .filter((name) => statSync(join(root, "site", name)).isFile())
    .map((name) => name.replaceAll("\\", "/"));
}

function assertHoldsWhatItRecords(docs) {
  const { files } = JSON.parse(docs.read("site/.docmend-output.json"));
  assert.deepEqual(filesOf(docs).sort(), [".docmend-output.json", ...files]);
}

test("a file that the user put in the output is neither overwritten nor, later, removed", async () => {
  const docs = project({ "docs/index.md": "# Home\n" });
  await docs.build("--out", "site");
  docs.write({
    "site/guide/index.html": "mine",
    "site/CNAME": "same",
    "docs/guide.md": "# Guide\n",
    "docs/CNAME": "same",
  });
  const { status, stderr } = await docs.docmend("build", "--out", "site");
  assert.equal(status, 2);
  assert.match(
    stderr,
    /guide.index\.html was not written by docmend, but the site has a file of that name\n/,
  );
  for (const name of ["guide.md", "CNAME"]) rmSync(join(docs.root, "docs", name));
  assert.equal((await docs.build("--out", "site")).status, 0);
  assert.deepEqual([docs.read("site/guide/index.html"), docs.read("site/CNAME")], ["mine", "same"]);
});

test("the next build removes the pages that a killed one left", posix, async () => {
  const docs = project({ ...HOLDING, "docs/index.md": "# Home\n", "docs/old.md": "# Old\n" });
  const { child, ended } = start(docs, "build", "--out", "site");
  await eventually(() => existsSync(join(docs.root, "holding")));
  child.kill("SIGKILL");
  await ended;
  assert.match(docs.read("site/old/index.html"), /Old/);
  for (const path of ["hold", "docs/old.md"]) rmSync(join(docs.root, path));
  assert.equal((await docs.build("--out", "site")).status, 0);
  assert.ok(!existsSync(join(docs.root, "site/old")));
  assertHoldsWhatItRecords(docs);
});

test("a second build into one folder waits for the first", async () => {
  const docs = project({ ...HOLDING, "docs/index.md": "# First\n", "docs/first.md": "# Only\n" });
  const first = start(docs, "build", "--out", "site");
  await eventually(() => existsSync(join(docs.root, "holding")));
  const other = project({ "docs/index.md": "# Second\n", "docs/second.md": "# Only\n" });
  const second = start(other, "build", "--out", join(docs.root, "site"));
  await sleep(1500);
  assert.match(docs.read("site/index.html"), /First/);
  rmSync(join(docs.root, "hold"));
  assert.deepEqual(await Promise.all([first.ended, second.ended]), [
    [0, null],
    [0, null],
  ]);
  assert.match(docs.read("site/index.html"), /Second/);
  assert.ok(!existsSync(join(docs.root, "site/first")));
  assertHoldsWhatItRecords(docs);
});

test("the list of a build on another machine is taken over once it is silent, and leads nowhere outside", async () => {
  const lock = "site/.docmend-output.elsewhere-1-a.lock";
  const docs = project({
    "docs/index.md": "# Home\n",
    "site/left.html": "",
    [lock]: '"left.html"\n"../docs/index.md"\n"cut o',
  });
  docs.write({ "site/.docmend-output.json": '{"version":1,"files":[]}' });
  utimesSync(join(docs.root, lock), 0, 0);
  assert.equal((await docs.build("--out", "site")).status, 0);
  assert.equal(docs.read("docs/index.md"), "# Home\n");
  assertHoldsWhatItRecords(docs);
});
