import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { lines, needs, project } from "../support/project.js";

const python = needs("python3");
const plugin = join(import.meta.dirname, "notes/plugin.mjs");
const note = (sum) =>
  lines("Sums", "", "| >>> x = 20", "", "Later:", "", "| >>> print(x + 1); print(x)", ...sum);
const notebook = (files) =>
  project({
    "docmend.yml": JSON.stringify({ plugins: [plugin] }),
    "notebook.json": JSON.stringify({ title: "Sums", run: ["notes/run.note"] }),
    "README.md": "# Sums\n",
    ...files,
  });

test("a plugin's format and toolchain give a finding at its line, and a fix", python, async () => {
  const docs = notebook({ "notes/run.note": note(["| 22"]), "notes/other.note": note(["| 22"]) });
  const { diagnostics } = await docs.check();
  assert.deepEqual(
    diagnostics.map(({ file, line, column, severity }) => [file, line, column, severity]),
    [
      ["notes/other.note", 7, 3, "warning"],
      ["notes/run.note", 7, 3, "error"],
    ],
  );
  assert.equal((await docs.fix()).status, 0);
  for (const path of ["notes/run.note", "notes/other.note"])
    assert.equal(docs.read(path), note(["| 21", "| 20"]));
});

test("a toolchain's settings stand beneath those of docmend.yml", async () => {
  const docs = notebook({});
  await docs.build();
  assert.match(docs.read(".docmend/site/index.html"), /<title>Sums</);
  docs.write({ "docmend.yml": JSON.stringify({ sitename: "Ours", plugins: [plugin] }) });
  await docs.build();
  assert.match(docs.read(".docmend/site/index.html"), /<title>[^<]*Ours</);
});

const FAILURES = {
  'its format "bad"': `formats: [{ name: "bad", extensions: [".bad"], read: () => ({}) }]`,
  'read\\(\\) of its toolchain "bad"': `toolchains: [{ name: "bad", recognizes: () => true, read: () => ({ config: { values: { sitename: 1 } } }) }]`,
};

for (const [part, added] of Object.entries(FAILURES)) {
  test(`a wrong result of ${part.replaceAll("\\", "")} is one message that names the plugin`, async () => {
    const docs = project({
      "docmend.yml": "plugins: [./bad.mjs]\n",
      "bad.mjs": `export default () => ({ ${added} });\n`,
      "docs/page.bad": "text\n",
    });
    const { status, stderr } = await docs.docmend("check");
    assert.equal(status, 1);
    assert.match(stderr, new RegExp(`the plugin "./bad.mjs" failed in ${part}: .* must be`));
  });
}
