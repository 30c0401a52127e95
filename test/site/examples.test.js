import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { julia } from "#src/languages/julia/index.js";
import { python as pythonLanguage } from "#src/languages/python/index.js";
import { statementsOf } from "#src/site/examples/statements.js";
import { lines, needs, places, project, run, temporaryFolder, underTest } from "../support/project.js";
import { siteAt, siteOf, targetOf } from "../support/site.js";

const python = needs(process.platform === "win32" ? "python" : "python3");
const block = (tag, ...content) => lines(`\`\`\`${tag}`, ...content, "```");
const values = (nodes) => nodes.map(({ type, value }) => `${type}: ${value}`);

test("named blocks share state, hide lines, continue, and show values and sessions", python, async () => {
  const { nodes, report } = await siteOf({
    "box.py": "SIDE = 3\n",
    "docs/index.md": [
      block("@setup a", "from box import SIDE"),
      block("@example a", "n = 2  # hide", "print('side', SIDE)", "SIDE * n"),
      block("@example a; continued = true", "for i in range(2):"),
      block("@example a", "    print(i)"),
      block("@example", "'SIDE' in globals()"),
      block("@repl a", "m = 1  # hide", "def f():", "    return m", "", "f()", "1 / 0"),
      block("@eval a", "f'**{SIDE}** [x](#end)'"),
      "## End\n",
    ].join(""),
  });
  assert.deepEqual(places(report()), []);
  assert.deepEqual(values(nodes("index.md", "code", "output")), [
    "code: print('side', SIDE)\nSIDE * n",
    "output: side 3",
    "output: 6",
    "code: for i in range(2):",
    "code:     print(i)",
    "output: 0\n1",
    "code: 'SIDE' in globals()",
    "output: False",
    "code: >>> def f():\n...     return m\n>>> f()\n1\n>>> 1 / 0\nZeroDivisionError: division by zero",
  ]);
  assert.equal(nodes("index.md", "strong")[0].children[0].value, "3");
  assert.deepEqual(nodes("index.md", "link").map(targetOf), ["index.md#end"]);
});

for (const [language, program, blocks, shown] of [
  [
    "gap",
    "gap",
    [
      ["n := 3;;"],
      ['Print("order ", n, "\\n");', "Factorial(n);"],
      ["for i in [1, 2] do", "  n := n + i;", "od;", "n;"],
    ],
    ["output: order 3", "output: 6", "code: gap> for i in [1, 2] do\n>   n := n + i;\n> od;\ngap> n;\n6"],
  ],
  [
    "shell",
    "bash",
    [["n=3"], ['echo "side $n"'], ["if true; then", "  n=4", "fi", "echo $n"]],
    ["output: side 3", "code: $ if true; then\n>   n=4\n> fi\n$ echo $n\n4"],
  ],
]) {
  test(`@setup, @example and @repl share a session in ${language}`, needs(program), async () => {
    const tags = ["@setup", "@example", "@repl"];
    const { nodes, report } = await siteOf({
      "docs/index.md": tags.map((tag, at) => block(`${tag} a; language=${language}`, ...blocks[at])).join(""),
    });
    assert.deepEqual(places(report()), []);
    assert.deepEqual(values(nodes("index.md", "code", "output")), [
      `code: ${blocks[1].join("\n")}`,
      ...shown,
    ]);
  });
}

const PLOTS = {
  "box.py": "",
  "docs/guide/data.txt": "<svg/>",
  "docs/guide/plots.md": [
    block("@example", "_ = open('plot.svg', 'w').write(open('data.txt').read())"),
    "![](plot.svg)\n",
    block("@example", "class Picture:", "    def _repr_svg_(self): return '<svg></svg>'", "Picture()"),
  ].join(""),
  "docs/index.md": "![](guide/plot.svg) ![](guide/other.svg)\n",
};

test("files that examples write join the site, and not the source folder", python, async () => {
  const { root } = project(PLOTS);
  const { site, nodes, report } = await siteAt(root);
  assert.deepEqual(places(report()), ["docs/index.md:1:21 link"]);
  const contentOf = (image) => String(site.files.find(({ path }) => path === targetOf(image)).content);
  assert.deepEqual(nodes("guide/plots.md", "image").map(contentOf), ["<svg/>", "<svg></svg>"]);
  assert.deepEqual(readdirSync(join(root, "docs/guide")).sort(), ["data.txt", "plots.md"]);
});

test("with --no-doctest or Draft nothing runs, and links to what would be generated are no errors", async () => {
  const made = project(PLOTS);
  const marker = join(made.root, "ran");
  const writesMarker = block("@eval", `open(${JSON.stringify(marker)}, 'w')`);
  made.write({ "docs/draft.md": block("@meta", "Draft = true") + writesMarker });
  await siteAt(made.root, { files: ["docs/draft.md"] });
  made.write({ "docs/draft.md": block("@setup a", "1") + writesMarker });
  const { nodes, report } = await siteAt(made.root, { doctest: false });
  assert.equal(existsSync(marker), false);
  assert.deepEqual(places(report()), ["docs/index.md:1:21 link"]);
  assert.deepEqual(
    nodes("draft.md", "code", "output").map(({ lang }) => lang),
    ["python"],
  );
});

test("a failing block is reported at its fence, once for its session", python, async () => {
  const { report } = await siteOf({
    "box.py": "",
    "docs/index.md": [
      block("@setup a", "x = nothing"),
      block("@example a", "x"),
      block("@eval", "42"),
      block("@example; timeout=0.2", "while True: pass"),
    ].join(""),
  });
  assert.deepEqual(
    places(report()),
    [1, 7, 10].map((line) => `docs/index.md:${line}:1 example-block`),
  );
  assert.match(report().diagnostics[0].message, /NameError/);
  assert.match(report().diagnostics[2].message, /did not finish in 0.2 s/);
});

test("the language is on the fence or in @meta where the project has several", python, async () => {
  const { nodes, report } = await siteOf({
    "box.py": "",
    "box.mjs": "export const side = 4;\n",
    "docs/index.md": [
      block("@example", "1"),
      block("@example; language=python", "2 ** 3"),
      block("@meta", 'Language = "js"'),
      block("@example", 'import { side } from "../box.mjs"; // hide', "[side]"),
      block("@repl", "const list = [", "  1,", "];", "list.length"),
    ].join(""),
  });
  assert.deepEqual(places(report()), ["docs/index.md:1:1 example-block"]);
  assert.deepEqual(values(nodes("index.md", "output")), ["output: 8", "output: [ 4 ]"]);
  assert.equal(
    nodes("index.md", "code").at(-1).value,
    "> const list = [\n...   1,\n... ];\n> list.length\n1",
  );
});

test("a missing interpreter is one finding, and the blocks are shown as source", async () => {
  const { nodes, report } = await siteOf({
    "docmend.yml": "dialect: documenter\ndoctest: { commands: { julia: no-such-julia } }\n",
    "docs/index.md": block("@example", "1") + block("@repl", "2"),
  });
  assert.deepEqual(places(report()), ["docs/index.md:1:1 interpreter"]);
  assert.deepEqual(values(nodes("index.md", "code")), ["code: 1", "code: 2"]);
});

const posixPython = process.platform === "win32" ? { skip: "needs POSIX signals" } : python;

test("an interrupt during an example leaves no copy of the site behind", posixPython, async () => {
  const TMPDIR = temporaryFolder();
  const interrupts = block(
    "@example",
    "import os, time",
    "os.kill(int(os.environ['DOCMEND_PID']), 2)",
    "time.sleep(60)",
  );
  const { root } = project({ "box.py": "", "docs/index.md": interrupts });
  const command = [
    "-c",
    'DOCMEND_PID=$$ exec "$@"',
    "sh",
    process.execPath,
    join(underTest, "cli.js"),
    "check",
  ];
  const { status } = await run("sh", command, { cwd: root, env: { ...process.env, TMPDIR } });
  assert.equal(status, 130);
  assert.deepEqual(
    readdirSync(TMPDIR).filter((name) => name.startsWith("docmend-")),
    [],
  );
});

test("a temporary folder that cannot be made is an error that names the remedy", async () => {
  const missing = join(temporaryFolder(), "missing");
  const env = { TMPDIR: missing, TEMP: missing };
  const { status, stderr } = await project(
    { "box.py": "", "docs/index.md": block("@example", "1") },
    { env },
  ).docmend("check");
  assert.equal(status, 1);
  assert.match(stderr, /cannot create a folder in .*\nhelp: Set TMPDIR/);
});

test("@repl splits code into what one would type at the prompt", async () => {
  assert.deepEqual(
    await statementsOf(
      "# c\n@dec\ndef f():\n\n    pass\nif a:\n    b\nelse:\n    c\ns = '''\nx\n'''",
      pythonLanguage,
    ),
    ["# c\n@dec\ndef f():\n\n    pass", "if a:\n    b\nelse:\n    c", "s = '''\nx\n'''"],
  );
  assert.deepEqual(await statementsOf("a = 1; # hide\nfor i in x\ni\nend\n\n@show a", julia), [
    "a = 1; # hide",
    "for i in x\ni\nend",
    "@show a",
  ]);
});
