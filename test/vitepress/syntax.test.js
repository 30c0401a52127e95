import assert from "node:assert/strict";
import { test } from "node:test";
import { assertHas, builtSite } from "../html/site-files.js";
import { findingsOf, plainHtml, testPages } from "../mkdocs/support.js";
import { fence, lines, needs, project } from "../support/project.js";

const SETTINGS = {
  "docs/.vitepress/config.ts":
    'export default { title: "Box", base: "/box/", markdown: { container: { infoLabel: "Hinweis" } } };\n',
};

const site = await testPages(
  {
    ...SETTINGS,
    "docs/parts/code.txt": lines("one", "  // #region mid", "  two", "  // #endregion mid"),
    "docs/parts/text.md": lines(
      "---",
      "title: Part",
      "---",
      "First [home](../index.md)",
      "",
      "## Later",
      "",
      "Second",
    ),
    "docs/public/logo.svg": "<svg/>",
  },
  {
    "a container has its own title, or the site's": [
      ":::warning Mind `it`\na\n:::\n\n::: info\nb\n:::",
      '<p class="admonition-title"><span>Mind <code>it</code></span></p><p>a</p></div>',
      '<p class="admonition-title">Hinweis</p>',
    ],
    "containers nest by the length of their marks": [
      ":::: details More {open}\n::: tip\na\n:::\nb\n::::",
      " open><summary>More</summary>",
      "<p>a</p></div><p>b</p></details>",
    ],
    "one line closes two containers with the same marks": [
      "::: details\n::: tip\na\n:::\n\nb",
      "<p>a</p></div></details><p>b</p>",
    ],
    "a container ends right below HTML": ["::: tip\n<div>a</div>\n:::\n\nb", "<div>a</div></div><p>b</p>"],
    "a container may have an id": ["::: tip Own {#mine}\na\n:::", '<div id="mine"></div>', ">Own</p>"],
    "an alert may have a title": ["> [!TIP] Own\n> a", '<p class="admonition-title">Own</p><p>a</p>'],
    "a code group is tabs": [
      "::: code-group\n\n```text [One]\na\n```\n\n```text\nb\n```\n\n:::",
      '<input checked>One</label><div class="code"><pre>a</pre>',
      "<input>text</label>",
    ],
    "lines are marked": [
      "```text:line-numbers {1}\na\nb // [!code ++]\nc // [!code --]\n```",
      "<pre><mark>a",
      '<mark class="added">b',
      '<mark class="removed">c',
    ],
    "Twoslash's setup is hidden": [
      "```text twoslash\nhidden\n// ---cut---\n// @errors: 1\nshown\n```",
      "<pre>shown</pre>",
    ],
    "<<< shows a file or a region": [
      "<<< @/parts/code.txt#mid [Mid]",
      '<div class="code-title">Mid</div><pre>two</pre>',
    ],
    "@include brings a page, whose links start from its own folder": [
      "<!--@include: ./parts/text.md-->",
      '<p>First <a href="../">home</a></p>',
    ],
    "@include brings a section or lines": [
      "<!--@include: @/parts/text.md#later-->\n\n<!-- @include: ./parts/code.txt{,1} -->",
      "</h1><p>Second</p><p>one</p>",
    ],
    "[[toc]] lists two levels": ["# T\n\n[[toc]]\n\n## A\n\n#### B", '<ul><li><a href="#a">A</a></li></ul>'],
    "headings get VitePress's anchors": [
      '## Café & tea\n\n## 2 litres\n\n## a.b()\n\n## a.b()\n\n## :tada: Glad <Badge text="new" />\n\n## Own{#mine}',
      ...["cafe-tea", "_2-litres", "a-b", "a-b-1", "glad", "mine"].map((id) => `<h2 id="${id}">`),
      '<span class="badge badge-tip">new</span>',
    ],
    "headings and footnotes also keep the ids of the first release": [
      "## Q & A\n\na[^x] b[^x]\n\n[^x]: c",
      ...["q-a", "q--a", "fn1", "fn:x", "fnref1", "fnref1:1", "fnref:x"].map((id) => `id="${id}"`),
    ],
    "links may be clean, and start from the top": [
      "[a](/parts/text#later) [b](./parts/text.html) [c](/) ![d](/logo.svg)",
      '<a href="../parts/text/#later">a</a> <a href="../parts/text/">b</a> <a href="../">c</a>',
      'src="../logo.svg"',
    ],
    "a link in HTML may start with the site's base": [
      '<a href="/box/parts/text">a</a>',
      '<a href="../parts/text/">a</a>',
    ],
    "v-pre and front matter fill in nothing, and something": [
      "---\nsize: 3\n---\n{{ $frontmatter.size }} <span v-pre>{{ a }}</span>\n\n::: v-pre\n{{ b }}\n:::",
      "<p>3 <span v-pre>{{ a }}</span></p>",
      "{{ b }}",
    ],
    "a single tilde is text": ["1~5 or 6~9", "1<span>~5 or 6~</span>9"],
    "the home layout is made of its front matter": [
      "---\nlayout: home\nhero:\n  name: Box\n  tagline: Holds things\n  actions: [{ text: Go, link: /parts/text }]\nfeatures:\n  - { title: Strong, details: Very }\n---",
      ">Box</h1>",
      '<a href="../parts/text/" class="md-button md-button--primary">Go</a>',
      '<strong>Strong</strong></p><p class="card-text">Very</p>',
    ],
  },
);

test("none of these pages has a finding", () => assert.deepEqual(findingsOf(site.report), []));

test("what only Vue can render gets one warning for each kind, and is not shown raw", async () => {
  const { report, read } = await builtSite({
    ...SETTINGS,
    "docs/index.md": [
      "<script setup>\nimport Chart from './Chart.vue'\n</script>",
      "<Chart />",
      '<Chart @click="go">\n\nInside\n\n</Chart>',
      '<button @click="go">Go</button>',
      "::: sandbox\nPlay\n:::",
      "{{ count }} <my-meter />",
      "Text.^[A note]",
    ].join("\n\n"),
  });
  assert.deepEqual(
    report.diagnostics.map(({ line, message }) => `${line} ${/render (.*?) \(/.exec(message)[1]}`),
    [
      "1 the scripts of Vue pages",
      "5 Vue components",
      "13 Vue directives",
      "15 containers of a plugin",
      "19 what look like template variables",
      "21 what look like inline footnotes",
    ],
  );
  assert.match(report.diagnostics[1].message, /\(<Chart>, <my-meter>\).*the first of 3 places/);
  const html = plainHtml(read("index.html"));
  assertHas(html, "<p>Inside</p>", "<p>Play</p>");
  assert.doesNotMatch(html, /Chart|@click|:::/);
});

test("a dead link in the home layout is a warning at its line, and a missing include an error", async () => {
  const { report } = await builtSite({
    ...SETTINGS,
    "docs/index.md":
      "---\nlayout: home\nhero:\n  actions:\n    - text: Go\n      link: gone\n---\n\n<<< ./gone.js\n\n<!--@include: ../../outside.md-->\n\n<!--@include: ./index.md{13,}-->\n",
  });
  assert.deepEqual(findingsOf(report), [
    "docs/index.md:6 warning link",
    ...[9, 11, 13].map((line) => `docs/index.md:${line} error include`),
  ]);
});

test(
  "an example in an included file is fixed in that file, even if it is included twice",
  needs("python3"),
  async () => {
    const files = (output) => ({
      "snippets/a.pycon": `>>> 1 + 1\n${output}\n`,
      "parts/b.md": `::: tip\n${fence("pycon", ">>> 1 + 1", output)}:::\n`,
      "docs/index.md":
        "<<< ../snippets/a.pycon\n\n<<< ../snippets/a.pycon\n\n<!--@include: ../parts/b.md-->\n",
    });
    const made = project({ ...SETTINGS, ...files("3") });
    assert.deepEqual(
      (await made.check()).diagnostics.map(({ file, line }) => `${file}:${line}`),
      ["parts/b.md:3", "snippets/a.pycon:1"],
    );
    await made.fix();
    for (const [path, text] of Object.entries(files("2"))) assert.equal(made.read(path), text);
  },
);
