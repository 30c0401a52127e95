import assert from "node:assert/strict";
import { readFileSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { fence, lines, places, project, underTest } from "../support/project.js";
import { largeProject } from "./showcase.js";
import { articleOf, assertHas, builtSite, filesIn, valuesOf } from "./site-files.js";

const { build } = await import(pathToFileURL(join(underTest, "index.js")));

const PAGES = { "docs/index.md": "# Home\n", "docs/guide/start.md": "# Start\n" };

async function built(config, options, files = {}) {
  const { root } = project({ ...PAGES, "docmend.yml": `sitename: Tin\n${config}\n`, ...files });
  const { out } = await build({ root, doctest: false, ...options });
  return { out, read: (path) => readFileSync(join(out, path), "utf8") };
}

const published = (folder, kind) => ({
  publication: { url: `https://example.org/tin/${folder}/`, folder, kind },
});

test("a plain site names no other host, and has no sitemap, slots or KaTeX", async () => {
  const { out, read } = await built("");
  assert.doesNotMatch(
    read("guide/start/index.html"),
    /https?:|canonical|docmend-(versions|banner)|noindex|Edit/,
  );
  assert.deepEqual(
    filesIn(out).filter((file) => /sitemap|katex|all-pages/.test(file)),
    [],
  );
});

test("a published page has the canonical link, slots and script that a deploy relies on", async () => {
  const { read } = await built("", published("dev", "dev"));
  const html = read("guide/start/index.html");
  assertHas(
    html,
    '<link rel="canonical" href="https://example.org/tin/dev/guide/start/" data-docmend-auto>',
    '<meta property="og:url" content="https://example.org/tin/dev/guide/start/" data-docmend-auto>',
    '<script defer src="../../../docmend-versions.js" data-page="guide/start/"></script>',
    '<div id="docmend-banner"></div>\n<article>',
    '<div id="docmend-versions">dev</div>',
  );
  assert.doesNotMatch(html, /noindex/);
  assertHas(read("index.html"), 'src="../docmend-versions.js" data-page=""');
  assert.deepEqual(read("sitemap.xml").match(/https:[^<]+/g), [
    "https://example.org/tin/dev/",
    "https://example.org/tin/dev/guide/start/",
  ]);
  assertHas(
    read("404.html"),
    'href="/tin/dev/assets/docmend.css"',
    'href="/tin/dev/guide/start/"',
    "noindex",
  );
});

test("a preview is not indexed, and `version: none` leaves out the selector", async () => {
  const { out, read } = await built("version: none", published("previews/PR7", "preview"));
  assertHas(
    read("index.html"),
    '<meta name="robots" content="noindex">',
    '"../../docmend-versions.js"',
    "docmend-banner",
  );
  assert.doesNotMatch(read("index.html"), /id="docmend-versions"/);
  assert.ok(!filesIn(out).includes("sitemap.xml"));
});

test("an explicit canonical base wins, and no canonical link ends in index.html", async () => {
  const config = "html: { canonical: 'https://example.com/stable', prettyurls: false }";
  const { read } = await built(config, published("v1.0.0", "release"), { "docs/assets/preview.png": "" });
  assertHas(read("index.html"), '<link rel="canonical" href="https://example.com/stable/">');
  assertHas(
    read("guide/start.html"),
    '<meta property="og:url" content="https://example.com/stable/guide/start.html">',
    '<meta property="og:image" content="https://example.com/stable/assets/preview.png">',
  );
});

test("an unversioned site has no slots, and one at an unknown address no canonical link", async () => {
  const single = await built("", {
    publication: { url: "https://example.org/", folder: "", kind: "unversioned" },
  });
  assertHas(single.read("index.html"), 'href="https://example.org/" data-docmend-auto');
  assert.doesNotMatch(single.read("index.html"), /docmend-(versions|banner)/);
  const unknown = await built("", { publication: { url: "", folder: "dev", kind: "dev" } });
  assertHas(unknown.read("index.html"), "docmend-versions.js");
  assert.doesNotMatch(unknown.read("index.html"), /canonical/);
});

test("the edit link, version and neighbours stand outside the article", async () => {
  const repository = { url: "https://github.com/o/tin", commit: "a".repeat(40), defaultBranch: "main" };
  const html = (await built("version: v9", { repository })).read("guide/start/index.html");
  assert.match(html, /href="https:\/\/github.com\/o\/tin\/\w+\/main\/docs\/guide\/start.md">Edit on GitHub/);
  assertHas(html, '<a href="../../" rel="prev">Home</a>', ">v9<");
  assert.doesNotMatch(articleOf(html), /Edit|v9|Home/);
  const without = await built("html: { disable_git: true }", { repository });
  assert.doesNotMatch(without.read("index.html"), /github\.com/);
});

test("the same sources give the same bytes, from the cache or not", async () => {
  const { root, write } = project({ ...largeProject(), "docs/code.md": fence("js", "const old = 1;") });
  const bytesIn = async (out, cache) => {
    const result = await build({ root, doctest: false, out, cache });
    return filesIn(result.out).map((file) => [file, readFileSync(join(result.out, file), "latin1")]);
  };
  await bytesIn("first", true);
  write({
    "docs/code.md": `# New\n\n## Sections\n\n## Shift the rest\n\n${fence("python", "const old = 1;")}`,
  });
  assert.deepEqual(await bytesIn("cached", true), await bytesIn("cold", false));
});

test("a rebuild writes a file whose bytes changed but not its size, and leaves the others alone", async () => {
  const { root, write, read } = project({ ...PAGES, "docs/a.txt": "é1", "docs/index.md": "# Home\n\né1\n" });
  const { out } = await build({ root });
  const outputs = ["index.html", "a.txt", "guide/start/index.html"].map((file) => join(out, file));
  for (const path of outputs) utimesSync(path, 0, 0);
  write({ "docs/a.txt": "é2", "docs/index.md": "# Home\n\né2\n" });
  await build({ root });
  assert.deepEqual(
    outputs.map((path) => statSync(path).mtimeMs > 0),
    [true, true, false],
  );
  for (const file of ["index.html", "a.txt"]) assert.match(read(`.docmend/site/${file}`), /é2/);
});

test("a page named 404.md becomes the 404 page, with links that work at any address", async () => {
  const { read } = await built("", published("dev", "dev"), {
    "docs/404.md": "# Lost\n\n[Go](guide/start.md)\n",
  });
  assertHas(articleOf(read("404.html")), "Lost", '<a href="/tin/dev/guide/start/">Go</a>');
  assert.doesNotMatch(read("sitemap.xml"), /404/);
});

const custom = await builtSite({
  ...PAGES,
  "docmend.yml": lines(
    "html:",
    "  analytics: G-1",
    "  lang: de",
    "  assets:",
    "    - b.js",
    "    - ./my style.css",
    "    - https://example.org/font?family=A&b#.css",
    "    - tin.ico",
    "    - a.js",
    "    - c.js",
    "    - notes.txt",
    "    - ../outside.js",
  ),
  "outside.js": "",
  ...Object.fromEntries(
    [
      "a.js",
      "b.js",
      "my style.css",
      "tin.ico",
      "notes.txt",
      "404.html",
      "assets/docmend.css",
      "assets/logo.jpg",
      "assets/logo.webp",
    ].map((name) => [`docs/${name}`, `the user's ${name}`]),
  ),
});

test("assets are linked in order after ours, then analytics", () => {
  const head = custom.read("guide/start/index.html").split("<body>")[0];
  assert.deepEqual(valuesOf(head, "href|src"), [
    "../../assets/docmend.css",
    "../../assets/docmend.js",
    "../../b.js",
    "../../my%20style.css",
    "https://example.org/font?family=A&b#.css",
    "../../tin.ico",
    "../../a.js",
    "https://www.googletagmanager.com/gtag/js?id=G-1",
  ]);
  assertHas(head, '<html lang="de">');
});

test("an asset that is missing, of another kind or outside the pages is an error at its line", () => {
  assert.deepEqual(places(custom.report), [
    "docmend.yml:10:7 asset",
    "docmend.yml:11:7 asset",
    "docmend.yml:12:7 asset",
  ]);
  assert.ok(!filesIn(custom.folder).includes("outside.js"));
});

test("the user's files are copied and replace ours, and the first kind of logo is taken", () => {
  for (const name of ["notes.txt", "404.html", "assets/docmend.css"])
    assert.equal(custom.read(name), `the user's ${name}`);
  assertHas(custom.read("index.html"), '<img class="logo" src="assets/logo.webp"');
});
