import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { archivedFiles, branchOf, deployBranch, git, link } from "./support.js";

const DETAILS = { message: "Deploy", author: "Test <test@example.org>", squash: false };

for (const squash of [false, true]) {
  test(`a push that loses a race is applied again to the winner's tree (squash: ${squash})`, async () => {
    const branch = deployBranch();
    let attempts = 0;
    const edit = async (tree) => {
      if (++attempts <= 2) branch.seed({ [`rival${attempts}.txt`]: "" });
      tree.write("ours.txt", "");
    };
    await branch.use((opened) => opened.update(edit, { ...DETAILS, squash }));
    assert.deepEqual(branch.paths(), ["ours.txt", "rival1.txt", "rival2.txt"]);
    assert.equal(branch.commits(), squash ? 1 : 3);
  });
}

test("only the newest commit of the branch is fetched", async () => {
  const branch = deployBranch({ a: "1" });
  branch.seed({ a: "2" });
  await branch.use(async (opened) => {
    await opened.latest();
    assert.equal(git(opened.scratch.git.cwd, "rev-list", "--all", "--count"), "1");
  });
});

test("bytes and odd names survive, whatever the attributes say", async () => {
  const branch = deployBranch({ ".gitattributes": "* text eol=crlf ident\n", '"caf\\351.txt"': "not UTF-8" });
  const odd = process.platform === "win32" ? "é [x].bin" : 'é "quoted" *.bin';
  const files = {
    "crlf.txt": "a\r\nb\n$Id: x $",
    [odd]: Buffer.from([0, 255, 13, 10]),
    "A.txt": "A",
    "a.txt": "a",
  };
  const edit = async (tree) => {
    for (const [path, content] of Object.entries(files)) tree.write(`dev/${path}`, content);
  };
  await branch.use((opened) => opened.update(edit, { ...DETAILS, squash: true }));
  for (const [path, content] of Object.entries(files))
    assert.deepEqual(branch.bytes(`dev/${path}`), Buffer.from(content));
  assert.match(git(branch.bare, "-c", "core.quotePath=true", "ls-tree", "gh-pages"), /caf\\351\.txt/);
});

test("a path that leaves the tree is refused", async () => {
  await deployBranch().use(async (opened) => {
    const { tree } = await opened.latest();
    for (const path of ["../x", "/x", "a/../../x", ".git/config", "a\\b", "a\nD b", ""])
      assert.throws(() => tree.below("site").write(path, ""), /not a path that git can publish/);
  });
});

test("a branch that a rule protects gives the setting to change", async () => {
  const branch = deployBranch({ a: "" });
  const hook = "#!/bin/sh\necho 'error: GH006: Protected branch update failed' >&2\nexit 1\n";
  writeFileSync(join(branch.bare, "hooks/pre-receive"), hook, { mode: 0o755 });
  await assert.rejects(branch.publish("main"), {
    message: /cannot push gh-pages to .*GH006/,
    help: /Settings > Rules/,
  });
});

test("a late run does not overwrite a newer dev, but a rewritten history does", async () => {
  const branch = deployBranch();
  const main = branchOf(branch.bare, "main");
  const commits = [1, 2, 3, 4].map((number) => main.seed({ file: String(number) }));
  const publish = async (index) => {
    const { result } = await branch.publish("main", {
      commit: commits[index],
      pages: { "": `built ${index}` },
    });
    return [/built (\d)/.exec(branch.read("dev/index.html"))[1], Boolean(result.skipped)];
  };
  assert.deepEqual(await publish(1), ["1", false]);
  assert.deepEqual(await publish(0), ["1", true]);
  assert.deepEqual(await publish(2), ["2", false], "newer than what is published, though not the newest");
  assert.deepEqual(await publish(3), ["3", false]);
  assert.deepEqual(await publish(2), ["3", true]);
  git(branch.bare, "update-ref", "refs/heads/main", commits[1]);
  assert.deepEqual(await publish(0), ["0", false]);
});

test("the archive holds links as copies, and nothing from outside the branch", async () => {
  const long = `${"long/".repeat(40)}é.txt`;
  const branch = deployBranch({
    "v1/index.html": "one",
    "v1/logo.svg": link("../shared/logo.svg"),
    "shared/logo.svg": "logo",
    stable: link("v1/"),
    latest: link("stable"),
    "through.html": link("latest/index.html"),
    outside: link("../secret.txt"),
    absolute: link("/v1"),
    dangling: link("nothing"),
    loop: link("loop"),
    "shared/up": link(".."),
    ".well-known/security.txt": "contact",
    ".github/workflows/x.yml": "",
    [long]: "deep",
  });
  const archived = Object.entries(await archivedFiles(branch));
  const files = Object.fromEntries(archived.map(([path, content]) => [path, String(content)]));
  const version = (name) => ({ [`${name}/index.html`]: "one", [`${name}/logo.svg`]: "logo" });
  assert.deepEqual(files, {
    ...version("v1"),
    ...version("stable"),
    ...version("latest"),
    "shared/logo.svg": "logo",
    "through.html": "one",
    ".well-known/security.txt": "contact",
    [`${long}`]: "deep",
  });
  const { result } = await branch.publish("main");
  assert.match(result.warnings.join(), /lead nowhere.*absolute, dangling, loop, outside, shared\/up/);
});
