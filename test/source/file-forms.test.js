import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { lines, needs, places, project, temporaryFolder } from "../support/project.js";

const python = needs("python3");
const posix = process.platform === "win32" ? { skip: "needs POSIX modes and links" } : python;
const page = (output, opening = "```pycon") =>
  lines("# Café", "", opening, ">>> print('é', 'b', sep=chr(10))", ...output, opening.slice(0, 3));
const STALE = ["old"];
const FRESH = ["é", "b"];

const pythonModule = (out) => lines("# Café", "", '"""', ">>> print('é', 'b', sep=chr(10))", ...out, '"""');
const script = (out, exported = "export const both: string") =>
  lines(
    "// Café",
    "/**",
    " * @example",
    " * > console.log(both)",
    ...out.map((line) => ` * ${line}`),
    " */",
    `${exported} = "é\\nb";`,
  );
const wide = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

const FORMS = {
  "docs/mark.md": (out) => Buffer.from(`\uFEFF${page(out)}`),
  "docs/little.md": (out) => Buffer.from(`\uFEFF${page(out).replaceAll("\n", "\r\n")}`, "utf16le"),
  "docs/big.md": (out) => Buffer.from(`\uFEFF${page(out)}`, "utf16le").swap16(),
  "docs/unmarked.md": (out) => Buffer.from(page(out), "utf16le"),
  "docs/crlf.md": (out) => page(out).replaceAll("\n", "\r\n"),
  "docs/cr.md": (out) => page(out).replaceAll("\n", "\r"),
  "docs/mixed.md": (out) => page(out).replace("\n", "\r\n"),
  "docs/no-newline.md": (out) => page(out).trimEnd(),
  "docs/UPPER.MD": (out) => page(out, "```PYCON"),
  "docs/long.markdown": (out) => page(out, "~~~ pycon"),
  "docs/a folder/résumé 1.md": (out) => page(out),
  "latin.py": (out) =>
    Buffer.from(
      lines("# -*- coding: latin-1 -*-", "# Café", '"""', ">>> print('é', 'b', sep=chr(10))", ...out, '"""'),
      "latin1",
    ),
  "marked.py": (out) => `\uFEFF${pythonModule(out)}`,
  "wide.py": (out) => wide(pythonModule(out)),
  "unmarked.py": (out) => Buffer.from(pythonModule(out), "utf16le"),
  "two words.py": pythonModule,
  "UPPER.PY": pythonModule,
  "src/UPPER.TS": script,
  "src/wide.ts": (out) => wide(script(out)),
  "src/wide.mjs": (out) => wide(script(out, "export const both")),
  "src/wide.cjs": (out) => wide(script(out, "exports.both")),
};
const inForm = (out, names = Object.keys(FORMS)) =>
  Object.fromEntries(names.map((name) => [name, Buffer.from(FORMS[name](out))]));

test("every form of a file gives the same finding, and is written back in that form", python, async () => {
  const docs = project({
    ...inForm(STALE),
    "docmend.yml": Buffer.from("\uFEFFdoctest:\r\n  timeout: 60", "utf16le"),
  });
  assert.deepEqual(
    places(await docs.check()),
    Object.keys(FORMS)
      .sort()
      .map((name) => `${name}:4:${name.startsWith("src/") ? 4 : 1} doctest`),
  );
  assert.equal((await docs.fix()).status, 0);
  for (const [name, bytes] of Object.entries(inForm(FRESH))) assert.deepEqual(docs.bytes(name), bytes, name);
});

test("YAML with CR alone at its line ends is read whole, as settings and as front matter", async () => {
  const docs = project({
    "docmend.yml": "# Settings\rsitename: Box\rwarnonly: [link]\r",
    "docs/index.md": "---\r# About\rdescription: Holds things\r---\r# Home\r\r[gone](gone.md)\r",
  });
  assert.equal((await docs.build()).status, 0);
  assert.match(docs.read(".docmend/site/index.html"), /<title>Home · Box<.*content="Holds things"/s);
});

test("a tsconfig.json with a byte-order mark keeps its paths", async () => {
  const docs = project({
    "tsconfig.json": '\uFEFF{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
    "lib/side.ts": "export const side = 3;\n",
    "README.md": lines("```ts", 'import { side } from "@/side";', "side; // => 3", "```"),
  });
  assert.deepEqual((await docs.check()).doctests, { passed: 1, failed: 0, skipped: 0 });
});

test(
  "the patch of fix --diff changes nothing itself, and git applies it to the same result",
  needs("python3", "git"),
  async () => {
    const patchable = Object.keys(FORMS).filter(
      (name) => !/little|big|unmarked|cr\.md|latin|wide/.test(name),
    );
    const docs = project(inForm(STALE));
    const { stdout, stderr } = await docs.docmend("fix", "--diff");
    assert.match(stderr, /docs\/little.md was not fixed: a patch cannot carry its encoding/);
    for (const [name, bytes] of Object.entries(inForm(STALE)))
      assert.deepEqual(docs.bytes(name), bytes, name);
    assert.equal(
      spawnSync("git", ["-c", "core.autocrlf=false", "apply"], { cwd: docs.root, input: stdout }).status,
      0,
    );
    for (const [name, bytes] of Object.entries(inForm(FRESH, patchable)))
      assert.deepEqual(docs.bytes(name), bytes, name);
  },
);

test("a character that the declared encoding lacks is written as an escape", python, async () => {
  const source = (out) => lines("# coding: cp1252", '"""', ">>> print(chr(0x3b1))", out, '"""');
  const docs = project({ "a.py": source("old") });
  assert.equal((await docs.fix()).status, 0);
  assert.equal(docs.read("a.py"), source("\\u03b1"));
});

test("invalid bytes are reported with their line and likely cause, and the file is not rewritten", async () => {
  const files = {
    "docs/latin.md": Buffer.from(page(STALE), "latin1"),
    "docs/cut.md": Buffer.from(`\uFEFF${page(STALE)}`, "utf16le").subarray(0, -1),
    "ascii.py": Buffer.from(lines("# coding: ascii", '"""', ">>> 1", "é", '"""'), "latin1"),
  };
  const docs = project(files);
  const report = await docs.fix();
  assert.deepEqual(places(report), [
    "ascii.py:4:1 encoding",
    "docs/cut.md:6:4 encoding",
    "docs/latin.md:1:6 encoding",
  ]);
  assert.match(report.diagnostics[2].message, /0xE9 is not valid UTF-8.*Windows-1252/);
  for (const [name, bytes] of Object.entries(files)) assert.deepEqual(docs.bytes(name), bytes);
});

test("a fix keeps the file's mode, goes through a link, and leaves no temporary file", posix, async () => {
  const docs = project({ "notes/real.md": page(STALE), "docs/index.md": "# Home\n" });
  chmodSync(join(docs.root, "notes/real.md"), 0o751);
  symlinkSync("../notes/real.md", join(docs.root, "docs/link.md"));
  assert.equal((await docs.fix()).status, 0);
  assert.equal(docs.read("notes/real.md"), page(FRESH));
  assert.equal(statSync(join(docs.root, "notes/real.md")).mode & 0o777, 0o751);
  assert.ok(lstatSync(join(docs.root, "docs/link.md")).isSymbolicLink());
  assert.deepEqual(readdirSync(join(docs.root, "notes")), ["real.md"]);
});

test("a file that changed after it was read is not replaced", python, async () => {
  const text = lines(
    "```pycon",
    ">>> print('edited', file=open('README.md', 'a'), flush=True); 1",
    "0",
    "```",
  );
  const docs = project({ "README.md": text });
  const report = await docs.fix();
  assert.equal(report.status, 1);
  assert.match(report.notes.join(), /README.md was not fixed: it changed after it was read/);
  assert.ok(docs.read("README.md").startsWith(`${text}edited`));
});

test(
  "a broken link, a link out of the repository and a huge file are each one clear error",
  posix,
  async () => {
    const outside = join(temporaryFolder(), "secret.md");
    writeFileSync(outside, "# Secret\n");
    const docs = project({
      "docs/index.md": "# Home\n",
      "docs/huge.md": Buffer.alloc(16 * 2 ** 20 + 1, "a"),
    });
    symlinkSync(outside, join(docs.root, "docs/out.md"));
    symlinkSync("nowhere.md", join(docs.root, "docs/broken.md"));
    symlinkSync(".", join(docs.root, "docs/loop"));
    assert.deepEqual(places(await docs.check()), [
      "docs/broken.md:1:1 unreadable",
      "docs/huge.md:1:1 limit",
      "docs/out.md:1:1 unreadable",
    ]);
  },
);
