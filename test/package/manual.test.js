// What the README and the tutorial show is what a new user gets.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { remark } from "remark";
import { needs, project, repository, run, temporaryFolder, underTest } from "../support/project.js";

const fencesOf = (path) =>
  remark.parse(readFileSync(join(repository, path), "utf8")).children.filter(({ type }) => type === "code");

const build = (out, ...args) =>
  run(process.execPath, [join(underTest, "cli.js"), "build", "--no-cache", "--out", out, ...args], {
    cwd: repository,
  });

test("the README's first command prints what the README shows, and builds the site", async () => {
  const out = join(temporaryFolder(), "site");
  const { status, stdout } = await build(out, "--root", "examples/box");
  const { value: shown } = fencesOf("README.md").find(({ lang }) => lang === "text");
  assert.equal(status, 1);
  assert.equal(stdout.slice(0, shown.length), shown);
  assert.ok(existsSync(join(out, "guide/index.html")));
});

test("the manual and the README have no finding", needs("python3", "bash"), async () => {
  const { stdout } = await build(join(temporaryFolder(), "site"));
  assert.match(stdout, /^\d\d+ examples judged: .* No findings\.$/m);
});

test("the tutorial's steps give what it shows", async () => {
  const fences = fencesOf("docs/getting-started.md");
  const titled = (title) => fences.filter(({ meta }) => meta?.includes(`title="${title}"`));
  const [[first, changed], [readme]] = ["box.mjs", "README.md"].map((title) =>
    titled(title).map(({ value }) => `${value}\n`),
  );
  const [passing, failing] = fences.filter(({ lang }) => lang === "text").map(({ value }) => `${value}\n`);
  const docs = project({ "box.mjs": first, "README.md": readme });
  assert.equal((await docs.docmend("check")).stdout, passing);

  docs.write({ "box.mjs": changed, "README.md": readme.replace("litres", "l") });
  assert.equal((await docs.docmend("check")).stdout, failing);
  assert.equal((await docs.docmend("fix")).status, 0);
  assert.equal(docs.read("README.md"), readme.replace("litres", "L"));
  assert.equal((await docs.build()).status, 0);
  assert.match(docs.read(".docmend/site/index.html"), /24 L/);
});
