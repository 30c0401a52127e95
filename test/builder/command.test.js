// Running the builder's command, and taking its output.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { lines, needs, project, temporaryFolder, writeFiles } from "../support/project.js";
import { builderProject, findings, page } from "./support.js";

const configured = (builder, files) => project({ "docmend.yml": JSON.stringify({ builder }), ...files });

test("a command that fails shows its last lines, and the earlier site stays", async () => {
  const box = builderProject({ site: { "index.html": page("first") } });
  assert.deepEqual(findings(await box.build()), []);
  const steps = Array.from({ length: 40 }, (_, at) => `step ${at}`);
  const stack = Array.from({ length: 30 }, () => "    at run (file:///generator.js:1:2)");
  box.write({
    ".plan.json": JSON.stringify({ status: 3, log: lines(...steps, "\x1b[31mNo theme\x1b[0m", ...stack) }),
  });
  const report = await box.build();
  assert.deepEqual(findings(report), [
    "docmend.yml:2:12 error: the builder's command failed with exit status 3",
  ]);
  assert.match(report.diagnostics[0].notes[0], /^Its last lines were:\nstep 21\n.*step 39\nNo theme$/s);
  assert.match(box.read(".docmend/site/index.html"), /first/);
});

test(
  "a command that hangs is ended, and one that is not installed says so",
  needs("sh", "sleep"),
  async () => {
    const [hung] = (
      await configured({ command: "echo serving; sleep 600", output: "out", timeout: 2 }).check()
    ).diagnostics;
    assert.equal(hung.message, "the builder's command did not finish within 2 seconds");
    assert.match(`${hung.notes} ${hung.help}`, /serving Raise `builder\.timeout`/);
    const [absent] = (await configured({ command: "no-such-generator", output: "out" }).check()).diagnostics;
    assert.match(absent.help, /Install the generator/);
  },
);

test("warnings in the usual forms stand at their place", async () => {
  const log = lines(
    "docs/a.md:3:5: warning: odd word",
    'WARN  "@ROOT@/docs/a.md:1:3": no layout for @ROOT@/docs/a.md',
    "docs/a.md(2): unused",
    "docs/a.md:1: note: merely a remark",
    "[WARNING] the theme is old",
    "Built 3 pages with 0 errors",
    "/usr/lib/theme.js:4: not ours",
  );
  const report = await builderProject({ log }, { "docs/a.md": "# A\ntext\nsome odd word\n" }).check();
  assert.deepEqual(findings(report), [
    "docmend.yml:2:12 warning: the theme is old",
    "docs/a.md:1:3 warning: no layout for docs/a.md",
    "docs/a.md:2:1 warning: unused",
    "docs/a.md:3:5 warning: odd word",
  ]);
});

test("without a command the output is taken as built, and its files are not read as sources", async () => {
  const box = configured(
    { output: "docs/out" },
    {
      "docs/index.md": "# Box\n",
      "docs/out/index.html": page("built"),
      "docs/out/.doctrees/cache": "",
      "docs/out/copy.md": "```js\n> 1 + 1\n3\n```\n",
    },
  );
  const report = await box.build();
  assert.deepEqual([findings(report), report.doctests.failed, report.unchecked], [[], 0, []]);
  assert.equal(box.read(".docmend/site/index.html"), page("built"));
  assert.ok(!existsSync(join(box.root, ".docmend/site/.doctrees")));
});

test("an output that is missing, is the project or lies outside it is refused", async () => {
  assert.match(
    findings(await configured({ output: "site" }).build())[0],
    /error: builder.output "site" is missing/,
  );
  for (const [output, fault] of [
    [".", /holds the whole project/],
    ["../elsewhere", /outside the repository/],
  ]) {
    const { status, stdout, stderr } = await configured({ output }).docmend("build");
    assert.equal(status, 2);
    assert.match(stdout + stderr, fault);
  }
});

test("a link out of the output is left out, and a Git LFS pointer is named", needs("ln"), async () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${"a".repeat(64)}\nsize 12\n`;
  const box = configured({ output: "out" }, { "out/index.html": page(""), "out/img/logo.png": pointer });
  const outside = temporaryFolder();
  writeFiles(outside, { "private.txt": "" });
  mkdirSync(join(box.root, "out/more"));
  symlinkSync(join(outside, "private.txt"), join(box.root, "out/more/private.txt"));
  const report = await box.build();
  assert.match(report.notes.join(), /more\/private\.txt was left out/);
  assert.match(findings(report).join(), /warning: img\/logo\.png is a Git LFS pointer/);
  assert.ok(!existsSync(join(box.root, ".docmend/site/more")));
});

test("--no-doctest does not start the command", async () => {
  const box = builderProject({});
  assert.match((await box.check("--no-doctest")).notes.join(), /No site was built/);
  assert.ok(!existsSync(join(box.root, "out")));
});
