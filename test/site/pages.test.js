import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { decodeInventory } from "#src/site/inventory.js";
import { webAddressOf } from "#src/site/repository.js";
import { lines, needs, places, project, temporaryFolder, writeFiles } from "../support/project.js";
import { REPOSITORY, siteAt, siteOf, targetOf } from "../support/site.js";

const sketch = (items) =>
  items.map(({ title, page = "", hidden, children }) =>
    children.length > 0 ? [title, page, sketch(children)] : `${title}=${page}${hidden ? " hidden" : ""}`,
  );

test("the folder tree is the navigation: index first, numbers by value, `order` before the rest", async () => {
  const { site, page } = await siteOf({
    "docs/z.md": "---\ntitle: Last but first\norder: 1\ndescription: About z\n---\n# Z\n",
    "docs/index.md": "<!-- a remark -->\n# Home\n## One\n> ## Quoted\n# Two\n",
    "docs/step-10.md": "No heading.\n",
    "docs/step-2.md": "# Step `two`\n",
    "docs/guide/README.md": "# The guide\n",
    "docs/guide/a.md": "# A\n",
    "docs/how_to/b.md": "# B\n",
  });
  assert.deepEqual(sketch(site.navigation), [
    "Home=index.md",
    "Last but first=z.md",
    ["The guide", "guide/README.md", ["A=guide/a.md"]],
    ["How to", "", ["B=how_to/b.md"]],
    "Step two=step-2.md",
    "Step 10=step-10.md",
  ]);
  assert.equal(
    site.pages.map(({ path }) => path).join(),
    "index.md,z.md,guide/README.md,guide/a.md,how_to/b.md,step-2.md,step-10.md",
  );
  assert.deepEqual(
    page("index.md").outline.map(({ id }) => id),
    ["one", "two"],
  );
  assert.equal(page("index.md").tree.children[0].type, "heading");
  assert.equal(page("z.md").description, "About z");
});

test("`pages` nests, titles and hides, and what it gets wrong is reported where it is written", async () => {
  const { site, report } = await siteOf({
    "docmend.yml": lines(
      "pages:",
      "  - index.md",
      "  - Manual:",
      "      - guide.md",
      "      - Reference: api.md",
      "      - gide2.md",
      "  - { page: old.md, hidden: true }",
    ),
    ...Object.fromEntries(
      ["index", "guide", "guide2", "api", "old"].map((name) => [`docs/${name}.md`, `# ${name}\n`]),
    ),
  });
  assert.deepEqual(sketch(site.navigation), [
    "index=index.md",
    ["Manual", "", ["guide=guide.md", "Reference=api.md"]],
    "old=old.md hidden",
    "guide2=guide2.md hidden",
  ]);
  assert.deepEqual(places(report()), ["docmend.yml:6:9 navigation", "docs/guide2.md:1:1 navigation"]);
  assert.deepEqual(
    report().diagnostics.map(({ severity }) => severity),
    ["error", "warning"],
  );
  assert.match(report().diagnostics[0].help, /guide2\.md/);
});

test("a site without an index page gets a front page that links to its pages", async () => {
  const { page, nodes } = await siteOf({
    "docmend.yml": "sitename: Box\n",
    "docs/a.md": "# A\n",
    "docs/more/b.md": "# B\n",
  });
  assert.equal(page("index.md").title, "Box");
  assert.deepEqual(nodes("index.md", "link").map(targetOf), ["a.md", "more/b.md", "more/b.md"]);
});

test("each dialect gives headings its own anchors", async () => {
  const text = lines(
    "# Q & A: `f(x)`!",
    "## Setup",
    "## Setup",
    "## *Über* 2+2",
    "## [Named](@id my-id)",
    "## Own {#own-id}",
  );
  const ids = async (dialect) =>
    (await siteOf({ "docmend.yml": `dialect: ${dialect}\n`, "docs/index.md": text }))
      .nodes("index.md", "heading")
      .map(({ data }) => data.id);
  assert.deepEqual(await ids("github"), ["q--a-fx", "setup", "setup-1", "über-22", "my-id", "own-id"]);
  assert.deepEqual(await ids("documenter"), [
    "Q-and-A:-f(x)!",
    "Setup",
    "Setup-2",
    "*Über*-22",
    "my-id",
    "own-id",
  ]);
});

test("code shows its title, marked lines and tab, and not what a doctest hides", async () => {
  const fence = (info, ...code) => lines(`\`\`\`${info}`, ...code, "```");
  const { nodes } = await siteOf(
    {
      "docs/index.md": [
        fence('js title="a b.js" {1,3-9} tab=Node', "1", "2", "3"),
        fence('python hl_lines="2"', "x = 1  # hide", "y"),
        fence("pycon", ">>> import os  # hide", ">>> for x in []:  # hide", "...     x", ">>> 1", "1"),
        fence("jldoctest; output = false", "x = 1", "", "# output", "", "1"),
        fence("jldoctest name", "julia> 1", "1"),
        fence("@raw latex", "\\newpage"),
      ].join("\n"),
    },
    { doctest: false },
  );
  assert.deepEqual(
    nodes("index.md", "code").map(({ lang, value, data }) => [lang, value, data]),
    [
      ["js", "1\n2\n3", { title: "a b.js", tab: "Node", marked: [1, 3] }],
      ["python", "x = 1  # hide\ny", { marked: [2] }],
      ["pycon", ">>> 1\n1", undefined],
      ["julia", "x = 1", undefined],
      ["julia-repl", "julia> 1\n1", undefined],
    ],
  );
  assert.deepEqual(
    nodes("index.md", "raw").map(({ format, value }) => [format, value]),
    [["latex", "\\newpage"]],
  );
});

test("in the documenter dialect a <placeholder> in prose stays text", async () => {
  const { nodes } = await siteOf({
    "docmend.yml": "dialect: documenter\n",
    "docs/index.md": "Use <name> or <kbd>x</kbd>.\n",
  });
  assert.deepEqual(
    nodes("index.md", "html").map(({ value }) => value),
    ["<kbd>", "</kbd>"],
  );
  assert.equal(nodes("index.md", "text")[1].value, "<name>");
});

test("objects.inv lists pages, unique headings and docstrings", async () => {
  const { site } = await siteOf({
    "box.py": 'def lid():\n    """Closes."""\n',
    "docs/index.md": "# Home\n## Twice\n## Twice\n",
    "docs/a b.md": "# The API\n```@docs\nbox.lid\n```\n",
  });
  const items = decodeInventory(Buffer.from(site.files.find(({ path }) => path === "objects.inv").content));
  assert.deepEqual(
    items.map(({ name, domain, role, address }) => `${name}|${domain}:${role}|${address}`).sort(),
    [
      "Home|std:label|#home",
      "The-API|std:label|a%20b/#the-api",
      "a b|std:doc|a%20b/",
      "box.lid|py:function|a%20b/#box.lid",
      "index|std:doc|",
    ],
  );
});

test("edit links follow edit_branch, EditURL, templates and disable_git", async () => {
  const editUrl = async (config, text = "") =>
    (await siteOf({ "docmend.yml": config, "docs/a b.md": text })).page("a b.md").editUrl;
  const { url, commit } = REPOSITORY;
  assert.equal(await editUrl(""), `${url}/edit/main/docs/a%20b.md`);
  assert.equal(await editUrl("html: { edit_branch: next }"), `${url}/edit/next/docs/a%20b.md`);
  assert.equal(await editUrl("html: { edit_branch: null }"), `${url}/blob/${commit}/docs/a%20b.md`);
  assert.equal(await editUrl("html: { disable_git: true }"), undefined);
  assert.equal(
    await editUrl("templates: { edit_url: '{repository}/-/e/{path}' }"),
    `${url}/-/e/docs/a%20b.md`,
  );
  assert.equal(await editUrl("", '```@meta\nEditURL = "../src/a.jl"\n```'), `${url}/edit/main/src/a.jl`);
  assert.equal(await editUrl("", "```@meta\nEditURL = nothing\n```"), undefined);
});

test("a remote's web address holds no credentials", () => {
  for (const remote of [
    "https://x:secret@example.org/o/r.git",
    "git@example.org:o/r.git",
    "ssh://git@example.org:22/o/r/",
  ])
    assert.equal(webAddressOf(remote), "https://example.org/o/r");
  for (const remote of ["/srv/r.git", "file:///srv/r", "C:/repos/r", "../r"])
    assert.equal(webAddressOf(remote), undefined);
});

test(
  "git gives the repository and the version; without a remote only a build says so",
  needs("git"),
  async () => {
    const made = project({ "docmend.yml": "version: git-commit\n", "docs/index.md": "# A\n" });
    const git = (...args) =>
      execFileSync("git", ["-c", "user.name=t", "-c", "user.email=t@example.org", ...args], {
        cwd: made.root,
        encoding: "utf8",
      }).trim();
    git("init", "-q", "-b", "trunk");
    git("commit", "-q", "--allow-empty", "-m", "Start");
    assert.doesNotMatch((await made.check()).notes.join(), /left out/);
    const built = await made.build();
    assert.equal(built.status, 0);
    assert.match(
      built.notes.join(),
      /Edit and source links are left out, since the repository has no remote/,
    );

    git("remote", "add", "origin", "git@example.org:o/r.git");
    git("tag", "v1.0.0");
    const { site } = await siteAt(made.root);
    const commit = git("rev-parse", "HEAD");
    assert.deepEqual(site.repository, {
      url: "https://example.org/o/r",
      commit,
      defaultBranch: "trunk",
      tag: "v1.0.0",
    });
    assert.equal(site.version, commit.slice(0, 7));
    made.write({ "docmend.yml": "version: none\n" });
    assert.equal((await siteAt(made.root)).site.version, undefined);
  },
);

const linksWork = process.platform === "win32" ? { skip: "symbolic links need a privilege on Windows" } : {};

test(
  "no link publishes a file from outside the repository, or one that is not an image",
  linksWork,
  async () => {
    const outside = temporaryFolder();
    writeFiles(outside, { "secret.png": "secret" });
    const { root } = project({
      ".git/config": "token",
      ".env": "token",
      "docs/kept.txt": "kept",
      "docs/index.md": "![](../out.png) ![](../.env) ![](../env.png) [a](../.git/config)\n",
    });
    symlinkSync(join(outside, "secret.png"), join(root, "docs/leak.png"));
    symlinkSync(join(outside, "secret.png"), join(root, "out.png"));
    symlinkSync(join(root, ".git/config"), join(root, "docs/config.txt"));
    symlinkSync(join(root, ".env"), join(root, "env.png"));
    const { site, report } = await siteAt(root, { repository: REPOSITORY });
    assert.deepEqual(
      site.files.map(({ path }) => path),
      ["kept.txt", "objects.inv"],
    );
    assert.deepEqual(places(report()), ["docs/config.txt:1:1 unreadable", "docs/leak.png:1:1 unreadable"]);
  },
);

test("output paths that collide, exactly or by letter case, are reported", async () => {
  const { report } = await siteOf({
    "docs/index.md": "",
    "docs/Guide.md": "",
    "docs/guide/index.md": "",
    "docs/a.md": "",
    "docs/a/index.html": "",
  });
  assert.deepEqual(places(report()), [
    "docs/a/index.html:1:1 output-path",
    "docs/guide/index.md:1:1 output-path",
  ]);
  assert.match(report().diagnostics[1].message, /letter case/);
});
