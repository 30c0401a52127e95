import assert from "node:assert/strict";
import { test } from "node:test";
import { readPage } from "#src/formats/markdown/page.js";
import { PLAIN_DIALECT } from "#src/model/config/dialects.js";
import { Collector } from "#src/text/diagnostics/collector.js";
import { MappedText } from "#src/text/mapped-text.js";
import { SourceFile } from "#src/text/source-file.js";
import { lines, places } from "../support/project.js";

async function read(...yaml) {
  const findings = new Collector();
  const file = new SourceFile("a.md", lines("---", ...yaml, "---", "# A").replaceAll("\n", "\r\n"));
  const { frontMatter } = await readPage(MappedText.of(file), {
    dialect: PLAIN_DIALECT,
    report: (found) => findings.report(found),
  });
  return { frontMatter, places: places(findings), message: findings.diagnostics[0]?.message };
}

test("front matter may be empty, be no mapping, or have another tool's tags", async () => {
  for (const [yaml, frontMatter] of [
    [[], {}],
    [["- a"], {}],
    [["title: !ENV Box", "order: 2"], { title: "Box", order: 2 }],
  ])
    assert.deepEqual(await read(...yaml), { frontMatter, places: [], message: undefined });
});

test("a fault in the front matter is reported at its place in the page", async () => {
  assert.deepEqual((await read("order: 1", "title: a: b")).places, ["a.md:3:8 front-matter"]);
  assert.deepEqual(await read("title: a", "order: 1", "title: b"), {
    frontMatter: {},
    places: ["a.md:4:1 front-matter"],
    message: 'in the front matter, the key "title" is given twice',
  });
});

test("front matter past a limit is a finding that names the limit, and no crash", async () => {
  assert.match((await read(`${"- ".repeat(20_000)}a`, "b: 1")).message, /nests deeper than the limit of 100/);
  assert.match((await read("a: &a 1", `b: [${"*a,".repeat(101)}]`)).message, /aliases than the limit of 100/);
});
