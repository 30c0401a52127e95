// What docmend asks of driver.jl, seen by the stand-in for Julia. agreement.test.js runs the driver itself.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { parser } from "@plutojl/lezer-julia";
import { preludeOf } from "#src/languages/julia/doctest/prelude.js";
import { lines, places, project, repository } from "../support/project.js";
import { fence, PROJECT_TOML, replayed } from "./support.js";

function syntaxErrors(code) {
  const found = [];
  parser.parse(code).iterate({
    enter({ type, from }) {
      if (type.isError) found.push(code.slice(0, from).split("\n").length);
    },
  });
  return found;
}

test("a grammar of Julia accepts the driver, and would notice a lost `end` or bracket", () => {
  const driver = readFileSync(join(repository, "src/languages/julia/doctest/driver.jl"), "utf8");
  assert.deepEqual(syntaxErrors(driver), []);
  assert.notDeepEqual(syntaxErrors(driver.replace("    end\n", "")), []);
  assert.notDeepEqual(syntaxErrors(driver.replace("flush(OUT)", "flush(OUT")), []);
});

const documented = (name, ...content) => `"""\n${fence("jldoctest", ...content)}"""\n${name}() = 1\n`;
const stepsFor = (made, input) =>
  made
    .requests()
    .flatMap(({ scopes }) => scopes)
    .filter(([, steps]) => steps.some(([, code]) => code === input))
    .map(([imports, steps]) => [imports, ...steps.slice(0, -1).map((step) => step.join(": "))])[0];

test("one Julia runs a package's doctests, each in a module of its own, with its module's set-up", async () => {
  const made = replayed(
    {
      "Project.toml": `${PROJECT_TOML}[workspace]\nprojects = ["test", "docs"]\n`,
      "docs/Project.toml": "",
      "docs/make.jl": lines(
        "using Documenter, Shapes, Other",
        "DocMeta.setdocmeta!(Shapes, :DocTestSetup, Shapes.setup(); recursive = true)",
        "DocMeta.setdocmeta!(Other, :DocTestSetup, :(using Other))",
        "for m in [Shapes.Solids]",
        "    DocMeta.setdocmeta!(m, :DocTestSetup, :(using $(nameof(m))))",
        "end",
        "makedocs(modules = [Shapes, Other], checkdocs = :none)",
      ),
      "src/Shapes.jl": 'module Shapes\ninclude("flat.jl")\nmodule Solids\ninclude("solids.jl")\nend\nend\n',
      "src/flat.jl": `${documented("a", "julia> flat();")}module Inner\n${documented("b", "julia> inner();")}end\n`,
      "src/solids.jl": documented("c", "julia> solid();"),
      "src/stray.jl": documented("d", "julia> stray();"),
      "README.md": fence("jldoctest", "julia> readme();"),
      "docs/src/index.md": [
        fence("jldoctest; setup = Main.more()", "julia> first();"),
        fence("@meta", "DocTestSetup = Shapes.setup()"),
        fence("jldoctest; setup = :(x = $(1 + 1))", "julia> second();"),
      ].join("\n"),
    },
    {},
  );
  const report = await made.check("--jobs", "4");
  assert.deepEqual([places(report), report.doctests.passed], [[], 7]);
  const requests = made.requests();
  assert.equal(new Set(requests.map(({ pid }) => pid)).size, 1);
  assert.equal(requests.flatMap(({ scopes }) => scopes).length, 7);
  assert.ok(requests[0].args.includes(`--project=${join(made.root, "docs")}`));

  const computed = "computed_in_main: Shapes.setup()";
  assert.deepEqual(
    ["flat", "inner", "solid", "stray", "first", "second"].map((name) => stepsFor(made, `${name}();`)),
    [
      ["", computed],
      ["", computed],
      ["", "computed_in_main: let m = Shapes.Solids\n:(using $(nameof(m)))\nend"],
      ["using Shapes"],
      ["", "computed: Main.more()"],
      ["", computed, "computed: :(x = $(1 + 1))"],
    ],
  );
  const folderOf = (input) => requests.find(({ scopes }) => JSON.stringify(scopes).includes(input)).folder;
  assert.deepEqual(["first", "flat", "readme"].map(folderOf), [
    ...Array(2).fill(join(made.root, "docs")),
    made.root,
  ]);
  const prepared = requests[0].preparations.map(([, , code]) => code);
  assert.deepEqual(prepared.slice(1, 4), ["using Documenter", "using Shapes", "using Other"]);
  assert.equal(prepared.at(-1), "import Shapes");
  assert.deepEqual(syntaxErrors(prepared[0]), []);
});

test("Main gets what make.jl loads, defines and sets, and nothing that writes, connects or builds", () => {
  const kept = [
    "import A as B",
    "using C: d, e",
    'push!(LOAD_PATH, "../src")',
    'ENV["COLUMNS"] = 120',
    'haskey(ENV, "GKS") || (ENV["GKS"] = "100")',
    "const SETUP = quote\n    rm(x)\nend",
    'function pages()\n    write("a.md", "")\nend',
    "listed() = pages()",
    "build_label(x) = x",
    "label = build_label(1)",
    "Base.show(io::IO, x::T) = write(io, 1)",
    "if CI\n    using Plots\nend",
    "Random.seed!(1)",
    "struct Point\n    x\nend",
  ];
  const dropped = [
    'Pkg.activate("docs"); Pkg.instantiate()',
    "all = listed()",
    'links = InterLinks("Julia" => "https://example.invalid/")',
    "hash = readchomp(`git rev-parse HEAD`)",
    'gone = foreach(rm, readdir("x"))',
    'for f in files\n    out = Literate.markdown(f, "src")\nend',
    'if "--help" in ARGS\n    x = 1\n    exit()\nend',
    'println("building"; x = 1)',
    "include(computed())",
  ];
  const { root } = project({
    "docs/make.jl": lines(
      ...dropped.slice(2),
      ...kept,
      ...dropped.slice(0, 2),
      'include(joinpath(@__DIR__, "more/a.jl"))',
      "@time makedocs()",
      "late = 1",
    ),
    "docs/more/a.jl": '\r\n\r\nhelper() = 1\r\ninclude("../make.jl")\r\n',
  });
  const statements = preludeOf(join(root, "docs/make.jl"));
  assert.deepEqual(
    statements.map(({ code }) => code),
    [...kept, "helper() = 1"],
  );
  assert.deepEqual(statements.at(-1), { file: join(root, "docs/more/a.jl"), line: 3, code: "helper() = 1" });
});

test("@example runs in its page's folder below docs/build, or in `workdir`, in one process", async () => {
  const files = (workdir) => ({
    "data/a.csv": "",
    "docs/make.jl": `makedocs(${workdir})`,
    "docs/src/index.md": fence("@example", "top()") + fence("@repl", "div(1, 0)"),
    "docs/src/guide/b.csv": "",
    "docs/src/guide/deep.md": `# Deep\n\n${fence("@example", "up()")}\n${fence("@example", "beside()")}\n${fence("@example", "rich()")}`,
  });
  const recorded = {
    "top()": { path: "data/a.csv" },
    "up()": { path: "../../../data/a.csv" },
    "beside()": { path: "b.csv" },
    "div(1, 0)": { error: "DivideError" },
    "rich()": { display: { "text/plain": "plain", "image/png": "AAAA", "text/html": "<b>rich</b>" } },
  };
  const shown = (made, page) =>
    made.read(`.docmend/site/${page}`).match(/(?<=>)(true|false)(?=<)|ERROR: Div|<b>rich/g);
  const made = replayed(files(""), recorded);
  assert.deepEqual(places(await made.build()), []);
  assert.deepEqual(shown(made, "guide/deep/index.html"), ["true", "true", "<b>rich"]);
  assert.deepEqual(shown(made, "index.html"), ["false", "ERROR: Div"]);
  assert.equal(new Set(made.requests().map(({ pid, kind }) => pid + kind)).size, 1);
  assert.equal(made.read("data/a.csv"), "");

  const moved = replayed(files('workdir = joinpath(@__DIR__, "..")'), recorded);
  await moved.build();
  assert.equal(shown(moved, "index.html")[0], "true");
});

test("with `doctest = false` in make.jl, the tests' or a workflow's call of `doctest` says how they run", async () => {
  const calls = [
    "DocMeta.setdocmeta!(Shapes, :DocTestSetup, :(using Shapes: a))",
    'doctest(Shapes; doctestfilters = [r"\\d+"])',
  ];
  const homes = {
    "test/runtests.jl": lines('@testset "docs" begin', ...calls, "end"),
    ".github/workflows/ci.yml": lines(
      "# Don't doctest(Other)",
      "run: |",
      "  julia -e '",
      ...calls.map((call) => `    ${call}`),
      "  '",
    ),
  };
  for (const [path, text] of Object.entries(homes)) {
    const made = replayed(
      {
        "Project.toml": PROJECT_TOML,
        "docs/make.jl": "makedocs(modules = [Shapes], checkdocs = :none, doctest = false)",
        "src/Shapes.jl": `module Shapes\n${documented("a", "julia> a()", "1")}end\n`,
        [path]: text,
      },
      { "a()": "2" },
    );
    assert.deepEqual((await made.check()).doctests, { passed: 1, failed: 0, skipped: 0 }, path);
    assert.deepEqual(stepsFor(made, "a()"), ["", "setup: using Shapes: a"]);
  }
});

const TWO_FILES = {
  "Project.toml": PROJECT_TOML,
  "README.md": fence("jldoctest", "julia> f()", "1"),
  "src/Shapes.jl": `module Shapes\n${documented("a", "julia> f()", "1")}end\n`,
};

test("a Julia that does not start, or a package that does not load, is one finding with a command", async () => {
  const dies = [process.execPath, "-e", 'console.error("ERROR: no channel 9.9"); process.exit(1)', "--"];
  const dead = await replayed(TWO_FILES, {}, { doctest: { commands: { julia: dies } } }).check();
  assert.deepEqual(places(dead), ["README.md:2:1 interpreter"]);
  assert.match(dead.diagnostics[0].notes[0], /^ERROR: no channel 9\.9\nTo repeat it, run: .*driver\.jl/);

  const broken = replayed(TWO_FILES, { "using Shapes": { error: "Failed to precompile Shapes" } });
  const { diagnostics } = await broken.check();
  assert.equal(diagnostics.length, 1);
  assert.match(
    diagnostics[0].notes[0],
    /^Failed to precompile Shapes\nTo repeat it, run: julia --project=.* -e 'using Shapes'$/,
  );
  assert.equal(new Set(broken.requests().map(({ pid }) => pid)).size, 1);

  const error = "ArgumentError: Package Plots not found in current path.\n- Run `import Pkg`";
  const missing = await replayed(TWO_FILES, { "f()": { error } }).check();
  assert.deepEqual(
    missing.diagnostics.map(({ message }) => message),
    ["examples need the package Plots, which is not installed"],
  );
});

test("a fix is confirmed in a new Julia that still finds its packages, and not for an error of another type", async () => {
  const page = (value) =>
    fence("jldoctest", "julia> f()", value, "", "julia> g()", "ERROR: DomainError with -1");
  const made = replayed(
    { "README.md": page("1") },
    { "f()": "2", "g()": { error: "MethodError: no method" } },
  );
  const { diagnostics } = await made.fix();
  assert.equal(made.read("README.md"), page("2"));
  assert.match(diagnostics[0].help, /error is of another type/);
  const [first, second] = made.requests();
  assert.notEqual(first.pid, second.pid);
  assert.equal(
    second.depot,
    process.env.JULIA_DEPOT_PATH ?? join(process.env.HOME ?? process.env.USERPROFILE, ".julia") + delimiter,
  );
});

test("a fix keeps what a filter hides, and the ends of lines that are right", async () => {
  const page = (value) =>
    fence('jldoctest; filter = r"\\d+ \\w+s"', "julia> f()", "head  ", `${value} in 12 μs`);
  const made = replayed({ "README.md": page("1") }, { "f()": "head\n2 in 870 ms" });
  await made.fix();
  assert.equal(made.read("README.md"), page("2"));
});
