import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertHas, builtSite } from "../html/site-files.js";
import { findingsOf, menuOf, redirectOf } from "../mkdocs/support.js";
import { launchBrowser, needsBrowser, serveFolder } from "../support/browser.js";
import { lines, needs, project, run } from "../support/project.js";

const site = await builtSite({
  "web/.vitepress/config.mts": `import { defineConfig, mergeConfig } from "vitepress";
import { extend } from "some-theme";
import deflist from "markdown-it-deflist";
import { guide } from "./guide.js";
import api from "./api.json";
process.exit(1);
export default mergeConfig({ title: process.env.TITLE ?? "Box" }, extend(defineConfig({
  srcDir: "src",
  srcExclude: ["**/draft.md"],
  rewrites: { "en/:rest*": ":rest*" },
  head: [["link", { rel: "icon", href: "/icon.svg" }]],
  markdown: { config(md) { md.use(deflist); } },
  themeConfig: {
    logo: "/icon.svg",
    nav: [{ text: "Reference", link: "/api/lid" }, { text: "Chat", link: "https://example.org/" }],
    sidebar: { "/guide/": guide("/guide/"), "/api/": [...api] },
  },
})));
`,
  "web/.vitepress/guide.ts":
    "export const guide = (base: string) => [{ text: 'Guide', base, items: ['a', 'b'].map((link) => ({ text: 'Step ' + link, link })) }];\n",
  "web/.vitepress/api.json":
    '[{ "text": "Lid", "link": "/api/lid" }, { "text": "Box", "link": "/api/box.md" }]',
  "web/src/en/index.md": "# Home\n\n[A](/guide/a#_1-start)\n\nTerm\n: Meaning\n",
  "web/src/en/guide/a.md": "# A\n\n## 1. Start\n",
  ...Object.fromEntries(
    ["guide/b", "api/lid", "api/box", "draft"].map((name) => [`web/src/en/${name}.md`, "# Page\n"]),
  ),
  "web/src/public/icon.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
});

test("the settings are worked out across files, and are not run", () => {
  assert.deepEqual(findingsOf(site.report), []);
  const front = site.read("en/index.html");
  assert.equal(menuOf(front), "(Guide(Step a, Step b), Reference(Lid, Box), Chat)");
  assertHas(
    front,
    "· Box</title>",
    "assets/favicon.svg",
    "assets/logo.svg",
    'href="guide/a/#_1-start"',
    "<dd>",
  );
  assert.deepEqual(
    ["icon.svg", "en/draft"].map((path) => existsSync(join(site.folder, path))),
    [true, false],
  );
  assert.deepEqual(["index.html", "guide/a.html"].map(site.read).map(redirectOf), [
    "./en/",
    "../en/guide/a/",
  ]);
});

test("a link from outside to VitePress's address arrives at its heading", needsBrowser, async () => {
  const [server, browser] = [await serveFolder(site.folder, { base: "/box/" }), await launchBrowser()];
  try {
    await browser.visit(`${server.url}guide/a.html#_1-start`, async (page) => {
      await page.waitForURL(`${server.url}en/guide/a/#_1-start`);
      assert.equal(await page.locator(":target").textContent(), "1. Start");
    });
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
});

test("what only running the settings could give gets one warning for each kind", async () => {
  const { report, read } = await builtSite({
    "docs/.vitepress/config.js": lines(
      'import { scan, move } from "some-plugin";',
      'import mine from "markdown-it-mine";',
      "export default {",
      "  themeConfig: { sidebar: scan() },",
      "  rewrites: move,",
      "  markdown: { config: (md) => md.use(mine) },",
      '  locales: { de: { label: "Deutsch" } },',
      "};",
    ),
    "docs/.vitepress/theme/index.js": "",
    "docs/index.md": "# Home\n",
    "docs/b.md": "# B\n",
    "docs/de/index.md": "# Home\n",
    "docs/[name].md": "# {{ name }}\n",
  });
  assert.deepEqual(findingsOf(report), [
    ...[4, 5, 6].map((line) => `docs/.vitepress/config.js:${line} warning unrendered`),
    "docs/.vitepress/theme/index.js:1 warning unrendered",
    "docs/[name].md:1 warning unrendered",
  ]);
  assert.match(report.diagnostics[2].message, /markdown-it-mine/);
  assert.equal(menuOf(read("index.html")), "(Home, B, Deutsch)");
});

test(
  "the menu has the pages that a step has written, and not those that docmend.yml excludes",
  needs("git"),
  async () => {
    const made = project({
      ".gitignore": "docs/api/\n",
      "docmend.yml": "exclude: [docs/old.md]\n",
      "docs/.vitepress/config.js": `export default { themeConfig: {
      nav: [{ text: "Start", link: "/" }],
      sidebar: [{ text: "Lid", link: "/api/lid" }, { text: "Old", link: "/old" }],
    } };`,
      ...Object.fromEntries(["index", "old", "api/lid"].map((name) => [`docs/${name}.md`, "# Page\n"])),
    });
    await run("git", ["init", "--quiet"], { cwd: made.root });
    assert.deepEqual(findingsOf(await made.build("--no-doctest")), []);
    assert.equal(menuOf(made.read(".docmend/site/index.html")), "(Start, Lid)");
  },
);
