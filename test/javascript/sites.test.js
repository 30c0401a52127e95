import assert from "node:assert/strict";
import { test } from "node:test";
import { fence, lines, project } from "../support/project.js";

/** Checks a project, and asserts that its findings are exactly on the lines that say "dead". */
async function checkDead(files) {
  const { diagnostics } = await project(files).check();
  const marked = Object.entries(files).flatMap(([path, text]) =>
    text.split("\n").flatMap((line, at) => (line.includes("dead") ? [`${path}:${at + 1}`] : [])),
  );
  const found = diagnostics.map(({ file, line }) => `${file}:${line}`);
  assert.deepEqual(found.sort(), marked.sort(), JSON.stringify(diagnostics, null, 1));
  return diagnostics;
}

const severities = (diagnostics) => [...new Set(diagnostics.map(({ severity }) => severity))];

test("MDX: code, comments and expressions hold no links, and Markdown within components does", async () => {
  const found = await checkDead({
    "docs/index.md": lines(
      "[a](./boil) [b](./boil.mdx#own) [c](./boil#other)",
      "",
      "[dead](./boil.mdx#none)",
    ),
    "docs/boil.mdx": lines(
      "import Tabs from '@theme/Tabs';",
      "export const text = `",
      "",
      "[no link](./a.md)`;",
      "",
      "## Steps {#own}",
      "## More {/* #other */}",
      "{/* [no link](./b.md) */}",
      "",
      "<!-- [no link](./c.md) -->",
      "",
      '<Tabs src="no-file" value={{ href: "x" }}>',
      "    [dead](./d.md)",
      "    <img src={require('./e.png')} />",
      '    <a href="./f.md">dead</a>',
      "</Tabs>",
    ),
    "docs/older.mdx": lines("1 <2 and {", "", "<img src={logo} />", "", "    [dead](./g.md)"),
  });
  assert.deepEqual(severities(found), ["warning"]);
});

test("MDX: an example within components is reported at its place, and fixed", async () => {
  const text = (result) =>
    lines(
      "<Tabs>",
      "  <Tab>",
      "    ```js title='a'",
      `    1 + 1; // => ${result}`,
      "    ```",
      "  </Tab>",
      "</Tabs>",
    );
  const site = project({ "docs/a.mdx": text(3) });
  const [{ line, column }] = (await site.check()).diagnostics;
  assert.deepEqual([line, column], [4, 5]);
  await site.fix();
  assert.equal(site.read("docs/a.mdx"), text(2));
});

const DOCUSAURUS = {
  "website/docs/01-start/02-first.md": lines("---", "id: begin", "---", "## Kettle"),
  "website/docs/01-start/index.md": "# Start\n",
  "website/docs/moved.mdx": lines(
    "---",
    "slug: /elsewhere",
    "---",
    "import Part from './_part.md';",
    "",
    "<Part />",
  ),
  "website/docs/_part.md": lines("## Shared", "[relative to its importer](./intro)"),
  "website/i18n/de/docusaurus-plugin-content-docs/current/intro.md": "[not translated](./moved.mdx)\n",
  "website/src/pages/team.tsx": "",
  "website/static/img/logo.png": "",
};

test("Docusaurus: links are followed as files and as addresses", async () => {
  const found = await checkDead({
    ...DOCUSAURUS,
    "website/docusaurus.config.ts": lines(
      "const docs = { routeBasePath: 'guide' };",
      "const config: Config = { baseUrl: '/box/', presets: [['classic', { docs } satisfies Options]] };",
      "export default config;",
    ),
    "website/docs/intro.md": lines(
      "[a](./start/begin#kettle) [b](/guide/start/) [c](/box/guide/elsewhere#shared) [d](/team) [e](/blog/x)",
      "[f](/01-start/02-first.md) [g](@site/docs/moved.mdx) ![h](/img/logo.png) [i](/guide/category/x)",
      "[dead](/guide/start/first)",
      "[dead](./nowhere.md)",
      "![dead](/img/none.png)",
    ),
  });
  assert.deepEqual(severities(found), ["error"]);
});

test("Docusaurus: where a plugin may make pages, an unknown address is no finding", async () => {
  const found = await checkDead({
    ...DOCUSAURUS,
    "website/docusaurus.config.js":
      "module.exports = async () => ({ plugins: ['docusaurus-plugin-typedoc'] });",
    "website/docs/intro.md": lines("[a](/docs/api/Box) [b](./api/Box.md)", "[dead](/docs/start/begin#pot)"),
  });
  assert.deepEqual(severities(found), ["warning"]);
});

test("Starlight: addresses follow slugs, the base and the default language", async () => {
  await checkDead({
    "site/astro.config.mjs": lines(
      "import starlight from '@astrojs/starlight';",
      "export default defineConfig({ base: '/box', redirects: { '/old': '/box/' },",
      "  integrations: [starlight({ locales: { root: {}, de: {} } })] });",
    ),
    "site/public/logo.svg": "",
    "site/src/pages/api/[name].astro": "",
    "site/src/content/docs/Guides/First Steps.md": lines("## Lid", "[a](../../) [b](#_top)"),
    "site/src/content/docs/index.mdx": lines(
      "[a](/box/guides/first-steps/#lid) [b](/box/de/guides/first-steps/) [c](guides/first-steps/)",
      "[d](/box/old) [e](/box/api/pour) ![f](/box/logo.svg) ![g](~/assets/a.png) [h](/another-site/)",
      "[dead](/box/guides/second/)",
      '<LinkCard title="dead" href="/box/guides/first-steps/#spout" />',
    ),
  });
});

test("the README of each package of a workspace is read", async () => {
  const readme = (word) => fence("js", `1 + 1; // => 3 (${word})`);
  await checkDead({
    "package.json": '{ "workspaces": ["./apps/*"] }',
    "pnpm-workspace.yaml": "packages: ['packages/**', '!packages/old']",
    ...Object.fromEntries(
      Object.entries({
        "apps/a": "dead",
        "packages/b/c": "dead",
        "packages/old": "unread",
        other: "unread",
      }).flatMap(([folder, word]) => [
        [`${folder}/package.json`, "{}"],
        [`${folder}/README.md`, readme(word)],
      ]),
    ),
  });
});
