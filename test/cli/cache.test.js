import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { build } from "#src/index.js";
import { lines, project } from "../support/project.js";

test("the cache follows content and configuration, holds no verdict, and is ignored when damaged", async () => {
  const page = lines(
    "# Two words",
    "",
    "```js",
    "require('node:fs').readFileSync('answer', 'utf8'); // => 'yes'",
    "```",
    "",
    "~~gone~~ <!DOCTYPE only-remark-reads-this>",
  );
  const docs = project({ "docs/index.md": page, answer: "yes" });
  const built = async (...args) => [
    (await docs.build(...args)).status,
    docs.read(".docmend/site/index.html"),
  ];
  const [, fresh] = await built("--no-cache");
  assert.ok(!existsSync(join(docs.root, ".docmend/cache")));
  assert.deepEqual(
    [await built(), await built()],
    [
      [0, fresh],
      [0, fresh],
    ],
  );

  const cached = docs.read(".docmend/cache/pages");
  for (const damaged of [cached.replace('"heading"', '"heeding"'), cached.slice(0, 60), ""]) {
    assert.notEqual(damaged, cached);
    docs.write({ ".docmend/cache/pages": damaged });
    assert.deepEqual(await built(), [0, fresh]);
  }
  docs.write({ answer: "no" });
  assert.deepEqual(await built(), [1, fresh]);
  docs.write({ "docmend.yml": "dialect: documenter\n" });
  assert.match((await built())[1], /~~gone~~/);
  docs.write({ "docs/index.md": "# Edited\n" });
  assert.match((await built())[1], /Edited/);
});

function contentsOf(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), "latin1")]));
}

test("after each kind of change, a rebuild gives the site and the findings of a build without a cache", async () => {
  const many = Array.from({ length: 140 }, (_, at) => [
    `docs/many/p${at}.md`,
    `# Page ${at}\n\nWord${at}.\n`,
  ]);
  const docs = project({
    ...Object.fromEntries(many),
    "docs/index.md": "# Home\n\n[Lid](b.md#lid), ![](a.png) and <a href='b.md'>b</a>.\n",
    "docs/b.md": "# B\n\n## Lid\n\nPlain *words*.\n\n- One\n- Two\n\n```html\n<script>let a</script>\n```\n",
    "docs/a.png": "",
  });
  const at = (path) => join(docs.root, path);
  const changes = {
    none: () => {},
    "a word": () => docs.write({ "docs/b.md": docs.read("docs/b.md").replace("Two", "Too") }),
    "a title": () => docs.write({ "docs/many/p5.md": "# Renamed\n" }),
    "a long text": () =>
      docs.write({ "docs/many/p7.md": `# Page 7\n\n${"long ".repeat(9000)}\n\n## More\n` }),
    "a page's address": () => renameSync(at("docs/b.md"), at("docs/c.md")),
    "a bad formula": () => docs.write({ "docs/many/p9.md": "# Page 9\n\n$\\nosuch{x}$\n" }),
    "nothing, with a finding of the writer's": () => {},
    "a setting": () => docs.write({ "docmend.yml": "html: { prettyurls: false }\n" }),
    "a logo": () => docs.write({ "docs/assets/logo.svg": "<svg/>" }),
    "an output's text": () => docs.write({ "site/c.html": docs.read("site/c.html").replace("Lid", "Lad") }),
    "a lost output": () => rmSync(at("site/assets/search/sections-0.js")),
    "a link in place of a folder": () => {
      renameSync(at("site/many"), at(".elsewhere"));
      symlinkSync(at(".elsewhere"), at("site/many"), "junction");
    },
  };
  await build({ root: docs.root, out: "site" });
  for (const [name, change] of Object.entries(changes)) {
    change();
    const rebuilt = await build({ root: docs.root, out: "site" });
    const fresh = await build({ root: docs.root, out: ".fresh", cache: false });
    assert.deepEqual(rebuilt.report, fresh.report, name);
    assert.deepEqual(contentsOf(rebuilt.out), contentsOf(fresh.out), name);
  }
});
