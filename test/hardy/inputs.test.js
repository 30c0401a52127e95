import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parseMarkdown } from "#src/formats/markdown/parse.js";
import { parseFast } from "#src/formats/markdown/parser/fast/index.js";
import { parseWithRemark } from "#src/formats/markdown/parser/remark.js";
import { build } from "#src/index.js";
import { lines, places, project } from "../support/project.js";

const GITHUB = { dialect: "github" };
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const table = (rows) =>
  `| a | b | c |\n|---|--:|---|\n${times(rows, (at) => `| \`x\` | ${at} | some words |\n`).join("")}`;
const heap = (megabytes) => ({ env: { NODE_OPTIONS: `--max-old-space-size=${megabytes}` } });

test("a table of 40,000 rows builds in a heap of 512 MB", async () => {
  const docs = project({ "docs/index.md": `# Rows\n\n${table(40_000)}` }, heap(512));
  assert.equal((await docs.build()).status, 0);
  assert.equal(docs.read(".docmend/site/index.html").split("<tr>").length - 1, 40_001);
});

test("remark reads a long table in pieces, to the same tree", async () => {
  const text = `Above\n${table(900)}# Between\n\n${table(500)}`;
  const plain = (tree) => JSON.parse(JSON.stringify(tree));
  assert.deepEqual(plain(await parseWithRemark(text, GITHUB)), plain(await parseFast(text, GITHUB)));
  const docs = project({ "docs/index.md": `!!! note\n    For remark.\n\n${table(5000)}` }, heap(100));
  assert.equal((await docs.check()).status, 0);
});

test("a page whose tree would not fit in memory is refused by its limit", async () => {
  const report = await project({ "docs/index.md": table(150_000) }, heap(200)).check();
  assert.deepEqual(places(report), ["docs/index.md:1:1 limit"]);
  assert.match(report.diagnostics[0].message, /more than 1000000 lines and marks/);
});

test("so is a table whose short rows would be filled with millions of cells, by either parser", async () => {
  const text = `Above\n\n|${"a|".repeat(1000)}\n|${"-|".repeat(1000)}\n${"|b\n".repeat(1000)}`;
  for (const parse of [parseFast, parseWithRemark]) {
    const { message, offset } = (await parse(text, GITHUB)).data.refusal;
    assert.deepEqual([message.slice(0, 38), offset], ["this table has more than 1000000 cells", 7]);
  }
});

test("100 levels are read and 101 are refused, whatever the innermost holds", async () => {
  const nestings = [
    (levels) => times(levels, (at) => `${"  ".repeat(at)}- [**a**](b)`).join("\n"),
    (levels) => `${"1. ".repeat(levels)}a`,
    (levels) => `${"- ".repeat(levels)}***\`a\`***`,
    (levels) => ">".repeat(levels),
    (levels) => `${"> ".repeat(levels)}|a|\n${"> ".repeat(levels)}|-|`,
    (levels) => `> ${"*a ".repeat(levels)}${"b* ".repeat(levels)}`,
  ];
  for (const nested of nestings) {
    assert.equal((await parseMarkdown(nested(100), GITHUB)).data?.refusal, undefined, String(nested));
    assert.match((await parseMarkdown(nested(101), GITHUB)).data.refusal.message, /more than 100 levels/);
  }
});

const POINTER = lines(
  "version https://git-lfs.github.com/spec/v1",
  `oid sha256:${"4d".repeat(32)}`,
  "size 12345",
);

test("Git LFS pointers are one finding, are not copied, and stop a deploy", async () => {
  const docs = project({
    "docs/index.md": "# Home\n\n![A](a.png) ![B](../art/b.png)\n",
    "docs/a.png": POINTER,
    "art/b.png": POINTER,
    "docs/about-pointers.txt": `A pointer reads:\n${POINTER}`,
  });
  const report = await docs.build();
  assert.deepEqual(places(report), ["docs/a.png:1:1 lfs-pointer"]);
  const [{ help, related, severity }] = report.diagnostics;
  assert.match(help, /`lfs: true`/);
  assert.deepEqual([severity, related.map(({ file }) => file)], ["warning", ["art/b.png"]]);
  const isCopied = (name) => existsSync(join(docs.root, ".docmend/site", name));
  assert.deepEqual([isCopied("a.png"), isCopied("about-pointers.txt")], [false, true]);
  const published = await build({
    root: docs.root,
    publication: { kind: "unversioned", url: "https://docs.example/" },
  });
  assert.equal(published.report.diagnostics[0].severity, "error");
});

test("an invisible character in the configuration is named", async () => {
  const cases = {
    "sitename\u00a0: Box\n": "line 1 has a no-break space (U+00A0) at column 9",
    "sitename:\u00a0Box\n": "line 1 has a no-break space (U+00A0) at column 10",
    "html:\n\u00a0\u00a0lang: en\n": "line 2 has a no-break space (U+00A0) at column 1",
    "sitename: Box\nsource:\u00a0docs\n": "line 2 has a no-break space (U+00A0) at column 8",
    "dialect: git\u200bhub\n": "line 1 has a zero-width space (U+200B) at column 13",
  };
  for (const [text, named] of Object.entries(cases)) {
    const { status, stderr } = await project({ "docmend.yml": text, "README.md": "# Box\n" }).docmend(
      "check",
    );
    assert.deepEqual([status, stderr.includes(named)], [2, true], stderr);
  }
  assert.equal(
    (await project({ "docmend.yml": "sitename: A\u00a0box\n", "README.md": "# A\n" }).check()).status,
    0,
  );
});

test("so is one in the settings of another tool, which are not passed over in silence", async () => {
  const { diagnostics } = await project({
    "mkdocs.yml": "site_name:\u00a0Box\ndocs_dir: docs\n",
    "pyproject.toml": '[tool.pytest.ini_options]\naddopts\u00a0= "--doctest-modules"\n',
    "templates/pyproject.toml": "{% if pytest %}\n",
    "docs/index.md": "# Box\n",
  }).check();
  assert.deepEqual(
    diagnostics.map(({ file, message }) => [
      file,
      ...message.match(/not valid \w+|line \d has a no-break space/g),
    ]),
    [
      ["mkdocs.yml", "not valid YAML", "line 1 has a no-break space"],
      ["pyproject.toml", "not valid TOML", "line 2 has a no-break space"],
    ],
  );
});
