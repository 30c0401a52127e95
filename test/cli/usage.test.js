import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { RULES } from "#src/model/rules/index.js";
import {
  lines,
  needs,
  places,
  project,
  repository,
  run,
  temporaryFolder,
  underTest,
} from "../support/project.js";

const posix = process.platform === "win32" ? { skip: "needs symbolic links" } : {};
const STALE = lines("# Box", "", "```js", "['small', 'red'].join(' ');", "// => 'small blue'", "```");

test("the terminal shows the user's lines, the changed word, the next step and the counts", async () => {
  const { status, stdout } = await project({ "README.md": STALE }).docmend("check");
  assert.equal(status, 1);
  assert.equal(
    stdout,
    lines(
      "README.md:4:1: error[doctest]: ['small', 'red'].join(' ') returned 'small red', but the docs say 'small blue'",
      "  4 | / ['small', 'red'].join(' ');",
      "  5 | \\ // => 'small blue'",
      "  expected:",
      "  - 'small blue'",
      "           ^^^^",
      "  actual:",
      "  + 'small red'",
      "           ^^^",
      "  help: If the new output is right, run `docmend fix` to write it.",
      "",
      "1 example judged: 0 passed, 1 failed. 1 error, 0 warnings; 1 fixable with `docmend fix`.",
    ),
  );
});

test("the JSON report has the published shape, and check leaves the project as it was", async () => {
  const docs = project({ "README.md": STALE });
  const { version, doctests, diagnostics } = await docs.check();
  const { rule, severity, file, line, column, endLine, endColumn, fix } = diagnostics[0];
  assert.deepEqual([version, doctests], [1, { passed: 0, failed: 1, skipped: 0 }]);
  assert.deepEqual(
    [rule, severity, file, line, column, endLine, endColumn],
    ["doctest", "error", "README.md", 4, 1, 5, 19],
  );
  assert.deepEqual(fix, { line: 5, endLine: 5, text: "// => 'small red'\n" });
  assert.deepEqual([readdirSync(docs.root), docs.read("README.md")], [["README.md"], STALE]);
});

test("colour follows FORCE_COLOR and NO_COLOR, and an example's control codes never reach the terminal", async () => {
  const files = {
    "README.md": lines("```js", "console.log('\\x1b]0;title\\x07');", "// output", "old", "```"),
  };
  assert.ok(
    (await project(files, { env: { FORCE_COLOR: "1", NO_COLOR: "" } }).docmend("check")).stdout.includes(
      "\x1b[31m",
    ),
  );
  const { stdout } = await project(files, { env: { FORCE_COLOR: "1", NO_COLOR: "1" } }).docmend("check");
  assert.ok(stdout.includes("␛]0;title␇") && !stdout.includes("\x1b"));
});

test("a run that finds no doctest says so", async () => {
  const { status, stdout } = await project({ "README.md": "# Box\n" }).docmend("check");
  assert.equal(status, 0);
  assert.match(stdout, /No doctests were found/);
});

test("bad usage gives status 2, the cause and the remedy, and no stack trace", async () => {
  const docs = project({ "README.md": "# Box\n", "notes.txt": "" });
  const faults = [
    [["chek"], /unknown command "chek"\nhelp: The closest is "check"/],
    [["check", "--formt", "json"], /no option --formt\nhelp: The closest is "--format"/],
    [["check", "--format", "xml"], /--format must be one of text, json/],
    [["check", "--jobs", "0"], /--jobs must be a positive whole number/],
    [["check", "--shard", "5/4"], /--shard must be I\/N/],
    [["check", "--root"], /--root needs a value/],
    [["check", "--root", "absent"], /cannot open the root .*absent: no such file/],
    [["check", "--config", "absent.yml"], /absent.yml does not exist/],
    [["check", "absent.md"], /absent.md does not exist/],
    [["check", "notes.txt"], /not a kind of file that docmend reads/],
    [["check", "--diff"], /check has no option --diff/],
    [["explain", "doctets"], /The closest is "doctest"/],
  ];
  for (const [args, message] of faults) {
    const { status, stdout, stderr } = await docs.docmend(...args);
    assert.deepEqual([status, stdout], [2, ""], args.join(" "));
    assert.match(stderr, message);
    assert.match(stderr, /^error: .*\nhelp: .*\n$/);
  }
});

test("--help, --version and explain answer on standard output", async () => {
  const docs = project();
  const { version } = JSON.parse(readFileSync(join(repository, "package.json"), "utf8"));
  assert.equal((await docs.docmend("--version")).stdout, `docmend ${version}\n`);
  assert.match((await docs.docmend("--help")).stdout, /Usage: docmend COMMAND/);
  assert.match((await docs.docmend("fix", "-h")).stdout, /--accept-errors/);
  assert.match((await docs.docmend("explain", "doctest")).stdout, /docmend fix/);
});

test("every rule that the source reports has an explanation", () => {
  const source = join(repository, "src");
  const texts = readdirSync(source, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => readFileSync(join(source, name), "utf8"));
  const reported = new Set(
    texts.flatMap((text) => Array.from(text.matchAll(/\brule: "([a-z][\w-]+)"/g), (match) => match[1])),
  );
  assert.ok(reported.size > 10);
  assert.deepEqual(
    [...reported].filter((rule) => !RULES.some(({ name }) => name === rule)),
    [],
  );
});

test(
  "paths are relative to the repository, and ignored, borrowed and nested code is not run",
  needs("git"),
  async () => {
    const stale = lines("/**", " * @example", " * 1 // => 2", " */", "export const a = 1;");
    const others = ["ignored", "node_modules/x", "test", "nested"].map((folder) => [
      `pkg/${folder}/a.mjs`,
      stale,
    ]);
    const docs = project({
      ".gitignore": "ignored/\n",
      "pkg/src/a.mjs": stale,
      "pkg/nested/docmend.yml": "",
      ...Object.fromEntries(others),
    });
    await run("git", ["init", "-q"], { cwd: docs.root });
    assert.deepEqual(places(await docs.check("--root", "pkg")), ["pkg/src/a.mjs:3:4 doctest"]);
    assert.deepEqual(places(await docs.check("--root", "pkg", "test/a.mjs")), ["pkg/test/a.mjs:3:4 doctest"]);
  },
);

test("build refuses a folder that it did not write, and later removes only its own stale files", async () => {
  const docs = project({
    "docs/index.md": "# Home\n",
    "docs/old.md": "# Old\n",
    "precious/keep.txt": "mine",
  });
  for (const out of ["precious", ".", "docs/site", "docs/index.md"])
    assert.equal((await docs.docmend("build", "--out", out)).status, 2, out);
  assert.deepEqual(readdirSync(join(docs.root, "precious")), ["keep.txt"]);

  await docs.build("--out", "site");
  docs.write({ "site/CNAME": "mine", "docmend.yml": "exclude: [docs/old.md]\n" });
  await docs.build("--out", "site");
  assert.deepEqual(
    ["old", "CNAME", "index.html"].map((name) => existsSync(join(docs.root, "site", name))),
    [false, true, true],
  );
});

test(
  "links and a forged record in the output folder lead to no write or removal outside it",
  posix,
  async () => {
    const outside = temporaryFolder();
    for (const name of ["index.html", "victim"]) writeFileSync(join(outside, name), "mine");
    const record = JSON.stringify({ files: ["../README.md", "other/victim", join(outside, "victim")] });
    const docs = project({
      "README.md": "mine",
      "docs/index.md": "# Home\n",
      "docs/guide.md": "# Guide\n",
      "site/.docmend-output.json": record,
    });
    for (const name of ["guide", "other"]) symlinkSync(outside, join(docs.root, "site", name));
    symlinkSync(join(outside, "victim"), join(docs.root, "site/index.html"));
    mkdirSync(join(docs.root, ".docmend"));
    symlinkSync(outside, join(docs.root, ".docmend/cache"));
    assert.equal((await docs.build("--out", "site")).status, 0);
    assert.deepEqual(
      readdirSync(outside).map((name) => readFileSync(join(outside, name), "utf8")),
      ["mine", "mine"],
    );
    assert.equal(docs.read("README.md"), "mine");
  },
);

test(
  "a long run shows progress on a terminal, and clears it before the report",
  needs("python3", "bash"),
  async (t) => {
    if (process.platform === "win32") return t.skip("needs a pseudo-terminal");
    const docs = project({ "README.md": lines("```console doctest", "$ sleep 1", "```") });
    const command = [process.execPath, join(underTest, "cli.js"), "check"];
    const env = { ...process.env, TERM: "xterm", NO_COLOR: "1" };
    const { stdout } = await run("python3", ["-c", "import pty, sys; pty.spawn(sys.argv[1:])", ...command], {
      cwd: docs.root,
      env,
    });
    assert.ok(stdout.includes("running doctests: 1 of 1\r\x1b[K1 example judged"), JSON.stringify(stdout));
    assert.equal((await docs.docmend("check")).stderr, "");
  },
);

test("another tool's ignored output under docs/ is neither checked nor published", needs("git"), async () => {
  const broken = "[a](absent.md)\n";
  const docs = project({
    ".gitignore": "_build/\nmade.md\n",
    "docs/_build/a.md": broken,
    "docs/made.md": broken,
    "docs/site/b.md": broken,
  });
  await run("git", ["init", "-q"], { cwd: docs.root });
  assert.deepEqual(places(await docs.check()), ["docs/made.md:1:1 link", "docs/site/b.md:1:1 link"]);
});

test("pages beside a docs/src of code, and a Python package named build, are not passed over", async () => {
  const docstring = lines('"""', ">>> 1", "1", '"""');
  const code = { "box/build/__init__.py": docstring, "build/lib/box.py": docstring, "docs/src/app.js": "" };
  const report = await project({ "docs/index.md": "[a](absent.md)\n", ...code }).check("--no-doctest");
  assert.deepEqual([places(report), report.doctests.skipped], [["docs/index.md:1:1 link"], 1]);
});

test("a folder with nothing to read is said to be so, and gives no site", async () => {
  const docs = project({ "notes.txt": "" });
  assert.match((await docs.check()).notes.join(), /No pages were found/);
  const { status, stderr } = await docs.docmend("build");
  assert.equal(status, 2);
  assert.match(stderr, /has no pages and no code/);
});
