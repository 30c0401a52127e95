import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertHas, builtSite } from "../html/site-files.js";
import { lines } from "../support/project.js";
import { findingsOf, menuOf, redirectOf } from "./support.js";

const pagesOf = (folder, ...names) =>
  Object.fromEntries(names.map((name) => [`${folder}/${name}.md`, `# ${name.replace(/.*\//, "")}\n`]));

test("a site is found anywhere, with its inherited settings, menu, assets and redirects", async () => {
  const { report, read, folder } = await builtSite({
    "web/base.yml": lines(
      "site_name: Base",
      "docs_dir: pages",
      "markdown_extensions:",
      "  toc: { separator: _ }",
      "  pymdownx.emoji: { emoji_index: !!python/name:material.extensions.emoji.twemoji }",
    ),
    "web/mkdocs.yml": lines(
      "INHERIT: base.yml",
      "site_name: !ENV [NAME, Box]",
      "use_directory_urls: false",
      "exclude_docs: drafts/",
      "extra_css: [look.css]",
      "extra_javascript: [{ path: act.js }]",
      "nav:",
      "  - Start: index.md",
      "  - Guides: [guide/a.md, Bee: guide/b.md, gone.md]",
      "  - Blog: https://example.org/blog",
      "plugins:",
      "  - redirects: { redirect_maps: { old.md: 'guide/a.md#a', away.md: 'https://example.org/' } }",
    ),
    ...pagesOf("web/pages", "guide/a", "guide/b", "unlisted", "drafts/c"),
    "web/pages/index.md": "# Two words\n\n[Old](old.html)\n",
    "web/pages/look.css": "",
    "web/pages/act.js": "",
    "tests/fixtures/mkdocs.yml": "site_name: Not ours\n",
    "tests/fixtures/docs/index.md": "[dead](dead.md)\n",
  });
  assert.deepEqual(findingsOf(report), ["web/mkdocs.yml:9 warning navigation"]);
  const front = read("index.html");
  assert.equal(menuOf(front), "(Start, Guides(a, Bee), Blog)");
  assertHas(
    front,
    "· Box</title>",
    'id="two_words"',
    'href="look.css"',
    'src="act.js"',
    '"guide/a.html">Old',
  );
  assert.deepEqual([read("old.html"), read("away.html")].map(redirectOf), [
    "./guide/a.html#a",
    "https://example.org/",
  ]);
  assert.deepEqual(
    ["unlisted.html", "drafts/c.html"].map((path) => existsSync(join(folder, path))),
    [true, false],
  );
});

test("plugins, extensions, hooks and templates get one warning each", async () => {
  const { report } = await builtSite({
    "mkdocs.yml": lines(
      "site_name: Box",
      "theme: { name: material, custom_dir: overrides }",
      "plugins: [search, blog, gen-files, autorefs, tags: { enabled: false }]",
      "markdown_extensions: [admonition, own.syntax]",
      "hooks: [hook.py]",
    ),
    "docs/index.md": "# Box\n\n[a][box.a] and [b][box.b]\n",
  });
  assert.deepEqual(findingsOf(report), [
    "docs/index.md:3 warning reference",
    ...[2, 3, 4, 5].map((line) => `mkdocs.yml:${line} warning unrendered`),
  ]);
  assert.match(report.diagnostics[0].message, /unless the plugin gen-files adds it/);
  assert.match(report.diagnostics[2].message, /2 MkDocs plugins \(blog and gen-files\)/);
});

test("settings that inherit in a circle, or from outside, are used as far as they go", async () => {
  for (const parent of ["mkdocs.yml", "../outside.yml"]) {
    const { report, read } = await builtSite({
      "mkdocs.yml": `site_name: Box\nINHERIT: ${parent}\n`,
      ...pagesOf("docs", "index"),
    });
    assert.deepEqual(findingsOf(report), ["mkdocs.yml:2 warning config"]);
    assertHas(read("index.html"), "· Box</title>");
  }
});

test("literate-nav's lists make the menu of their folders", async () => {
  const { report, read } = await builtSite({
    "mkdocs.yml": "site_name: Box\nplugins: [literate-nav]\nnav: [index.md, API: api/, More: more/]\n",
    "docs/api/SUMMARY.md": "* [Zed](z.md)\n    * [Why](y.md)\n* Others\n    * *.md\n",
    ...pagesOf("docs", "index", "api/a", "api/y", "api/z", "more/m", "more/index"),
  });
  assert.deepEqual(findingsOf(report), []);
  assert.equal(menuOf(read("index.html")), "(index, API(Zed(z, Why), Others(a)), More(index, m))");
});

test("awesome-pages's files order, name and hide folders", async () => {
  const { report, read } = await builtSite({
    "mkdocs.yml": "site_name: Box\nplugins: [awesome-pages]\n",
    "docs/.pages": "nav:\n  - index.md\n  - guide\n  - ...\n  - Last: a.md\n",
    "docs/guide/.pages": "title: How to\n",
    "docs/secret/.pages": "hide: true\n",
    ...pagesOf("docs", "index", "a", "b", "guide/g", "secret/s"),
  });
  assert.deepEqual(findingsOf(report), []);
  assert.equal(menuOf(read("index.html")), "(index, How to(g), b, Last)");
});

test("the addresses and anchors that the first release published still lead to their places", async () => {
  const { read } = await builtSite({
    "mkdocs.yml":
      "site_name: Box\nuse_directory_urls: false\nplugins: [autorefs]\nmarkdown_extensions: [attr_list, footnotes, pymdownx.emoji]\n",
    ...pagesOf("docs", "index"),
    "docs/guide.md": lines(
      ...[
        "## Q & A",
        "## Twice",
        "## Twice",
        "## :smile: Glad",
        "## Wide { .wide #own }",
        "## See [it][twice]",
      ],
      "<h3>Twice</h3>\n\nNote[^Big]\n\n[^Big]: a",
    ),
  });
  assert.equal(redirectOf(read("guide/index.html")), "../guide.html");
  const released = [
    "q--a",
    "twice",
    "twice-1",
    "twice-2",
    "smile-glad",
    "wide--wide-own-",
    "see-ittwice",
    "fn:big",
    "fnref:big",
  ];
  for (const id of released) assert.equal(read("guide.html").split(` id="${id}"`).length, 2, id);
});

test("settings under another name count where there is no mkdocs.yml", async () => {
  const files = {
    "mkdocs-a.yml": "nav: [index.md]\n",
    "mkdocs-base.yml": "site_name: Base\n",
    "mkdocs-web.yml": "INHERIT: mkdocs-base.yml\nplugins: [blog]\nsite_url: https://example.org/\n",
    "docs/index.md": '# Home\n\n![a](img/favicon.ico) <img src="../../a.png">\n',
  };
  const { read, report } = await builtSite(files);
  assertHas(read("index.html"), "· Base</title>");
  assert.deepEqual(findingsOf(report), [
    "docs/index.md:3 warning unrendered",
    "docs/index.md:3 warning link",
    "mkdocs-web.yml:2 warning unrendered",
  ]);
  assertHas(
    (await builtSite({ ...files, "mkdocs.yml": "site_name: Usual\n" })).read("index.html"),
    "· Usual</title>",
  );
});
