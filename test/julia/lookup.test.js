import assert from "node:assert/strict";
import { test } from "node:test";
import { lines, places } from "../support/project.js";
import { shapes } from "./support.js";

const shown = (lookup) =>
  lookup.found?.map(({ text }) => text.text).join(" + ") ?? lookup.missing ?? "unknown";
const check = (api, scope, cases) =>
  assert.deepEqual(
    Object.fromEntries(Object.keys(cases).map((query) => [query, shown(api.lookup(query, scope))])),
    cases,
  );

const METHODS = lines(
  "export area, scale, Disc, @sh_str",
  "abstract type Shape end",
  '"type" struct Disc{T} <: Shape\n"field"\nr::T\nbare\nend',
  '"constructor" Disc(r::Int) = 1',
  '"of shape" area(s::Shape) = 1',
  '"of number" area(r::Real, n::Integer = 1; unit) = 1',
  '"of vector" area(v::Vector{T}, w::Vector{T}) where {T} = 1',
  '"of text" area(s::AbstractString, more...) = 1',
  '"string macro" macro sh_str(s) end',
  '"added" Base.length(::Disc) = 1',
  "scale(s) = s",
  "const size_of = area",
);

test("a name gives its own docstring, else all of its methods'; a signature the exact one, else those that accept it", async () => {
  const { api } = await shapes(METHODS);
  check(api, "Shapes", {
    area: "of shape + of number + of vector + of text",
    Disc: "type",
    "Disc(::Int64)": "constructor",
    "Disc{T}": "type",
    "area(other_name::Shape)": "of shape",
    "area(::Disc{Int})": "of shape",
    "area(::Float64)": "of number",
    "area(::Int, ::Int; unit)": "of number",
    "area(::Vector{S}, ::Vector{S}) where S": "of vector",
    "area(::String, ::Int, ::Int)": "of text",
    "area(::Symbol, ::Symbol)": "undocumented",
    "size_of(::Shape)": "of shape",
    "@sh_str": "string macro",
    'sh""': "string macro",
    "Shapes.@sh_str": "string macro",
    length: "added",
    "Base.length(::Disc)": "added",
    "Disc.r": "field",
    "Disc.bare": "undocumented",
    scale: "undocumented",
    aera: "undefined",
    "two words": "undefined",
  });
});

test("the anchor of a @docs line comes from the line, and a reference never fails on its signature", async () => {
  const { api } = await shapes(METHODS);
  const entry = (query) => (({ anchor, label }) => `${anchor} ${label}`)(api.lookup(query));
  assert.equal(entry("area"), "Shapes.area Function");
  assert.equal(entry("area(::Disc)"), "Shapes.area-Tuple{Disc} Method");
  assert.equal(api.lookup("Disc").covers.length, 2);
  assert.equal(
    shown(api.lookup("area(::String)", undefined, "reference")),
    "of text + of shape + of number + of vector",
  );
  assert.equal(api.lookup("area(::Symbol, ::Symbol)", undefined, "reference").found.length, 4);
});

test("names are followed through include, import, using, export and public", async () => {
  const { api, findings } = await shapes(
    lines(
      'include(joinpath(@__DIR__, "solids", "all.jl"))',
      "using .Solids",
      "import .Solids: hidden as renamed, volume",
      "export volume",
      "public helper",
      '"helper" helper() = 1',
      '"extension" volume(x::Int) = 1',
      '"private" private() = 1',
    ),
    {
      "src/solids/all.jl": lines(
        '"solids"',
        "module Solids",
        "import ..Shapes: helper",
        "export cube",
        'true && include("cube.jl")',
        "end",
      ),
      "src/solids/cube.jl": lines('"cube" cube() = 1', '"hidden" hidden() = 1', '"volume" volume() = 1'),
      "scripts/plot.jl": '"script" volume() = 2',
    },
  );
  check(api, undefined, {
    volume: "volume + extension",
    "Shapes.cube": "cube",
    "Shapes.renamed": "hidden",
    "Shapes.Solids": "solids",
    "Shapes.Solids.helper": "helper",
    helper: "undefined",
    "Shapes.hidden": "undefined",
  });
  check(api, "Shapes.Solids", { helper: "helper", private: "undefined", "Shapes.private": "private" });
  const members = (module, scope) =>
    api
      .membersOf(module, scope)
      ?.map(({ name, exported, publicOnly }) => `${name} ${publicOnly ? "public" : exported}`);
  assert.deepEqual(members("Shapes"), [
    "Shapes.helper public",
    "Shapes.Solids.volume true",
    "Shapes.private false",
  ]);
  assert.deepEqual(members("Solids", "Shapes"), [
    "Shapes.Solids true",
    "Shapes.Solids.cube true",
    "Shapes.Solids.hidden false",
    "Shapes.Solids.volume false",
  ]);
  assert.equal(members("Nowhere"), undefined);
  assert.deepEqual(findings.diagnostics, []);
});

test("a module that make.jl includes lives in Main", async () => {
  const { api } = await shapes("", {
    "docs/make.jl": 'include("Extras.jl")\nmakedocs()',
    "docs/Extras.jl": 'module Extras\n"extra" f(x) = 1\nend',
  });
  assert.equal(api.lookup("Extras.f").anchor, "Main.Extras.f");
  assert.equal(api.docstrings[0].module, "Extras");
});

test("what only a running Julia could know is unknown, with the reason, and a slip is still missing", async () => {
  const { api, findings } = await shapes(
    lines(
      "import Tables: rows",
      "export made",
      '"by a macro" @unit metre',
      "for f in (:left, :right)",
      '  @eval begin\n"doc"\n$f(x) = x\n$(Symbol(f, :_all))(x) = x\nend',
      "end",
    ),
  );
  const reasons = {
    sum: /another package/,
    "Tables.columns": /another package/,
    rows: /Tables.rows belongs/,
    "metre(1)": /Shapes.jl:4 may define/,
    left: /Shapes.jl:5 may define/,
    left_all: /loop at src\/Shapes.jl:5/,
    made: /exports made/,
  };
  for (const [query, reason] of Object.entries(reasons))
    assert.match(api.lookup(query, "Shapes").unknown ?? query, reason);
  assert.match(api.lookup("f", "Elsewhere").unknown, /not in this project/);
  check(api, "Shapes", { meter: "undefined", "Shapse.rows2": "undefined" });
  assert.deepEqual(api.membersOf("Shapes"), []);
  assert.deepEqual(places(findings), [
    "src/Shapes.jl:4:1 needs-interpreter",
    "src/Shapes.jl:7:1 needs-interpreter",
  ]);
});

test("`using` another package explains a name only if the manual may show that package's docstrings", async () => {
  const lookup = async (modules) =>
    shown(
      (
        await shapes("using Tables\nfirst_of(x) = rows(x)[1]", { "docs/make.jl": `makedocs(${modules})` })
      ).api.lookup("rows", "Shapes"),
    );
  assert.equal(await lookup(""), "unknown");
  assert.equal(await lookup("modules = [Shapes, Tables]"), "unknown");
  assert.equal(await lookup("modules = [Shapes]"), "undefined");
});

test("a macro that puts names together may define any name but a typo", async () => {
  const { api } = await shapes(
    'macro unit(name)\n  Symbol(:kilo, name)\nend\n@unit metre\nplain() = 1\n"Doc." convert_unit() = 1',
  );
  check(api, "Shapes", {
    kilometre: "unknown",
    plain: "undocumented",
    "convert_unit!": "unknown",
    convret_unit: "undefined",
  });
});

test("includes over a literal list are followed", async () => {
  const { api, findings } = await shapes(
    lines(
      'const NAMES = ["a"]',
      "for name in NAMES",
      '  include("$name.jl")',
      "end",
      'foreach(include, ("b.jl",))',
      'include.(["c.jl"])',
    ),
    Object.fromEntries(
      ["a", "b", "c", "unused"].map((name) => [`src/${name}.jl`, `"${name}" ${name}() = 1`]),
    ),
  );
  check(api, "Shapes", { a: "a", b: "b", c: "c", unused: "undefined" });
  assert.deepEqual(findings.diagnostics, []);
});

test("a constructor's parameters need no `where` in a @docs line", async () => {
  const { api } = await shapes('struct P{T} end\n"plain" P() = 1\n"typed" P{T}() where {T} = 1');
  check(api, "Shapes", { "P()": "plain", "P{T}()": "typed" });
});

test("files of a computed include join its module, with a warning", async () => {
  const { api, findings } = await shapes('for name in NAMES\n  include("$name.jl")\nend', {
    "src/parts/a.jl": '"found" a() = 1',
  });
  check(api, "Shapes", { a: "found", b: "unknown" });
  assert.deepEqual(places(findings), ["src/Shapes.jl:3:3 needs-interpreter"]);
});

test("circles of includes, imports, aliases and supertypes end", async () => {
  const { api } = await shapes(
    lines(
      'include("Shapes.jl")',
      "module A\nusing ..B\nimport ..B: x\nend",
      "module B\nusing ..A\nimport ..A: x\nend",
      "const p = q\nconst q = p",
      "const U = Union{U, U}",
      "abstract type S <: T end\nabstract type T <: S end",
      '"doc $p" f(::Int, ::U) = 1',
    ),
  );
  check(api, "Shapes", { "A.x": "undefined", p: "undocumented", f: "doc ⟨p⟩" });
  assert.ok(api.lookup("f(::S, ::p)", "Shapes"));
});
