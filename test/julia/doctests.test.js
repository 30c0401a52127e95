import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { lines, places, project } from "../support/project.js";
import { fence, PROJECT_TOML, replayed } from "./support.js";

const DIVIDE = { error: "DivideError: integer division error", trace: "div at int.jl:1" };
const stepsOf = (made) =>
  made.requests().flatMap(({ scopes }) => scopes.map(([, steps]) => steps.map((step) => step.join(": "))));

test("sessions and scripts are split as Documenter splits them, and `julia` fences never run", async () => {
  const made = replayed(
    {
      "README.md": [
        fence(
          "jldoctest a",
          "# A comment.",
          "julia> x = 1;  # quiet",
          "",
          "julia> for i in 1:2",
          "           println(i)",
          "       end",
          "1  ",
          "",
          "2",
          "",
          'julia> "a;" # not;',
          '"a;"',
        ),
        fence("julia", "julia> never()", "# output"),
        fence("jldoctest a; output = false", "y = 2;", "", "y + 1;", "", "# output", "", "", "3"),
      ].join("\n"),
    },
    { "for i in 1:2\n    println(i)\nend": "1\n\n2   \n", '"a;" # not;': '"a;"', "y = 2;\n\ny + 1;": "3" },
  );
  const report = await made.check();
  assert.deepEqual([places(report), report.doctests], [[], { passed: 4, failed: 0, skipped: 0 }]);
  assert.deepEqual(stepsOf(made), [
    [
      "quiet: x = 1;  # quiet",
      "prompt: for i in 1:2\n    println(i)\nend",
      'prompt: "a;" # not;',
      "script: y = 2;\n\ny + 1;",
    ],
  ]);
});

test("set-up and teardown run around each block, and @meta holds until it is set again", async () => {
  const made = replayed(
    {
      "README.md": [
        fence(
          "@meta",
          "DocTestSetup = quote",
          "    f(x) = x[end]",
          "end",
          "DocTestTeardown = :(done())",
          'DocTestFilters = [r"\\d+ ms"]',
        ),
        fence("jldoctest s; setup = :(a = 1; b = 2), teardown = :(close(a))", "julia> timed()", "took 1 ms"),
        fence("@meta", "DocTestSetup = nothing", "DocTestFilters = nothing"),
        fence("jldoctest s", "julia> timed()", "took 1 ms"),
      ].join("\n"),
    },
    { "timed()": "took 25 ms" },
  );
  assert.deepEqual(places(await made.check()), ["README.md:20:1 doctest"]);
  assert.deepEqual(stepsOf(made)[0], [
    "setup: f(x) = x[end]",
    "setup: a = 1; b = 2",
    "prompt: timed()",
    "setup: done()",
    "setup: close(a)",
    "prompt: timed()",
    "setup: done()",
  ]);
});

test("an error matches by its start, up to [...] or a stack trace, and never where a value is expected", async () => {
  const passing = [
    ["ERROR: DivideError: integer division error"],
    ["ERROR: DivideError"],
    ["ERROR: DivideError: integer division error", "[...]"],
    ["ERROR: DivideError: integer division error", "Stacktrace:", " [1] div at ./int.jl:115", "[...]"],
    ["ERROR: DivideError: integer division error", " in div(::Int64, ::Int64) at ./int.jl:115"],
  ];
  const failing = [[], ["0"], ["ERROR: DomainError", "[...]"], ["ERROR: DivideError", "Stacktrace:"]];
  const page = (cases) =>
    cases.map((expected) => fence("jldoctest e", "julia> div(1, 0)", ...expected)).join("\n");
  const made = replayed(
    { "docs/good.md": page(passing), "docs/bad.md": page(failing) },
    { "div(1, 0)": DIVIDE },
  );
  const report = await made.check();
  assert.deepEqual(report.doctests, { passed: 5, failed: 4, skipped: 0 });
  assert.ok(report.diagnostics.every(({ file, fix }) => file === "docs/bad.md" && !fix));
});

test("a fix writes each kind of output in its place, and no stack frame", async () => {
  const session = (...blocks) => blocks.map((content) => fence("jldoctest all", ...content)).join("\n");
  const made = replayed(
    {
      "README.md": session(
        ["julia> two()", "", "julia> none()", "old", "julia> two()", "a", "old"],
        ["two()", "# output"],
        ["two()", "", "# output", "", "old"],
        ["julia> div(1, 0)", "ERROR: DivideError: old", "Stacktrace:", " [1] kept"],
        ["julia> wrong()", "ERROR: MethodError: old", "[...]"],
        ["julia> wrong()", "ERROR: MethodError: old"],
      ),
    },
    {
      "two()": "a\nb\n",
      "div(1, 0)": { output: "before\n", ...DIVIDE },
      "wrong()": {
        error: "MethodError: no method\nIt exists.\n\nClosest candidates are:\n  wrong(x) at /home/x.jl:1",
      },
    },
  );
  assert.equal((await made.fix()).status, 0);
  assert.equal(
    made.read("README.md"),
    session(
      ["julia> two()", "a", "b", "", "julia> none()", "", "julia> two()", "a", "b"],
      ["two()", "# output", "", "a", "b"],
      ["two()", "", "# output", "", "a", "b"],
      [
        "julia> div(1, 0)",
        "before",
        "ERROR: DivideError: integer division error",
        "Stacktrace:",
        " [1] kept",
      ],
      ["julia> wrong()", "ERROR: MethodError: no method", "[...]"],
      ["julia> wrong()", "ERROR: MethodError: no method", "It exists.", "[...]"],
    ),
  );
});

test("a fix in a docstring is escaped for its literal, or declined with the reason", async () => {
  const source = (plain, raw) =>
    lines(
      "module Shapes",
      '    """',
      "    ```jldoctest",
      "    julia> odd()",
      `    ${plain}`,
      "    ```",
      '    """',
      "    a() = 1",
      '@doc raw"""',
      "```jldoctest",
      "julia> odd()",
      raw,
      "",
      "julia> bell()",
      "",
      "julia> prompt()",
      "",
      "julia> deep()",
      "```",
      '"""',
      "b() = 1",
      "end",
    );
  const made = replayed(
    { "src/Shapes.jl": source("old", "old") },
    {
      "odd()": String.raw`$x \n """ "q" \"`,
      "bell()": "\x07",
      "prompt()": "julia> 1",
      "deep()": "        8",
    },
  );
  const report = await made.fix();
  assert.equal(
    made.read("src/Shapes.jl"),
    source(String.raw`\$x \\n \"\"\" "q" \\"`, String.raw`$x \n \"\"\" "q" \\\"`),
  );
  assert.deepEqual(
    report.diagnostics.map(
      ({ line, help }) => `${line} ${/control character|as a prompt|as more input/.exec(help)}`,
    ),
    ["14 control character", "16 as a prompt", "18 as more input"],
  );
});

test("a jldoctest that cannot run is reported at its place, from a page and from a docstring", async () => {
  const made = project({
    "README.md": [
      fence("jldoctest", "1 + 1"),
      fence("jldoctest", "1", "# output ", "1"),
      fence("jldoctest", "using A", "julia> 1"),
      fence("jldoctest skip", "1"),
    ].join("\n"),
    "src/a.jl": `  """\n  Text.\n\n  \`\`\`jldoctest\n  f()\n  \`\`\`\n  """\n  f() = 1\n"""\n${fence("jldoctest", "julia> $(x)")}"""\ng() = 1\n`,
  });
  const report = await made.check();
  assert.deepEqual(places(report), [
    "README.md:1:1 empty-doctest",
    "README.md:5:1 empty-doctest",
    "README.md:12:1 doctest-syntax",
    "src/a.jl:4:3 empty-doctest",
    "src/a.jl:11:8 needs-interpreter",
  ]);
  assert.match(report.diagnostics[1].help, /stands alone on its line/);
  assert.deepEqual(report.doctests, { passed: 0, failed: 0, skipped: 1 });
});

const documented = (name, ...content) => `"""\n${fence("jldoctest shared", ...content)}"""\n${name}() = 1\n`;

test("make.jl gives docstrings their set-up, filters Documenter's rule, and labels one docstring", async () => {
  const made = replayed(
    {
      "Project.toml": PROJECT_TOML,
      "docs/Project.toml": "",
      "docs/Manifest.toml": "",
      "docs/make.jl":
        'setdocmeta!(Shapes, :DocTestSetup, :(using Shapes: a))\nmakedocs(doctestfilters = [r"\\d+"])',
      "src/Shapes.jl": `module Shapes\n${documented("a", "julia> id()", "FOO:1")}${documented("b", "julia> id()", "FOO:")}end\n`,
    },
    { "id()": "FOO:1234" },
  );
  assert.deepEqual(places(await made.check()), ["src/Shapes.jl:11:1 doctest"]);
  assert.ok(made.requests()[0].args.includes(`--project=${join(made.root, "docs")}`));
  assert.deepEqual(stepsOf(made)[0], ["setup: using Shapes: a", "prompt: id()"]);
});

test("without make.jl a docstring sees its package, and a label holds for the file", async () => {
  const made = replayed(
    {
      "Project.toml": PROJECT_TOML,
      "src/Shapes.jl": `module Shapes\n${documented("a", "julia> α = 1;")}${documented("b", "julia> α;")}end\n`,
    },
    {},
  );
  assert.equal((await made.check()).status, 0);
  const [{ args, scopes }] = made.requests();
  assert.deepEqual([scopes[0][0], stepsOf(made)], ["using Shapes", [["quiet: α = 1;", "quiet: α;"]]]);
  assert.ok(args.includes(`--project=${made.root}`));
});

test("a doctest in a constant that a docstring interpolates is fixed there", async () => {
  const source = (output) =>
    `const EXAMPLE = """\n${fence("jldoctest", "julia> f()", output)}"""\nconst UNUSED = """\n${fence("jldoctest", "julia> f()", "0")}"""\n"$EXAMPLE" f() = 1\n`;
  const made = replayed({ "src/a.jl": source("0") }, { "f()": "1" });
  assert.equal((await made.fix()).status, 0);
  assert.equal(made.read("src/a.jl"), source("1"));
});

test("`doctest = false` in make.jl skips the doctests and says so", async () => {
  const report = await project({
    "docs/make.jl": "makedocs(doctest = false)",
    "docs/src/index.md": fence("jldoctest", "julia> 1", "2"),
  }).check();
  assert.deepEqual([report.status, report.doctests.skipped], [0, 1]);
  assert.match(report.notes.join(), /doctests are skipped/);
});

test("Julia's patterns are translated, and one that only PCRE can apply skips its block", async () => {
  const filters = [
    'r"[[:digit:]]+"',
    'r"\\d+ # digits"x',
    'r"T=\\d+"i => "t"',
    '["5", "7"]',
    'r"(?<n>t)=\\d" => s"\\g<n>"',
    'r"\\d++"',
    "pattern()",
  ];
  const made = replayed(
    {
      "README.md": filters
        .map((filter) => fence(`jldoctest f; filter = ${filter}`, "julia> t()", "t=5"))
        .join("\n"),
    },
    { "t()": "t=7" },
  );
  const report = await made.check();
  assert.deepEqual([report.status, report.doctests], [0, { passed: 5, failed: 0, skipped: 2 }]);
  assert.deepEqual(
    report.diagnostics.map(({ line }) => line),
    [26, 31],
  );
});
