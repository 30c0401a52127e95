import assert from "node:assert/strict";
import { test } from "node:test";
import { fence, lines, needs, project } from "../support/project.js";
import { LOGO, showcase } from "./showcase.js";
import { articleOf, assertHas, builtSite, filesIn, textOf, valuesOf } from "./site-files.js";

const HOSTILE = '<img src=x onerror="alert(1)">';

const site = await builtSite({
  "docmend.yml": `sitename: '${HOSTILE}'\nauthors: '${HOSTILE}'\nversion: '${HOSTILE}'\nhtml: { macros: { '\\RR': '\\mathbb{R}' } }\n`,
  "docs/index.md": `# Home\n\n[![CI](pic.svg)](guide/start.md)\n\nThe *first* words. ${"And more. ".repeat(30)}\n`,
  "docs/pic.svg": LOGO,
  "docs/api.md": showcase()["docs/api.md"],
  "crates.py": showcase()["crates.py"],
  "docs/guide/start.md": '[a](next.md#top) [b](../index.md) ![c](pic.png)\n\n<img alt="d" src="pic.png">\n',
  "docs/guide/next.md": "# Title\n\n## Top\n\n#### Deep\n\n## Last\n\n# Second title\n",
  "docs/guide/pic.png": "",
  "docs/hostile.md": lines(
    "---",
    `description: '${HOSTILE}'`,
    "---",
    `# \`${HOSTILE}\``,
    "",
    `## \\${HOSTILE}`,
    "",
    `[a](javascript:alert(1)) [b](<java\tscript:alert(1)>) [c](https://example.org/"onclick=" '${HOSTILE}') ![\\${HOSTILE}](pic.svg)`,
    "",
    fence(`"><img title='${HOSTILE}' tab='${HOSTILE}'`, HOSTILE),
    fence("console", "$ cat", HOSTILE),
    "$\\href{javascript:alert(1)}{a}$",
  ),
  "docs/blocks.md": lines(
    "3. tight",
    "4. list",
    "",
    "- loose",
    "",
    "- list",
    "",
    "| | b |",
    "|---|--:|",
    "| 1 |",
    "| 1 | 2 | 3 |",
    "",
    "Second[^b], first[^a], again[^b]. <kbd>Esc</kbd>",
    "",
    "[^a]: Note A, citing[^c].",
    "[^b]: Note B.",
    "[^c]: Note C.",
    "",
    fence("@raw html", "<aside>kept</aside>"),
    fence("@raw latex", "\\dropped"),
    fence('js title="a.js" {2}', "one", "two"),
  ),
  "docs/maths.md": lines(
    "# Maths",
    "",
    fence("math", "\\newcommand{\\tin}{\\mathbb{T}} \\label{first}"),
    "So $\\tin^2 \\RR$, and $\\newcommand{\\tin}{t} \\tin$.",
    "",
    "But $\\nosuchcommand <b>$.",
  ),
});
const article = (path) => articleOf(site.read(path));

test("R30: links and images follow pretty URLs, in HTML too", () => {
  const links = valuesOf(article("guide/start/index.html"), "href|src");
  assert.deepEqual(links, ["../next/#top", "../../", "../pic.png", "../pic.png"]);
});

test("titles, names, code and addresses stay text", () => {
  const html = site.read("hostile/index.html");
  assert.deepEqual(html.match(/<img[^>]*>/g), [
    '<img src="../pic.svg" alt="&lt;img src=x onerror=&quot;alert(1)&quot;&gt;">',
  ]);
  assert.doesNotMatch(html, /href="\s*java|"onclick/);
  assertHas(textOf(html), `${HOSTILE} Built with docmend`);
});

test("the outline leaves out the title, and skipped levels take no room", () => {
  const outline = /<ul id="docmend-outline".*/.exec(site.read("guide/next/index.html"))[0];
  assert.deepEqual(valuesOf(outline, "href"), ["#top", "#deep", "#last", "#second-title"]);
  assert.deepEqual(valuesOf(outline, "class"), ["level-1"]);
  assert.doesNotMatch(site.read("index.html"), /docmend-outline/);
});

test("a page without a heading gets its title as one", () => {
  assert.match(article("blocks/index.html"), /^<article>\n<h1>Blocks<\/h1>/i);
  assert.equal(article("index.html").split("<h1").length, 2);
});

test("the description is the first words, cut between two", () => {
  const [, description] = /name="description" content="(.*)"/.exec(site.read("index.html"));
  assert.match(description, /^The first words\. And more\..* (And|more\.)…$/);
  assert.ok(description.length <= 160);
  assertHas(site.read("index.html"), `<meta property="og:description" content="${description}">`);
});

test("lists, ragged tables and raw HTML are set as on GitHub", () => {
  const html = article("blocks/index.html");
  assertHas(
    html,
    '<ol start="3">\n<li>tight</li>',
    "<li><p>loose</p>",
    '<tr><td></td><th class="right">b</th></tr>',
    '<tr><td>1</td><td class="right"></td></tr>\n<tr><td>1</td><td class="right">2</td></tr>',
    "<kbd>Esc</kbd>",
    "<aside>kept</aside>",
    '<div class="code-title">a.js</div>',
    "one\n<mark>two\n</mark>",
  );
  assert.doesNotMatch(html, /dropped/);
});

test("footnotes are numbered as they are cited, and lead back", () => {
  const html = article("blocks/index.html");
  assertHas(textOf(html), "Second1, first2, again1.");
  assert.deepEqual(textOf(html).match(/Note \w/g), ["Note B", "Note A", "Note C"]);
  const ids = valuesOf(html, "id");
  assert.equal(new Set(ids).size, 6);
  for (const link of valuesOf(html, "href")) assert.ok(ids.includes(link.slice(1)), link);
});

test("maths is typeset at build time, and only its pages load KaTeX's styles", () => {
  assert.equal(article("maths/index.html").split('<span class="katex">').length - 1, 3);
  assertHas(site.read("maths/index.html"), 'href="../assets/katex/katex.css"');
  assert.doesNotMatch(site.read("index.html"), /katex/);
  const fonts = site.read("assets/katex/katex.css").match(/fonts\/[^)]+/g);
  assert.deepEqual(
    fonts.map((font) => `assets/katex/${font}`).sort(),
    filesIn(site.folder).filter((file) => file.includes("/fonts/")),
  );
});

test("a formula that KaTeX refuses is a warning at its line, and shows its source", () => {
  const found = site.report.diagnostics.filter(({ rule }) => rule === "math");
  assert.deepEqual(
    found.map(({ file, line, severity }) => [file, line, severity]),
    [["docs/maths.md", 10, "warning"]],
  );
  assert.match(found[0].message, /Undefined control sequence: \\nosuchcommand/);
  assertHas(article("maths/index.html"), '<code class="math-source">\\nosuchcommand &lt;b&gt;</code>');
});

test("an API page's outline has its docstrings, without their module and with members below their class", () => {
  const outline = /<ul id="docmend-outline".*/.exec(site.read("api/index.html"))[0];
  assert.deepEqual(outline.split("</li>").map(textOf), [
    "Functions",
    "pack",
    "pack_all",
    "Classes",
    "Crate",
    "lid",
    "",
  ]);
  assert.deepEqual(valuesOf(outline, "class"), ["level-1", "level-1", "level-1", "level-2"]);
  assertHas(
    article("api/index.html"),
    '<p class="rubric">Examples</p>',
    '<span class="hl-keyword">def</span>',
  );
});

test("what an example prints keeps its colours", needs("python3"), async () => {
  const { build, read } = project({
    "docs/index.md": `# Colours\n\n${fence("@example", 'print("\\x1b[32m<ok>\\x1b[0m")')}`,
    "tin.py": '"""A tin."""\n',
  });
  assert.deepEqual((await build()).diagnostics, []);
  assertHas(read(".docmend/site/index.html"), '<samp><span style="color:var(--ansi-2)">&lt;ok&gt;</span>');
});
