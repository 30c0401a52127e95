// Each generator's log, in the form in which the named version prints it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { lines } from "../support/project.js";
import { builderProject, findings } from "./support.js";

const check = async (plan, files) => findings(await builderProject(plan, files).check());
const PYTHON = { "box.py": 'def volume():\n    """Compute.\n\n    Args:\n        depth: None.\n    """\n' };

test("MkDocs 1.6", async () => {
  const log = lines(
    "WARNING -  Config value 'bogus': Unrecognised configuration name: bogus",
    "INFO    -  Cleaning site directory",
    "WARNING -  Doc file 'index.md' contains a link 'gone.md', but the target is not found among documentation files.",
    "WARNING -  griffe: box.py:5: Parameter 'depth' does not appear in the function signature",
    "WARNING -  mkdocs_autorefs: index.md: Could not find cross-reference target 'box.nope'",
  );
  const files = {
    ...PYTHON,
    "mkdocs.yml": "site_name: Box\nbogus: 1\n",
    "docs/index.md": "# Box\n\n[a](gone.md)\n[b][box.nope]\n",
  };
  const places = (all) => all.map((each) => each.replace(/: .*/, ""));
  const expected = ["box.py:5:9", "docs/index.md:3:5", "docs/index.md:4:5", "mkdocs.yml:2:1"];
  assert.deepEqual(
    places(await check({ log }, files)),
    expected.map((each) => `${each} warning`),
  );
  const strict = await check({ log: `${log}\nAborted with 4 warnings in strict mode!`, status: 1 }, files);
  assert.ok(places(strict).includes("docs/index.md:3:5 error"));
});

test("Zensical 0.1", async () => {
  const log = lines(
    "Build started",
    "griffe: box.py:5: No type or annotation for parameter 'depth'",
    "Warning: page does not exist",
    "   ╭─[ index.md:3:5 ]",
    "   │",
    " 3 │ [a](gone.md)",
    "   │     ───┬───",
    "   │        ╰───── page does not exist",
    "───╯",
    "1 issue found",
  );
  const files = {
    ...PYTHON,
    "zensical.toml": '[project]\nsite_name = "Box"\n',
    "docs/index.md": "# Box\n\n[a](gone.md)\n",
  };
  assert.deepEqual(await check({ log }, files), [
    "box.py:5:9 warning: No type or annotation for parameter 'depth'",
    "docs/index.md:3:5 warning: page does not exist: gone.md",
  ]);
});

test("Docusaurus 3.10", async () => {
  const log = lines(
    '[WARNING] Markdown link with URL `./gone.mdx` in source file "docs/a.mdx" (3:1) couldn\'t be resolved.',
    '[WARNING] Docusaurus found 1 unused Markdown directives in file "docs/a.mdx"',
    "- :::bogus (6:1)",
    "[WARNING] Docusaurus found broken links!",
    "- Broken link on source page path = /box/404.html:",
    "   -> linking to /box/blogs",
    "- Broken link on source page path = /box/docs/a:",
    "   -> linking to /box/blogs",
    "   -> linking to ./gone.mdx (resolved as: /box/docs/gone.mdx)",
    "   -> linking to /box/docs/nowhere",
    '[SUCCESS] Generated static files in "build".',
  );
  const files = {
    "site/docusaurus.config.js":
      "export default {\n  baseUrl: '/box/', presets: ['classic'],\n  items: [{ to: '/blogs' }],\n};\n",
    "site/docs/a.mdx": "# A\n\n[a](./gone.mdx)\n[b](/docs/nowhere)\n\n:::bogus\nText\n:::\n",
  };
  assert.deepEqual(await check({ log }, files), [
    "site/docs/a.mdx:3:1 warning: Markdown link with URL `./gone.mdx` couldn't be resolved.",
    "site/docs/a.mdx:4:5 warning: Docusaurus found a broken link to /docs/nowhere",
    "site/docs/a.mdx:6:1 warning: Docusaurus does not know the directive :::bogus",
    "site/docusaurus.config.js:3:18 warning: Docusaurus found a broken link to /blogs",
  ]);
});

test("Docusaurus 3.10, when pages do not compile", async () => {
  const image =
    'Markdown image with URL `./none.png` in source file "docs/b.mdx" (3:1) couldn\'t be resolved.';
  const log = lines(
    "[ERROR] Client bundle compiled with errors therefore further build is impossible.",
    '╰─▶   × Error: MDX compilation failed for file "@ROOT@/docs/a.mdx"',
    "        │ Cause: Unexpected end of file in expression",
    "        │ Details:",
    '        │   "column": 8,',
    '        │   "line": 3,',
    '╰─▶   × Error: MDX compilation failed for file "@ROOT@/docs/b.mdx"',
    `        │ Cause: ${image}`,
    `        │ Error: ${image}`,
  );
  const files = {
    "docusaurus.config.js": "export default { presets: ['classic'] };\n",
    "docs/a.mdx": "# A\n\nA {oops}\n",
    "docs/b.mdx": "# B\n\n![x](./none.png)\n",
  };
  assert.deepEqual((await check({ log, status: 1 }, files)).slice(1), [
    "docs/a.mdx:3:8 error: MDX compilation failed: Unexpected end of file in expression",
    "docs/b.mdx:3:1 error: Markdown image with URL `./none.png` couldn't be resolved.",
  ]);
});

test("Astro 7 with Starlight", async () => {
  const log = lines(
    '10:00:01 [WARN] [astro-expressive-code] Error while highlighting code block using language "nolang" in document "@ROOT@/src/content/docs/a.md".',
    '10:00:02 [WARN] [content] The collection "i18n" does not exist or is empty.',
    "10:00:02   ├─ /404.html10:00:02 [WARN] [content] Entry docs → 404 was not found.",
    "10:00:03 [WARN] [@astrojs/sitemap] The Sitemap integration requires the `site` astro.config option. Skipping.",
  );
  const files = {
    "astro.config.mjs":
      "import starlight from '@astrojs/starlight';\nexport default { integrations: [starlight({})] };\n",
    "src/content/docs/a.md": "---\ntitle: A\n---\n\n```nolang\nx\n```\n",
  };
  const [found, ...others] = await check({ log }, files);
  assert.match(found, /^src\/content\/docs\/a\.md:5:4 warning: .* in document "src\/content\/docs\/a\.md"/);
  assert.deepEqual(others, []);
  const failure = lines(
    "10:00:04 [ERROR] [vite] ✗ Build failed in 4.76s",
    "6:1: Expected a closing tag",
    "  Location:",
    "    @ROOT@/src/content/docs/a.md:6:1",
  );
  assert.equal(
    (await check({ log: failure, status: 1 }, files))[1],
    "src/content/docs/a.md:6:1 error: Expected a closing tag",
  );
});

test("VitePress 1.6", async () => {
  const log = lines(
    "(!) Found dead link ./gone in file index.md",
    "[vitepress] 1 dead link(s) found.",
    "[vite:vue] [plugin vite:vue] docs/index.md (9:11): Element is missing end tag.",
  );
  const files = {
    "docs/.vitepress/config.mjs": "export default {};\n",
    "docs/index.md": "# Box\n\n[gone](gone.md)\n",
  };
  assert.deepEqual(await check({ log, status: 1 }, files), [
    "docmend.yml:2:12 error: the builder's command failed with exit status 1",
    "docs/index.md:1:1 error: VitePress cannot compile this page: Element is missing end tag.",
    "docs/index.md:3:8 error: VitePress found a dead link to ./gone",
  ]);
});
