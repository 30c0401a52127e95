import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { releaseFolder } from "#src/deploy/target.js";
import { configSchema } from "#src/model/config/schema.js";
import { isSafePath } from "#src/model/deploy-names.js";
import { deployBranch, link, URL_OF_BRANCH } from "./support.js";

const folders = (branch) => branch.manifest().versions.map(({ folder }) => folder);

test("the root leads to dev until there is a release, and a pre-release is none", async () => {
  const branch = deployBranch();
  await branch.publish("main", { files: { ".docmend-output.json": "{}" } });
  assert.deepEqual(branch.paths(), [
    ".nojekyll",
    "404.html",
    "dev/index.html",
    "docmend-versions.js",
    "docmend-versions.json",
    "index.html",
  ]);
  await branch.publish("v1.0.0-rc.1");
  assert.equal(branch.redirect("index.html"), "./dev/");
  assert.deepEqual(
    branch.names().filter((name) => /^(v|stable)/.test(name)),
    ["v1.0.0-rc.1"],
  );
  await branch.publish("v0.9.0");
  assert.equal(branch.redirect("index.html"), "./stable/");
  assert.equal(branch.id("stable"), branch.id("v0.9.0"));
});

test("stable is a copy of the highest release, and the site is the same, whatever the order of deploys", async () => {
  const deploys = ["main", "v1.9.0", "v1.10.0", "v1.10.0+doc2", "v1.10.0+doc10", "v2.0.0-rc.1", "v1.9.1", 7];
  const pagesOf = (what) => ({ "": String(what), [`only-${String(what).length}/`]: "text" });
  const shuffled = fc.sample(fc.shuffledSubarray(deploys, { minLength: deploys.length }), {
    seed: 7,
    numRuns: 1,
  });
  const branches = [];
  for (const order of [deploys, deploys.toReversed(), ...shuffled]) {
    branches.push(deployBranch());
    for (const what of order) await branches.at(-1).publish(what, { pages: pagesOf(what) });
  }
  assert.equal(new Set(branches.map((branch) => branch.id())).size, 1);
  const [branch] = branches;
  assert.deepEqual(folders(branch), ["dev", "v2.0.0-rc.1", "v1.10.0", "v1.9.1", "v1.9.0", "previews/PR7"]);
  assert.equal(branch.id("stable"), branch.id("v1.10.0"));
  assert.match(branch.read("stable/index.html"), /v1\.10\.0\+doc10/);
  assert.equal(branch.redirect("v1/only-13/index.html"), "../../v1.10.0/only-13/");
  assert.equal(branch.redirect("v1.9/index.html"), "../v1.9.1/");
  assert.deepEqual(branch.links(), []);
});

test("an alias has a copy of the inventory, since programs follow no HTML redirect", async () => {
  const branch = deployBranch();
  await branch.publish("v1.2.3", { files: { "objects.inv": "names", "big.pdf": "pages" } });
  assert.deepEqual(branch.paths("v1.2"), ["index.html", "objects.inv"]);
});

test("canonical links follow stable, in versions published before and on a new domain", async () => {
  const branch = deployBranch();
  const pages = (...addresses) => ({ pages: Object.fromEntries(addresses.map((address) => [address, "é"])) });
  const explicit = Buffer.from('<link rel="canonical" href="https://example.org/x/">\xff', "latin1");
  await branch.publish("main", {
    ...pages("", "a b/", "new/", "flat.html"),
    files: { "mine.html": explicit },
  });
  assert.equal(branch.canonical("dev/index.html"), `${URL_OF_BRANCH}dev/`);

  await branch.publish("v1.0.0", pages("", "a b/", "old/"));
  await branch.publish(5, pages(""));
  assert.equal(branch.canonical("dev/a b/index.html"), `${URL_OF_BRANCH}stable/a%20b/`);
  assert.equal(branch.canonical("dev/new/index.html"), `${URL_OF_BRANCH}dev/new/`);
  assert.equal(branch.canonical("v1.0.0/old/index.html"), `${URL_OF_BRANCH}stable/old/`);

  await branch.publish("v2.0.0", pages("", "new/", "flat/", "mine.html"));
  assert.equal(branch.canonical("v1.0.0/old/index.html"), `${URL_OF_BRANCH}v1.0.0/old/`);
  assert.equal(branch.canonical("dev/flat.html"), `${URL_OF_BRANCH}stable/flat/`);
  assert.match(
    branch.read("dev/new/index.html"),
    /og:url" content="https:\/\/octo\.github\.io\/box\/stable\/new\/".*é/,
  );
  assert.deepEqual(branch.bytes("dev/mine.html"), explicit);
  assert.equal(branch.canonical("previews/PR5/index.html"), `${URL_OF_BRANCH}previews/PR5/`);

  await branch.publish("main", { url: "https://docs.example.org" });
  assert.equal(branch.canonical("v1.0.0/old/index.html"), "https://docs.example.org/v1.0.0/old/");
  assert.equal(branch.canonical("stable/index.html"), "https://docs.example.org/stable/");
  assert.match(branch.read("404.html"), /src="\/docmend-versions\.js"/);
});

test("a deploy keeps every file that it does not own", async () => {
  const theirs = {
    CNAME: "docs.example.org\n",
    "index.html": "our own front page",
    "404.html": "our own 404",
    "coverage/index.html": "90%",
    "stable/index.html": "made by hand",
    "v1/index.html": "also by hand",
    "versions.json": '{"not": "mike"}',
    "versions.js": "not Documenter",
    "previews/PR1/index.html": "another tool's preview",
    shortcut: link("coverage"),
  };
  const branch = deployBranch({ ...theirs, "dev/gone.html": "replaced" });
  const before = Object.keys(theirs).map(branch.id);
  await branch.publish("main");
  const { result } = await branch.publish("v1.2.3", { closedAmong: async (numbers) => numbers });
  assert.deepEqual(Object.keys(theirs).map(branch.id), before);
  assert.deepEqual(branch.paths("dev"), ["index.html"]);
  assert.equal(branch.redirect("v1.2/index.html"), "../v1.2.3/");
  assert.match(result.warnings.join(), /stable\/ on gh-pages holds files that docmend did not publish/);
});

test("a Jekyll site on the branch is not switched off", async () => {
  const branch = deployBranch({ "_config.yml": "theme: minima", "index.md": "# Home" });
  const { result } = await branch.publish("main", { pages: { "_private/": "text" } });
  assert.ok(!branch.names().includes(".nojekyll"));
  assert.ok(!branch.names().includes("index.html"), "it would hide index.md");
  assert.match(result.warnings.join(), /Pages will hide _private\/index\.html/);
});

test("an unchanged site makes no commit, even from a new source commit", async () => {
  const branch = deployBranch();
  const deploys = [["v1.0.0"], ["main"], [4], ["main", { deploy: { versioned: false, dirname: "flat" } }]];
  for (const [what, options] of deploys) await branch.publish(what, options);
  for (const [what, options] of deploys) {
    const { changes, commit } = await branch.publish(what, { ...options, commit: "b".repeat(40) });
    assert.deepEqual({ changes, commit }, { changes: [], commit: undefined });
  }
  assert.equal(branch.commits(), 4);
});

test("versioned: false publishes at the root, and removes only its own old files", async () => {
  const branch = deployBranch({ CNAME: "docs.example.org", "guide/theirs.txt": "kept" });
  const deploy = { versioned: false };
  await branch.publish("main", {
    deploy,
    pages: { "": "one", "guide/": "old" },
    files: { CNAME: "other.example.org" },
  });
  await branch.publish(3, { deploy });
  await branch.publish("v1.0.0", { deploy, pages: { "": "two" } });
  assert.deepEqual(
    branch.paths().filter((path) => !/^(\.|docmend)/.test(path)),
    ["CNAME", "guide/theirs.txt", "index.html", "previews/PR3/index.html"],
  );
  assert.equal(branch.read("CNAME"), "docs.example.org");
  assert.match(branch.read("index.html"), /two/);
  await assert.rejects(
    branch.publish("main", { deploy, pages: { "previews/": "" } }),
    /among the versions or previews/,
  );

  await branch.publish("main");
  assert.equal(branch.redirect("index.html"), "./dev/");
  await assert.rejects(
    branch.publish("main", { deploy, pages: { "dev/": "" } }),
    /dev\/index\.html would be written/,
  );
});

test("projects of a monorepo keep apart by tag_prefix and dirname", async () => {
  const branch = deployBranch();
  await branch.publish("v3.0.0");
  const top = branch.id("docmend-versions.json");
  await branch.publish("@octo/lid@1.2.3", { deploy: { tag_prefix: "@octo/lid@", dirname: "packages/lid" } });
  assert.equal(branch.canonical("packages/lid/v1.2.3/index.html"), `${URL_OF_BRANCH}packages/lid/stable/`);
  assert.equal(branch.manifest("packages/lid/").stable, "v1.2.3");
  assert.equal(branch.id("docmend-versions.json"), top);
  assert.equal(releaseFolder("v1.2.3", "lid-"), undefined);
  assert.equal(releaseFolder("lid-v1.2.3", ""), undefined);
});

test("keep_patches removes only our own old patch releases, and never on a preview's word", async () => {
  const branch = deployBranch({ "v1.0.0/index.html": "another tool's" });
  for (const tag of ["v1.0.1", "v1.0.2", "v1.0.3", "v1.0.4", "v1.1.0"]) await branch.publish(tag);
  branch.seed({ pinned: link("v1.0.2") });
  const deploy = { keep_patches: 1, squash: true };
  await branch.publish(9, { deploy });
  assert.equal(folders(branch).length, 7);
  assert.equal(branch.commits(), 8);
  const { result } = await branch.publish("v1.0.3", { deploy });
  assert.match(result.skipped, /keep_patches/);
  assert.deepEqual(folders(branch), ["v1.1.0", "v1.0.4", "v1.0.2", "v1.0.0", "previews/PR9"]);
  assert.ok(!branch.names().includes("v1.0.1"));
});

test("deleting a release from the branch by hand takes it out of stable, aliases and the list", async () => {
  const branch = deployBranch();
  for (const what of ["v1.0.0", "v2.0.0"]) await branch.publish(what);
  branch.seed({ "v2.0.0": null });
  await branch.publish("main");
  assert.deepEqual(
    branch
      .names()
      .filter((name) => name.startsWith("v"))
      .sort(),
    ["v1", "v1.0", "v1.0.0"],
  );
  assert.equal(branch.id("stable"), branch.id("v1.0.0"));
});

test("the manifest keeps fields and kinds that this version does not know", async () => {
  const branch = deployBranch();
  await branch.publish("v1.0.0");
  const manifest = branch.manifest();
  manifest.later = { a: 1 };
  manifest.versions[0].note = "kept";
  manifest.aliases[0].note = "kept too";
  manifest.versions.push({ folder: "nightly", kind: "nightly" });
  branch.seed({ "docmend-versions.json": JSON.stringify(manifest), "nightly/index.html": "" });
  await branch.publish("v1.0.0+doc1");
  manifest.versions[0].tag = "v1.0.0+doc1";
  assert.deepEqual(branch.manifest(), manifest);
});

test("a newer or damaged manifest stops the deploy, and deleting it loses no release", async () => {
  const branch = deployBranch();
  await branch.publish("v1.0.0");
  const cases = [
    ['{"version": 2, "anything": true}', /has format 2, but this docmend knows only format 1/],
    ['{"version": 1, "versions": [', /is damaged/],
    ["[]", /is damaged/],
    [
      '{"version": 1, "versions": [{"folder": "../x", "kind": "dev"}]}',
      /versions\.0\.folder: leads outside the site/,
    ],
    [link("v1.0.0/index.html"), /not a regular file/],
  ];
  for (const [content, message] of cases) {
    const tip = branch.seed({ "docmend-versions.json": content });
    await assert.rejects(branch.publish("main"), message);
    assert.equal(branch.tip(), tip);
  }
  branch.seed({ "docmend-versions.json": null });
  await branch.publish("v1.0.1");
  assert.deepEqual(folders(branch), ["v1.0.1", "v1.0.0"]);
  assert.equal(branch.id("stable"), branch.id("v1.0.1"));
  assert.equal(branch.redirect("v1/index.html"), "../v1.0.1/");
});

test("no tag, branch or folder name can lead outside the site", () => {
  const piece = fc.constantFrom(
    "v",
    "1",
    "1.2.3",
    ".",
    "..",
    "/",
    "\\",
    "-",
    "+",
    "\n",
    " ",
    "=",
    ".git",
    "x",
  );
  const name = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(name, (text) => {
      assert.match(releaseFolder(text, "") ?? "v0.0.0", /^v\d+\.\d[\w.-]*$/);
      for (const key of ["devurl", "dirname"]) {
        if (text !== "" && configSchema.safeParse({ deploy: { [key]: text } }).success)
          assert.ok(isSafePath(text));
      }
    }),
    { seed: 1, numRuns: 1500 },
  );
  const refused = {
    devurl: ["..", "a/b", "stable", "Previews", "v1", "v1.2.3", "CNAME", ".git", ""],
    dirname: ["../x", "/x", "a//b", "a/.git", "C:\\x"],
    branch: ["--force", "a:b", "a..b", "a b", "*", "", "a.lock", "HEAD"],
  };
  for (const [key, values] of Object.entries(refused)) {
    for (const value of values)
      assert.ok(!configSchema.safeParse({ deploy: { [key]: value } }).success, `${key}: ${value}`);
  }
});

test("a link or a file in the way of a folder stops the deploy, and nothing is written through it", async () => {
  const branch = deployBranch({ previews: link("elsewhere"), "elsewhere/a.txt": "", "v1.0.0": "a file" });
  const tip = branch.tip();
  await assert.rejects(branch.publish(1), /previews is a file or a link on the deploy branch/);
  await assert.rejects(branch.publish("v1.0.0"), /v1\.0\.0 is a file on gh-pages/);
  await assert.rejects(branch.publish("main", { pages: {} }), /the site has no pages/);
  assert.equal(branch.tip(), tip);
});

test("a site near 1 GB gets a warning, with links counted as the copies that Pages makes", async () => {
  const copies = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, n) => [`copy${n}`, link("big")]));
  const branch = deployBranch({ "big/data.bin": Buffer.alloc(10_000_000), ...copies(78) });
  assert.deepEqual((await branch.publish("main")).result.warnings, []);
  branch.seed(copies(80));
  assert.match((await branch.publish("main")).result.warnings.join(), /takes 810 MB.*1 GB.*keep_patches/);
});

test("a preview names the pages whose content differs from dev", async () => {
  const branch = deployBranch();
  const source = (digit) => `<a href="/blob/${digit.repeat(40)}/box.py">source</a>`;
  await branch.publish("main", { pages: { "": "same", "api/": source("a"), "guide/": "old" } });
  const { result } = await branch.publish(2, {
    pages: { "": "same", "api/": source("b"), "guide/": "new", "more/": "" },
  });
  assert.deepEqual([...result.changedPages].sort(), ["guide/index.html", "more/index.html"]);
});
