import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { attributesOf } from "#src/site/html-attributes.js";
import { withLinks } from "#src/site/raw-html.js";
import { lines, places, project } from "../support/project.js";
import { REPOSITORY, siteOf, targetOf } from "../support/site.js";

const blob = `${REPOSITORY.url}/blob/${REPOSITORY.commit}`;

test("R30: relative links and images follow pretty URLs, in raw HTML too", async () => {
  const made = project({
    "docs/index.md": "# Home\n",
    "docs/guide/start.md":
      '[a](next.md#top) [b](../index.md) ![c](pic.png)\n\n<img alt="raw" src="pic.png">\n',
    "docs/guide/next.md": lines(
      "# Top",
      "",
      '<h2 align="center"><a href="start.md">HTML</a> head</h2><h3 id="own">Top</h3>',
      "",
      "[a](#html-head) [b](#top-1) [c](#own)",
    ),
    "docs/guide/pic.png": "",
  });
  assert.deepEqual(places(await made.build()), []);
  const html = made.read(".docmend/site/guide/start/index.html");
  for (const text of [
    'href="../next/#top">a<',
    'href="../../">b<',
    'src="../pic.png"',
    'alt="raw" src="../pic.png"',
  ])
    assert.ok(html.includes(text), text);
  assert.ok(
    made
      .read(".docmend/site/guide/next/index.html")
      .includes('<h2 align="center"><span id="html-head"></span><a href="../start/">HTML</a>'),
  );
});

test("links in every habit lead to their targets without a finding", async () => {
  const cases = {
    "caf%C3%A9%20menu.md#%C3%BCber": "guide/café menu.md#über",
    "<café menu.md#Über>": "guide/café menu.md#über",
    "../index.md#by-hand": "index.md#by-hand",
    "../index.md#user-content-home": "index.md#home",
    "../index.md#a-b_1": "index.md#a-b_1",
    "#": "guide/start.md",
    "..": "index.md",
    next: "guide/next.md",
    "next.html": "guide/next.md",
    "../next/": "guide/next.md",
    "/docs/guide/next.md": "guide/next.md",
    "/guide/next.md": "guide/next.md",
    "/elsewhere/": "/elsewhere/",
    "data.csv?raw=1": "guide/data.csv?raw=1",
    "../../src/a.txt#L3": `${blob}/src/a.txt#L3`,
    "../../src/": `${blob}/src`,
    "../../CONTRIBUTING.md#tests": `${blob}/CONTRIBUTING.md#tests`,
    "../../../../issues/3": `${REPOSITORY.url}/issues/3`,
    "mailto:a@example.org": "mailto:a@example.org",
    "{{site}}/a": "{{site}}/a",
  };
  const { site, nodes, report } = await siteOf({
    "mkdocs.yml": "",
    "CONTRIBUTING.md": "## Tests\n",
    "docs/thanks.md": '<!-- ALL-CONTRIBUTORS-LIST:START -->\n<td><a href="#design-ann">x</a></td>\n',
    "README.md": "[a](docs/guide/next.md) [b](#usage) [c](../../releases) ![d](art/logo.svg)\n## Usage\n",
    "src/a.txt": "",
    "art/logo.svg": "",
    "docs/index.md": '# Home\n<a name="by-hand"></a>\n\n## A & B\n## A & B\n',
    "docs/guide/next.md": "",
    "docs/guide/data.csv": "",
    "docs/guide/café menu.md": "## Über\n",
    "docs/guide/start.md": lines(
      ...Object.keys(cases).map((url) => `[x](${url})`),
      "[y][ref] ![z][logo]",
      "",
      "[ref]: next.md",
      "[logo]: ../../art/logo.svg",
      "[//]: (unused)",
    ),
  });
  assert.deepEqual(places(report()), []);
  assert.deepEqual(nodes("guide/start.md", "link", "image").map(targetOf), [
    ...Object.values(cases),
    "guide/next.md",
    "assets/repository/art/logo.svg",
  ]);
  assert.deepEqual(nodes("guide/start.md", "definition", "linkReference"), []);
  assert.ok(site.files.some(({ path }) => path === "assets/repository/art/logo.svg"));
});

test("each broken link is reported at its own line and column", async () => {
  const { report } = await siteOf({
    "README.md": "See [a](docs/gone.md) and [b](docs/guide).\n",
    "CONTRIBUTING.md": "## Tests\n",
    "box.py": 'def lid():\n    """Closes.\n\n    See [a](gone.md).\n    """\n',
    "docs/guide.md": "## Install\n",
    "docs/deep/a.md": "[a](../../guide.md) [b](../b.md)\n",
    "docs/deep/b.md": "",
    "docs/index.md": lines(
      "A [a](gide.md), [b](guide.md#instal), ![c](no.png).",
      "[d][ref] [e](../../out.md) [f](../CONTRIBUTING.md#test) [g](#nope) [h](/gone.md)",
      "",
      "> <div>",
      '>   <img src="no.png"> <!-- <a href="gone.md"> -->',
      "",
      "[ref]: gone.md",
      "```@docs",
      "box.lid",
      "```",
      "```@raw html",
      '<a href="guide/#install"></a><a href="gone/"></a>',
      "```",
    ),
  });
  const inIndex = ["1:3", "1:17", "1:39", "2:10", "2:28", "2:57", "2:68", "5:15", "7:1", "12:39"];
  assert.deepEqual(
    places(report()),
    [
      "README.md:1:5",
      "README.md:1:27",
      "box.py:4:9",
      "docs/deep/a.md:1:1",
      "docs/deep/a.md:1:21",
      ...inIndex.map((place) => `docs/index.md:${place}`),
    ].map((place) => `${place} link`),
  );
  const helps = report()
    .diagnostics.slice(3, 7)
    .map(({ help }) => help);
  assert.deepEqual(
    helps,
    ["../guide.md", "b.md", "guide.md", "install"].map((name) => `The closest is "${name}".`),
  );
});

test("a link in the wrong letter case is an error on every disk, and is fixed", async () => {
  const made = project({
    "docs/index.md": "[Guide/start.md](Guide/start.md#a)\n",
    "docs/guide/Start.md": "# A\n",
  });
  assert.deepEqual(places(await made.check()), ["docs/index.md:1:1 link"]);
  assert.equal((await made.fix()).status, 0);
  assert.equal(made.read("docs/index.md"), "[Guide/start.md](guide/Start.md#a)\n");
});

test("an anchor finds its heading however either one's accents are composed", async () => {
  // Documenter's anchors drop an accent that stands apart, so there only the link can have one.
  for (const [dialect, inHeading, inLink] of [
    ["github", "NFD", "NFC"],
    ["github", "NFC", "NFD"],
    ["documenter", "NFC", "NFD"],
  ]) {
    const [id, anchor] = [inHeading, inLink].map((form) => "café-ブラウザ".normalize(form));
    const { report, nodes } = await siteOf({
      "docmend.yml": `dialect: ${dialect}\n`,
      "docs/index.md": `# A\n## ${id}\n[a](#${anchor})\n`,
    });
    assert.deepEqual(places(report()), []);
    assert.deepEqual(nodes("index.md", "link").map(targetOf), [`index.md#${id}`]);
  }
});

test("in the documenter dialect pages need Documenter's anchors, and the README GitHub's", async () => {
  const { report } = await siteOf({
    "docmend.yml": "dialect: documenter\n",
    "README.md": "[a](docs/index.md#my-title) costs $5\n",
    "docs/index.md": "# My Title\n[a](#My-Title) [b](#my-title)\n",
  });
  assert.deepEqual(places(report()), ["docs/index.md:2:16 link"]);
  assert.equal(report().diagnostics[0].help, 'The closest is "My-Title".');
});

test("an anchor that an extension of MkDocs may make is only a warning", async () => {
  const { report } = await siteOf({
    "mkdocs.yml": "markdown_extensions: [attr_list]",
    "docs/api.md": "::: box\n",
    "docs/index.md":
      "[a](api.md#box.lid) [d](#gone) [b](#term) [c](#own)\n\n**Term**{ #term }\n\n## A {: #own .wide }\n",
  });
  const rules = ["1:1 needs-interpreter", "1:21 link"];
  assert.deepEqual(places(report()), [
    "docs/api.md:1:1 unrendered",
    ...rules.map((rest) => `docs/index.md:${rest}`),
  ]);
});

test("what make.jl may write is only a warning", async () => {
  const { report } = await siteOf({
    "docs/make.jl": 'cp("../NEWS.md", "src/news.md")\nmakedocs(sitename = "A")\n',
    "docs/src/index.md": "# Install\n[a](news.md) [b](gone.md) [Version one](@ref) [Instal](@ref)\n",
  });
  const rules = ["1 needs-interpreter", "14 link", "27 needs-interpreter", "47 needs-interpreter"];
  assert.deepEqual(
    places(report()),
    rules.map((rest) => `docs/src/index.md:2:${rest}`),
  );
});

test("raw HTML is respelled only at its URLs", () => {
  const value = `<a href='a.md?x&amp;y' id=top><img srcset="a.png 1x, b.png 2x"><script>"<a href=c>"</script>`;
  const found = attributesOf(value);
  assert.deepEqual(
    found.map(({ role, value }) => `${role} ${value}`),
    ["link a.md?x&y", "id top", "embed a.png", "embed b.png"],
  );
  const links = [{ ...found[0], url: "it's" }];
  assert.equal(withLinks({ value, data: { links } }, String), value.replace("a.md?x&amp;y", "it%27s"));

  const pieces = fc.constantFrom(
    "<a",
    "<script",
    "</script",
    " href",
    " srcset",
    "=",
    '"',
    "'",
    ">",
    "<!--",
    "-->",
    "x",
    " ",
    ",",
    "&#x110000;",
  );
  const property = fc.property(fc.array(pieces, { maxLength: 30, size: "max" }), (parts) => {
    const bounds = attributesOf(parts.join("")).flatMap(({ start, end }) => [start, end]);
    assert.deepEqual(
      bounds,
      bounds.toSorted((a, b) => a - b),
    );
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});
