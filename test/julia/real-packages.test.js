// What real packages do, each in a few lines.
import assert from "node:assert/strict";
import { test } from "node:test";
import { lines, project } from "../support/project.js";
import { fence, PROJECT_TOML } from "./support.js";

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
  const names = ["∇²f₁′", "x̂!", "⊗ₐ", "🟦", "old", "Record"];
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
      ...['"Five."', "@deprecate old(x) x̂!(x)", '"Six."', "@record Record a b"],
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
