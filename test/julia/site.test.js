import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeInventory } from "#src/site/inventory.js";
import { lines, places, project } from "../support/project.js";
import { fence, PROJECT_TOML } from "./support.js";

const SHAPES = {
  "Project.toml": PROJECT_TOML,
  "docs/make.jl": 'makedocs(modules = [Shapes], sitename = "Shapes.jl", pages = ["Home" => "index.md"])',
  "src/Shapes.jl": lines('"The package."', "module Shapes", "export area", 'include("area.jl")', "end"),
  "src/area.jl": lines(
    '"See [`grow`](@ref)."',
    "area(r::Real) = r",
    '"""',
    "Costs \\$5.",
    '"""',
    "grow(r::Int) = r",
  ),
  "docs/src/index.md": lines(
    "# Using Shapes",
    fence("@docs", "area"),
    fence("@autodocs", "Modules = [Shapes]", "Order = [:module]"),
    fence("@docs", "Shapes.grow(::Int)"),
  ),
};

test("a Documenter project builds without Julia or configuration, with Documenter's inventory", async () => {
  const made = project({ ...SHAPES, "src/area.jl": SHAPES["src/area.jl"].replace("\\$5", "little") });
  assert.deepEqual(places(await made.build("--no-doctest")), []);
  const items = decodeInventory(made.bytes(".docmend/site/objects.inv"));
  assert.deepEqual(items.map(({ name, domain, role }) => `${name} ${domain}:${role}`).sort(), [
    "Shapes.Shapes jl:module",
    "Shapes.area jl:function",
    "Shapes.grow-Tuple{Int64} jl:method",
    "Using-Shapes std:label",
    "index std:doc",
  ]);
});

test("a fault in a docstring or in make.jl is reported at its own line and column", async () => {
  const report = await project({
    ...SHAPES,
    "docs/make.jl": SHAPES["docs/make.jl"].replace('"index.md"', '"index.md",\n  "gone.md"'),
    "src/area.jl": `${SHAPES["src/area.jl"].replace("`grow`", "`gorw`")}"Left out." shrink(r) = r\n`,
  }).check("--no-doctest");
  assert.deepEqual(places(report), [
    "docs/make.jl:2:3 navigation",
    "src/area.jl:1:6 reference",
    "src/area.jl:4:7 stray-dollar",
    "src/area.jl:7:1 missing-docstring",
  ]);
});

test("a docstring that a page of make.jl's own making may include is no error", async () => {
  const report = await project({
    ...SHAPES,
    "docs/make.jl": 'makedocs(modules = [Shapes], pages = ["index.md", reference_pages()])',
    "src/area.jl": '"Text." area(r) = r\n',
    "docs/src/index.md": "# Home\n\nSee [`area`](@ref).\n",
  }).check("--no-doctest");
  assert.deepEqual([...new Set(report.diagnostics.map(({ rule }) => rule))], ["needs-interpreter"]);
});
