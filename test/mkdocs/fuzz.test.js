// Seeded random pages and settings, for MkDocs and for VitePress, which share their readers.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { analyze, reportOf } from "#src/commands/analyze.js";
import { asMarkdown } from "#src/languages/python/api/text/as-markdown.js";
import { readDocument } from "#src/project/documents.js";
import { Collector } from "#src/text/diagnostics/collector.js";
import { MappedText } from "#src/text/mapped-text.js";
import { SourceFile } from "#src/text/source-file.js";
import { builtSite } from "../html/site-files.js";
import { project } from "../support/project.js";
import { EXTENSIONS } from "./pages.js";

const seed = Number(process.env.FUZZ_SEED ?? 20261224);
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed, numRuns });
const textOf = (...lines) =>
  fc
    .array(
      fc.tuple(
        fc.constantFrom("", "", "", "  ", "    ", "        ", "\t", "> ", "- "),
        fc.constantFrom("", "", ...lines),
      ),
      { maxLength: 25, size: "max" },
    )
    .map((parts) => parts.map((part) => part[1].replace(/^/gm, part[0])).join("\n"));

const CODE = "word \\(a\\) `b|c` [d](e f.md)";
const COMMON = [
  ...Array(4).fill(`~~~~text\n${CODE}\n~~~~`),
  CODE,
  "```",
  "```text",
  "~~~",
  "## Head { #id }",
  "a | b",
  "- | -",
  "1.   item",
  "<div markdown>",
  "</div>",
  "<br>",
  "<!--",
  "-->",
  "[a][b] [^n]",
  "[^n]: c",
  "[b]: index.md",
  ": meaning",
  "[a](index.md){ .b c=d }",
  "> [!TIP] a",
  "---",
  "key: value",
];
const SITES = {
  MkDocs: {
    settings: {
      "mkdocs.yml": `site_name: Box\nplugins: [mkdocstrings]\n${EXTENSIONS}  - pymdownx.snippets\n`,
    },
    lines: [
      "!!! note",
      '??? tip "a *b*"',
      '=== "Tab"',
      "/// tab | a",
      "//// define",
      "///",
      "////",
      "type: tip",
      "::: box",
      '--8<-- "part.md"',
      '--8<-- "part.md:2:4"',
      "--8<--",
      "*[a]: b",
      "[TOC]",
      "==a ^^b== ++c++^^",
      "\\[",
      "\\]",
    ],
  },
  VitePress: {
    settings: { "docs/.vitepress/config.js": "export default {};\n" },
    lines: [
      "::: tip",
      ":::: details a {open}",
      "::: code-group",
      "::: v-pre",
      ":::",
      "::::",
      "<<< ../part.md{1}",
      "<!--@include: ../part.md{2,}-->",
      "[[toc]]",
      '<Chart @a="b">',
      "</Chart>",
      '<Badge text="a" />',
      "<script setup>",
      "</script>",
      "{{ a }}",
      "layout: home",
    ],
  },
};

for (const [name, { settings, lines }] of Object.entries(SITES)) {
  const [part, ...pages] = sample(textOf(...COMMON, ...lines), 120);
  const files = {
    ...settings,
    "part.md": part.replaceAll("part.md", "other.md"),
    "docs/index.md": "# Box\n",
    ...Object.fromEntries(
      pages.map((text, at) => [`docs/p${at}.md`, at % 2 ? text : text.replaceAll("\n", "\r\n")]),
    ),
  };
  const lineAt = ({ file, line }) => files[file].split(/\r?\n/)[line - 1];

  test(`${name}: any page is built in each format, and each finding is on a line of its file`, async () => {
    const { report } = await builtSite({
      ...files,
      "docmend.yml": "format: [html, markdown, latex]\nlatex: { platform: none }\n",
    });
    for (const found of report.diagnostics) assert.notEqual(lineAt(found), undefined, JSON.stringify(found));
  });

  test(`${name}: each line of a code block is as its file has it`, async () => {
    const opened = (
      await analyze({ root: project(files).root, env: process.env, cache: false, doctest: false })
    ).project;
    let checked = 0;
    for (const path of opened.files.pages) {
      const { blocks } = await readDocument(await opened.sources.read(path), opened, new Collector());
      for (const { content: text } of blocks)
        for (const { 0: shown, index } of text.text.matchAll(/word.*/g)) {
          const place = text.locate({ start: index, end: index + shown.length });
          assert.ok(
            lineAt(place).endsWith(shown),
            `${shown} at line ${place.line} of:\n${files[place.file]}`,
          );
          checked++;
        }
    }
    assert.ok(checked > 10);
  });
}

async function assertReadable(files) {
  const { root } = project({ "docs/index.md": "# Box\n", "docs/a/b.md": "# B\n", ...files });
  const { diagnostics } = reportOf(
    await analyze({ root, env: process.env, cache: false, doctest: false, offline: true }),
  );
  assert.deepEqual(
    diagnostics.filter(({ severity }) => severity === "error"),
    [],
    JSON.stringify(files),
  );
}

const valuesOf = (keys, texts) =>
  fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        null,
        true,
        false,
        0,
        "",
        "..",
        "/",
        "*",
        "(",
        "index.md",
        "a/",
        "a/b.md",
        "https://example.org",
        ...texts,
      ),
      fc.array(tie("any"), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...keys), tie("any"), { maxKeys: 4 }),
    ),
  })).any;

test("no value in mkdocs.yml is an error of docmend's", async () => {
  const any = valuesOf(
    ["page", "title", "path", "language", "favicon", "a/", "index.md", "__proto__"],
    ["...", "... | *.md", "en"],
  );
  const some = (fields) => fc.oneof(any, fc.record(fields, { requiredKeys: [] }), fc.record(fields));
  const settings = fc.record({
    ...Object.fromEntries(
      [
        "site_name",
        "site_author",
        "nav",
        "theme",
        "extra_css",
        "extra_javascript",
        "hooks",
        "exclude_docs",
        "INHERIT",
      ].map((key) => [key, any]),
    ),
    markdown_extensions: some({
      toc: some({ separator: any }),
      "pymdownx.snippets": some({ base_path: any, auto_append: any }),
    }),
    plugins: some({
      "literate-nav": some({ nav_file: any }),
      exclude: some({ glob: any, regex: any }),
      redirects: some({ redirect_maps: any }),
      mkdocstrings: some({ handlers: some({ python: some({ paths: any, options: any, import: any }) }) }),
    }),
  });
  for (const each of sample(settings, 80)) await assertReadable({ "mkdocs.yml": JSON.stringify(each) });
});

test("no value or code in VitePress's settings is an error of docmend's", async () => {
  const SCRIPTS = ["self", "loop()", "(a) => a + a", "[...self]", "a.b.c", "/(/", "self.title + 1"];
  const any = valuesOf(
    ["text", "link", "items", "base", "sidebar", "nav", "logo", "themeConfig", "root", "config", "a/:b*"],
    SCRIPTS.map((code) => `<${code}>`),
  );
  const settings = fc.record({
    ...Object.fromEntries(
      ["title", "lang", "head", "locales", "rewrites", "srcExclude", "markdown"].map((key) => [key, any]),
    ),
    themeConfig: fc.record({ sidebar: any, nav: any, logo: any }),
  });
  for (const each of sample(settings, 80))
    await assertReadable({
      "docs/.vitepress/config.js": `const loop = () => loop();\nconst self = ${JSON.stringify(each).replace(/"<(.*?)>"/g, "$1")};\nexport default self;\n`,
    });
});

test("a docstring in any style keeps the map to its file", () => {
  const texts = textOf(
    "Args:",
    "Returns:",
    "Note:",
    "Examples:",
    "Parameters",
    "----------",
    "a (int): word",
    "a : word",
    ":param a: word",
    ":type a:",
    ">>> word",
    "```",
    "word",
  );
  for (const text of sample(texts, 500)) {
    const converted = asMarkdown(MappedText.of(new SourceFile("a.py", text)), new Map(), {
      bases: [],
      shows: () => true,
    });
    for (const { index } of converted.text.matchAll(/(?<!`)word$/gm)) {
      const { start, end } = converted.fileRange({ start: index, end: index + "word".length });
      assert.equal(text.slice(start, end), "word", text);
    }
  }
});
