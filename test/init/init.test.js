import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parse } from "yaml";
import { assertSound } from "../support/github/sound-workflow.js";
import { lines, needs, places, project, temporaryFolder } from "../support/project.js";

const WORKFLOW = ".github/workflows/docmend.yml";
const README = { "README.md": "# Box\n" };

/** Reads a workflow that GitHub's parser accepts, and gives the steps between the checkout and docmend. */
async function workflowOf(box, path = WORKFLOW) {
  await assertSound(box.read(path));
  const workflow = parse(box.read(path));
  const [checkout, ...steps] = workflow.jobs.docs.steps;
  const { uses, with: inputs = {} } = steps.pop();
  assert.deepEqual(checkout, { uses: "actions/checkout@v7", with: { "persist-credentials": false } });
  assert.match(uses, /\/docmend@v1$/);
  return { ...workflow, inputs, steps, setup: steps.map((step) => step.run ?? step.uses.split("@")[0]) };
}

async function initialised(files, ...flags) {
  const box = project(files);
  const { status, stdout, stderr } = await box.docmend("init", ...flags);
  assert.equal(status, 0, stderr);
  return { ...box, stdout };
}

test("a plain project gets a workflow with four permissions, and no configuration", async () => {
  const box = await initialised({ ...README, "package.json": '{"name": "box"}' });
  const { on, permissions, setup, inputs } = await workflowOf(box);
  assert.deepEqual(on, {
    pull_request: { types: ["opened", "synchronize", "reopened", "labeled", "closed"] },
    merge_group: null,
    push: { branches: ["main"], tags: ["v*"] },
  });
  assert.deepEqual(permissions, {
    contents: "write",
    "pull-requests": "write",
    checks: "write",
    pages: "write",
  });
  assert.deepEqual([setup, inputs], [[], {}]);
  assert.deepEqual(readdirSync(box.root).sort(), [".github", "README.md", "package.json"]);
  assert.match(box.stdout, /run `docmend baseline`/);
  assert.equal(/replace OWNER in/.test(box.stdout), box.read(WORKFLOW).includes("OWNER/"));
});

const PROJECTS = {
  "a compiled npm package": [
    { "package.json": '{"main": "dist/a.js", "scripts": {"build": "tsc"}}', "package-lock.json": "{}" },
    ["actions/setup-node", "npm ci", "npm run build"],
  ],
  "a Python package": [
    { "pyproject.toml": '[project]\nname = "box"\n', "requirements.txt": "numpy\n" },
    ["actions/setup-python", "python -m pip install -r requirements.txt -e ."],
  ],
  "a project whose only Python is in its examples": [
    { "pyproject.toml": "[tool.ruff]\n", "README.md": lines("```pycon", ">>> open('ran', 'w')", "```") },
    ["actions/setup-python"],
  ],
  "a GAP package with a PDF": [
    { "PackageInfo.g": "", "docmend.yml": "format: [latex]\n" },
    [
      "sudo apt-get update",
      "sudo apt-get install -y --no-install-recommends gap-core texlive-luatex texlive-latex-extra fonts-dejavu",
    ],
  ],
};
for (const [kind, [files, expected]] of Object.entries(PROJECTS)) {
  test(`${kind} gets its set-up steps`, async () => {
    const box = await initialised({ ...README, ...files });
    assert.deepEqual((await workflowOf(box)).setup, expected);
    assert.ok(!existsSync(join(box.root, "ran")));
  });
}

test(
  "a project in a workspace gets its own workflow at the top, on the remote's default branch",
  needs("git"),
  async () => {
    const box = project({
      "pnpm-lock.yaml": "",
      ".nvmrc": "22\n",
      "packages/my box/package.json": '{"dependencies": {"c": "1"}}',
      "packages/my box/doc/index.md": "# Box\n",
    });
    execFileSync("git", ["init", "--quiet"], { cwd: box.root });
    execFileSync("git", ["symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/c++"], {
      cwd: box.root,
    });
    await box.docmend("init", "--root", "packages/my box", "--config", "site.yml");
    const { on, steps, inputs } = await workflowOf(box, ".github/workflows/docmend-packages-my-box.yml");
    assert.deepEqual(on.push.branches, ["c\\+\\+"]);
    assert.deepEqual(inputs, { root: "packages/my box", config: "site.yml" });
    assert.deepEqual(steps[0].with, { "node-version-file": ".nvmrc" });
    assert.deepEqual(steps.at(-1), { run: "pnpm install --frozen-lockfile" });
    assert.equal(box.read("packages/my box/site.yml"), "source: doc\n");
  },
);

test("docs/make.jl is translated so that the site is the same without it", async () => {
  const box = await initialised({
    "Project.toml": 'name = "Box"\n',
    "src/Box.jl": "module Box\nend\n",
    "docs/Project.toml": "",
    "docs/make.jl": lines(
      'makedocs(sitename = "Box.jl", modules = [Box], format = Documenter.HTML(prettyurls = false),',
      '  pages = ["Home" => "index.md", "More" => ["a.md"]])',
      'deploydocs(repo = "github.com/o/Box.jl", devbranch = "trunk", tag_prefix = "Box-")',
    ),
    "docs/src/index.md": "# Home\n",
    "docs/src/a.md": "# A\n",
    ".github/workflows/ci.yml": "jobs: { docs: { steps: [{ uses: julia-actions/julia-docdeploy@v1 }] } }\n",
  });
  assert.deepEqual(parse(box.read("docmend.yml")).pages, [{ Home: "index.md" }, { More: ["a.md"] }]);
  assert.match(box.stdout, /ci\.yml also builds or publishes docs/);
  const { on, setup } = await workflowOf(box);
  assert.deepEqual(on.push, { branches: ["trunk"], tags: ["Box-v*"] });
  assert.match(setup.join("\n"), /^julia-actions\/setup-julia\njulia --project=docs .*Pkg\.develop/);

  const pages = [];
  for (const [without, kept] of [
    ["docmend.yml", "docs/make.jl"],
    ["docs/make.jl", "docmend.yml"],
  ]) {
    const text = box.read(without);
    rmSync(join(box.root, without));
    assert.deepEqual(places(await box.build("--no-cache")), [], kept);
    pages.push(box.read(".docmend/site/a.html"));
    box.write({ [without]: text });
  }
  assert.equal(pages[0], pages[1]);
});

test("mkdocs.yml needs no translation, custom tags and all", async () => {
  const mkdocs = `site_name: !ENV [SITE_NAME, "Box: the manual"]
site_author: !ENV AUTHOR
docs_dir: manual/
use_directory_urls: false
extra_css: [extra.css]
markdown_extensions:
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
  - toc:
      slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } }
  - snippets: { base_path: !relative $config_dir }
nav:
  - index.md
  - Guide:
      - ./guide/a.md
      - 2024: guide/b.md
      - page: guide/c.md
      - Issues: https://example.org/issues.md
  - Generated: reference/
  - Other: !include ./other/mkdocs.yml
`;
  const pages = ["index", "guide/a", "guide/b", "guide/c"].map((name) => [
    `manual/${name}.md`,
    `# ${name}\n`,
  ]);
  const box = await initialised({
    ...Object.fromEntries(pages),
    "manual/extra.css": "",
    "mkdocs.yml": mkdocs,
  });
  assert.ok(!readdirSync(box.root).includes("docmend.yml"));
  assert.deepEqual(places(await box.build()), ["mkdocs.yml:11:15 unrendered"]);
  assert.match(box.read(".docmend/site/guide/b.html"), /<title>guide\/b · Box: the manual/);
});

test("a make.jl that cannot be decoded is not passed over", async () => {
  const path = "docs/make.jl";
  const box = project({ ...README, [path]: Buffer.from("\n# Café\n", "latin1") });
  const { status, stderr } = await box.docmend("init");
  assert.equal(status, 2);
  assert.ok(stderr.startsWith(`${path}:2:6: `), stderr);
  assert.ok(!readdirSync(box.root).includes(".github"));
});

test("nothing is overwritten, and no second workflow is added", async () => {
  const files = {
    ...README,
    "mkdocs.yml": "site_name: Other\n",
    "docmend.yml": "# mine\n",
    [WORKFLOW]: "# mine\n",
  };
  const taken = await initialised(files);
  for (const [path, text] of Object.entries(files)) assert.equal(taken.read(path), text);
  assert.match(taken.stdout, /Nothing was written/);

  const renamed = await initialised({
    ".github/workflows/a.yaml": "jobs: { a: { steps: [{ uses: me/docmend@v1 }] } }",
  });
  assert.match(renamed.stdout, /a\.yaml runs docmend already/);
  assert.deepEqual(readdirSync(join(renamed.root, ".github/workflows")), ["a.yaml"]);
});

test("nothing is written through a link that leaves the repository", {
  skip: process.platform === "win32" && "links need a privilege",
}, async () => {
  const [box, outside] = [project({ ...README, "doc/a.md": "# A\n" }), temporaryFolder()];
  symlinkSync(outside, join(box.root, ".github"));
  symlinkSync(join(outside, "absent.yml"), join(box.root, "docmend.yml"));
  const { status, stderr } = await box.docmend("init");
  assert.equal(status, 1);
  assert.match(stderr, /outside the repository/);
  assert.deepEqual(readdirSync(outside), []);
});
