// What real packages do, each in a few lines.
import assert from "node:assert/strict";
import { test } from "node:test";
import { lines, project } from "../support/project.js";
import { fence, PROJECT_TOML, replayed } from "./support.js";

const rows = ({ diagnostics }) =>
  diagnostics.map(({ file, line, severity }) => `${file}:${line} ${severity}`);

const shapes = (code, page, more = {}) =>
  project({
    "Project.toml": PROJECT_TOML,
    "docs/make.jl": "using Documenter, Plots, Shapes\nmakedocs()\n",
    "src/Shapes.jl": lines("module Shapes", ...code, "end"),
    "docs/src/index.md": lines("# Home", ...page),
    ...more,
  });

test("a reference may mean another package's docstring only if a page asks for that", async () => {
  const report = await shapes([], ["[`plot`](@ref)", "[`renamed`](@ref)", fence("@docs", "plot")]).check();
  assert.deepEqual(rows(report), [
    "docs/src/index.md:2 warning",
    "docs/src/index.md:3 error",
    "docs/src/index.md:5 warning",
  ]);
});

test("names of any kind, deprecated names, extensions and what a macro defines are shown and linked", async () => {
  const names = ["∇²f₁′", "x̂!", "⊗ₐ", "🟦", "old", "Record", "mutable"];
  const made = shapes(
    [
      `export ${names.join(", ")}`,
      ...[
        '"One."',
        "∇²f₁′(x) = x",
        '"Two."',
        "x̂!(x) = x",
        '"Three."',
        "⊗ₐ(a, b) = a",
        '"Four."',
        "const 🟦 = 1",
      ],
      ...['"Five."', "@deprecate old(x) x̂!(x)", '"Six."', "@record Record a b", '"More."', "mutable(x) = x"],
    ],
    [
      "## [Odd](@id an id-with both)",
      [...names.map((name) => `[\`${name}\`](@ref)`), "[it](@ref an id-with both)"].join(" "),
      fence("@docs", ...names),
      fence("@autodocs", "Modules = [Base.get_extension(Shapes, :ShapesPlots)]"),
    ],
    { "ext/ShapesPlots.jl": lines("module ShapesPlots", '"Seven."', "draw() = 1", "end") },
  );
  assert.deepEqual(rows(await made.build()), []);
  assert.match(
    made.read(".docmend/site/index.html"),
    /One\.[\s\S]*Two\.[\s\S]*Three\.[\s\S]*Four\.[\s\S]*Five\.[\s\S]*Six\.[\s\S]*Seven\./,
  );
});

test("a changelog that Changelog.jl turns into a page keeps its links to GitHub's anchors", async () => {
  const made = shapes([], [], {
    "docs/make.jl":
      'Changelog.generate(Changelog.Documenter(), joinpath(@__DIR__, "../CHANGELOG.md"), joinpath(@__DIR__, "src/news.md"))\nmakedocs()\n',
    "CHANGELOG.md": lines("# From 0.3 to 1.0", "[Above](#from-03-to-10)", "[Nowhere](#to-20)"),
  });
  assert.deepEqual(rows(await made.check()), ["CHANGELOG.md:3 warning"]);
});

test("a fault is an error only under the settings with which Documenter fails on it", async () => {
  const severities = async (settings, version = "1") => {
    const made = shapes(['"Left out."', "f() = 1"], ["[Nowhere](@ref)"], {
      "docs/make.jl": `makedocs(modules = [Shapes], ${settings})\n`,
      "docs/Project.toml": `[compat]\nDocumenter = "${version}"\n`,
    });
    const { diagnostics } = await made.check();
    return ["reference", "missing-docstring"].map(
      (name) => diagnostics.find(({ rule }) => rule === name)?.severity,
    );
  };
  assert.deepEqual(await severities("", "0.27, 1"), ["error", "error"]);
  assert.deepEqual(await severities("checkdocs = :exported"), ["error", undefined]);
  assert.deepEqual(await severities("", "~0.26, 0.27"), ["warning", "warning"]);
  assert.deepEqual(await severities("strict = [:missing_docs]"), ["warning", "error"]);
});

test("under a filter that only Julia knows, an equal output passes, another is unchecked, and an error fails", async () => {
  const made = replayed(
    {
      "docs/make.jl": "makedocs(doctestfilters = Shared.FILTERS)\n",
      "docs/src/index.md": fence(
        "jldoctest",
        ...["a", "b", "c"].flatMap((name) => [`julia> ${name}()`, "1", ""]),
      ),
    },
    { "a()": "1", "b()": "1.0", "c()": { error: "no" } },
  );
  assert.deepEqual((await made.check()).doctests, { passed: 1, failed: 1, skipped: 1 });
});

test("a page that make.jl rewrites from a Markdown file is built from that file, unless it is removed again", async () => {
  const made = project({
    "docs/make.jl": lines(
      'open(joinpath(@__DIR__, "src", "index.md"), "w") do io',
      '    for line in eachline(joinpath(dirname(@__DIR__), "README.md"))',
      "        println(io, line)",
      "    end",
      "end",
      'text = read(joinpath(@__DIR__, "..", "NEWS.md"), String)',
      'write(joinpath(@__DIR__, "src", "news.md"), replace(text, r"a" => "b"))',
      'cp(joinpath(@__DIR__, "..", "OLD.md"), joinpath(@__DIR__, "src", "old.md"))',
      'rm(joinpath(@__DIR__, "src", "old.md"))',
      'makedocs(pages = ["index.md", "news.md", "more.md"])',
      'rm(joinpath(@__DIR__, "src", "news.md"))',
    ),
    "README.md": "# Shapes\n",
    "NEWS.md": "# Lately\n",
    "OLD.md": "# Old\n",
    "docs/src/more.md": "# More\n\n[Shapes](@ref), [Lately](news.md)\n",
  });
  assert.deepEqual(rows(await made.build()), []);
  assert.match(made.read(".docmend/site/news/index.html"), /<h1.*Lately/);
});

test("a name that the package has lost is an error, although the package uses others", async () => {
  const made = shapes(
    ["using Tensors", "f() = gradient()"],
    [fence("@docs", "Shapes.gradient", "Shapes.renamed")],
  );
  assert.deepEqual(rows(await made.check()), ["docs/src/index.md:3 warning", "docs/src/index.md:4 error"]);
});

test("a signature with an unnamed type variable may be shown twice, as Documenter lets it be", async () => {
  const code = [
    '"One."',
    "f(::Type{<:Real}) = 1",
    '"Two."',
    "f(::Int) = 1",
    '"Three."',
    "g(::Int) = 1",
    '"Four."',
    "g(::Vector{<:Real}) = 1",
  ];
  const page = [
    "[`Shapes.f(::Type{<:Real})`](@ref) [`Shapes.g(::Vector{<:Real})`](@ref)",
    fence("@autodocs", "Modules = [Shapes]", "Filter = t -> t != Shapes.g"),
    fence(
      "@docs",
      "Shapes.f(::Type{<:Real})",
      "Shapes.f(::Int)",
      "Shapes.g(::Int)",
      "Shapes.g(::Vector{<:Real})",
    ),
  ];
  const made = shapes(code, page);
  assert.deepEqual(
    (await made.build()).diagnostics.map(({ rule }) => rule),
    ["duplicate-docstring"],
  );
  assert.match(made.read(".docmend/site/index.html"), /href="[^"]*#Shapes\.g-Tuple[^"]*Vector/);
});
