import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { lines, project } from "../support/project.js";

test("the cache follows content and configuration, holds no verdict, and is ignored when damaged", async () => {
  const page = lines(
    "# Two words",
    "",
    "```js",
    "require('node:fs').readFileSync('answer', 'utf8'); // => 'yes'",
    "```",
    "",
    "~~gone~~",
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
