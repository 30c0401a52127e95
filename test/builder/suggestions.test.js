// Which command docmend suggests for a generator, in its notice and in what `init` writes.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parse } from "yaml";
import { generatorsOf } from "#src/commands/builder/generators.js";
import { openProject } from "#src/commands/open-project.js";
import { Collector } from "#src/text/diagnostics/collector.js";
import { fence, project } from "../support/project.js";

const SPHINX = { "docs/conf.py": "project = 'Box'\n", "docs/index.rst": "Box\n===\n" };
const DOCUSAURUS = {
  "web/docusaurus.config.ts": "export default { presets: ['classic'] };\n",
  "web/package.json": "{}",
};
const STARLIGHT = {
  "astro.config.mjs":
    "import starlight from '@astrojs/starlight';\nexport default { integrations: [starlight({})] };\n",
  "src/content/docs/index.md": "---\ntitle: Box\n---\n",
};
const VITEPRESS = { "docs/.vitepress/config.ts": "export default {};\n", "docs/index.md": "# Box\n" };
const BASE = '--base "$DOCMEND_BASE_PATH"';
const scripts = (all) => JSON.stringify({ scripts: all });

test("the command and the output follow the project's own settings", async () => {
  const cases = [
    [SPHINX, "sphinx-build -E -b html docs docs/_build/html", "docs/_build/html"],
    [
      {
        "doc/source/conf.py": "project = 'Box'\n",
        "doc/source/index.rst": "",
        "tox.ini": "sphinx-build -b dirhtml",
      },
      "sphinx-build -E -b dirhtml doc/source doc/build/html",
      "doc/build/html",
    ],
    [DOCUSAURUS, "cd web && npx --no docusaurus build --config docmend.docusaurus.config.js", "web/build"],
    [
      { ...DOCUSAURUS, ".yarnrc.yml": "" },
      "cd web && yarn run docusaurus build --config docmend.docusaurus.config.js",
      "web/build",
    ],
    [STARLIGHT, `npx --no astro build ${BASE}`, "dist"],
    [
      { ...STARLIGHT, "package.json": scripts({ prebuild: "typedoc", build: "astro build" }) },
      `npm run build -- ${BASE}`,
      "dist",
    ],
    [VITEPRESS, `npx --no vitepress build docs ${BASE}`, "docs/.vitepress/dist"],
    [
      { ...VITEPRESS, "docs/package.json": "{}" },
      `cd docs && npx --no vitepress build ${BASE}`,
      "docs/.vitepress/dist",
    ],
    [
      {
        ...VITEPRESS,
        "package.json": scripts({ site: "vitepress build docs", docs: "typedoc && pnpm site" }),
      },
      `npm run docs -- ${BASE}`,
      "docs/.vitepress/dist",
    ],
    [
      { "en/mkdocs.yml": "site_name: Box\nsite_dir: out\n", "en/docs/index.md": "" },
      "mkdocs build --clean -f en/mkdocs.yml",
      "en/out",
    ],
    [
      { "mkdocs.yml": "site_name: Box\n", "docs/index.md": "", "requirements.txt": "zensical\n" },
      "zensical build --clean",
      "site",
    ],
    [{ "zensical.toml": "[project]\n", "docs/index.md": "" }, "zensical build --clean", "site"],
  ];
  for (const [files, ...expected] of cases) {
    const [{ command, output }] = generatorsOf(
      await openProject({ root: project(files).root }, new Collector()),
    );
    assert.deepEqual([command, output], expected);
  }
});

test("without a builder, the run says first which lines to add, and still judges the examples", async () => {
  const example = { "README.md": fence("js", "> 1 + 1", "3") };
  for (const [title, files] of Object.entries({
    Sphinx: SPHINX,
    Docusaurus: DOCUSAURUS,
    Starlight: STARLIGHT,
  })) {
    const { stdout } = await project({ ...files, ...example }).docmend("check");
    assert.match(
      stdout,
      new RegExp(`^note: docmend cannot build this ${title} site faithfully.*\n +builder:\n +command: `),
    );
    assert.match(stdout, /1 failed/);
  }
});

test("init writes the builder, and installs a generator that no list of the project names", async () => {
  const init = async (files) => {
    const box = project(files);
    await box.docmend("init");
    const [name] = readdirSync(join(box.root, ".github/workflows"));
    const [{ steps }] = Object.values(parse(box.read(`.github/workflows/${name}`)).jobs);
    return { ...parse(box.read("docmend.yml")).builder, runs: steps.flatMap(({ run }) => run ?? []) };
  };
  assert.deepEqual(await init(SPHINX), {
    command: "sphinx-build -E -b html docs docs/_build/html",
    output: "docs/_build/html",
    runs: ["python -m pip install sphinx"],
  });
  assert.deepEqual((await init({ ...SPHINX, "docs/requirements.txt": "Sphinx>=8\n" })).runs, [
    "python -m pip install -r docs/requirements.txt",
  ]);
  assert.deepEqual((await init({ ...DOCUSAURUS, "web/package-lock.json": "{}" })).runs, ["npm ci"]);
});

test("the configuration for Docusaurus sets the address, and lasts only for the build", async () => {
  const load =
    "import('./docmend.docusaurus.config.js').then((it) => it.default()).then((it) => console.log('warning:', JSON.stringify(it)))";
  const builder = { command: `node -e "${load}"`, output: "out" };
  const kinds = {
    commonjs: "module.exports = { title: 'Box' };",
    module: "export default async () => ({ title: 'Box' });",
  };
  for (const [type, settings] of Object.entries(kinds)) {
    const box = project({
      "docmend.yml": JSON.stringify({ builder, html: { canonical: "https://example.org/box/" } }),
      "package.json": JSON.stringify({ type }),
      "docusaurus.config.js": settings,
      "out/index.html": "",
    });
    const [{ message }] = (await box.check()).diagnostics;
    assert.deepEqual(JSON.parse(message), { title: "Box", url: "https://example.org", baseUrl: "/box/" });
    assert.ok(!readdirSync(box.root).includes("docmend.docusaurus.config.js"));
  }
});
