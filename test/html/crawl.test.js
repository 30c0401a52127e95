import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { configSchema } from "#src/model/config/schema.js";
import { writer } from "#src/writers/html/index.js";
import { largeProject, showcase } from "./showcase.js";
import { builtSite, crawl, filesIn, valuesOf } from "./site-files.js";

const unreached = (site, reached) =>
  filesIn(site.folder).filter((file) => file.endsWith(".html") && !reached.includes(file));

for (const prettyurls of [true, false]) {
  const html = `{ prettyurls: ${prettyurls} }`;

  test(`no link or anchor is broken with prettyurls: ${prettyurls}`, async () => {
    const site = await builtSite(showcase(html));
    assert.deepEqual(site.report.diagnostics, []);
    const { broken, reached } = crawl(site.folder, { folders: prettyurls });
    assert.deepEqual(broken, []);
    assert.deepEqual(unreached(site, reached), [
      "404.html",
      prettyurls ? "secret/index.html" : "secret.html",
    ]);
  });

  test(`every page of a large site is reached without JavaScript, with prettyurls: ${prettyurls}`, async () => {
    const site = await builtSite(largeProject(html));
    const { broken, reached } = crawl(site.folder, { folders: prettyurls });
    assert.deepEqual(broken, []);
    assert.deepEqual(unreached(site, reached), ["404.html"]);
    const contents = reached
      .filter((file) => file.startsWith("site-all-pages/"))
      .map(site.read)
      .join("");
    const listed = new Set(contents.match(/<li id="entry-\d+"><a/g));
    assert.equal(listed.size, Object.keys(largeProject()).length - 1);
  });
}

test("a page without maths needs at most 30 kB of gzipped CSS and JavaScript before search", async (t) => {
  const site = await builtSite(showcase());
  const html = site.read("index.html");
  const files = valuesOf(html, "href|src").filter((path) => /\.(css|js)$/.test(path));
  const inline = html.match(/<(script|style)>.*?<\/\1>/gs);
  const bytes = [...files.map(site.read), ...inline].reduce((sum, text) => sum + gzipSync(text).length, 0);
  t.diagnostic(`${bytes} bytes`);
  assert.deepEqual(files, ["assets/docmend.css", "assets/docmend.js"]);
  assert.ok(bytes <= 30_000, `${bytes} bytes`);
});

/** The size of the largest HTML file, of a site of empty pages in groups of `width`. */
async function largestPage(count, width) {
  const name = (at) => `page-${String(at).padStart(5, "0")}`;
  const tree = { type: "root", children: [] };
  const pages = Array.from({ length: count }, (_, at) => ({
    path: `${name(at)}.md`,
    title: name(at),
    tree,
    outline: [],
  }));
  const items = pages.map(({ path, title }) => ({ title, page: path, children: [] }));
  const groups = Array.from({ length: count / width }, (_, at) => ({
    title: name(at),
    children: items.slice(at * width, (at + 1) * width),
  }));
  const config = { ...configSchema.parse({}), sitename: "Tin", dialect: "github" };
  const remember = () => (_inputs, compute) => compute();
  let largest = 0;
  const emit = (path, content) => {
    if (path.endsWith(".html")) largest = Math.max(largest, content.length);
  };
  await writer.write(
    { config, pages, navigation: width === 1 ? items : groups, files: [] },
    { emit, remember },
  );
  return largest;
}

test("no page grows with the site, be it one flat folder or many", async () => {
  for (const width of [1, 20]) {
    const [small, large] = [await largestPage(500, width), await largestPage(10_000, width)];
    // Only the numbers in it get longer.
    assert.ok(large < small * 1.05 && large < 20_000, `${small} bytes became ${large}`);
  }
});
