import assert from "node:assert/strict";
import { test } from "node:test";
import { lines, places } from "../support/project.js";
import { opened, shapes } from "./support.js";

const texts = (api) => api.docstrings.map(({ text }) => text.text);
const anchors = (api) => api.docstrings.map(({ anchor, label }) => `${anchor} ${label}`);

test("each kind of literal is read as Julia reads it", async () => {
  const cases = [
    ['"one line" a() = 1', "one line"],
    ['"""\n    b()\n\nText.\n"""\nb() = 1', "    b()\n\nText.\n"],
    ['  """\n      c()\n\n  Indented.\n  """\n  c() = 1', "    c()\n\nIndented.\n"],
    ['"""first\n    second\n      third"""\nd() = 1', "first\nsecond\n  third"],
    [String.raw`"\\alpha \$ \" \u03b1 \x41 \xce\xb2 \101 \t." e() = 1`, '\\alpha $ " α A β A \t.'],
    ['"""\njoined \\\n   up\n"""\nf() = 1', "joined up\n"],
    [`@doc raw"""\n\\alpha $x \\"""\\\\"\n"""\ng() = 1`.replace('\\"""', '\\"\\"\\"'), '\\alpha $x """\\"\n'],
    ['@doc "on one line" h() = 1', "on one line"],
    ['Core.@doc("in brackets", i() = 1)', "in brackets"],
    ['@doc doc"""\nmd $x\n""" j', "md $x\n"],
  ];
  const { api, findings } = await shapes(cases.map(([code]) => code).join("\n"));
  assert.deepEqual(
    texts(api),
    cases.map(([, text]) => text),
  );
  assert.deepEqual(findings.diagnostics, []);
});

test("a place in a docstring maps to its line and column past escapes, indentation and CRLF", async () => {
  const code = ["module Shapes", '    """', "    \\$ and \\\\ HERE", '    """', "    f() = 1", "end", ""];
  const { api } = await opened({ "src/Shapes.jl": code.join("\r\n") });
  const [{ text, definition }] = api.docstrings;
  const start = text.text.indexOf("HERE");
  assert.deepEqual(text.locate({ start, end: start + 4 }), {
    file: "src/Shapes.jl",
    line: 3,
    column: 15,
    endLine: 3,
    endColumn: 19,
  });
  assert.deepEqual([definition.line, definition.endLine], [2, 5]);
});

test("each kind of definition gets Documenter's anchor and label", async () => {
  const cases = [
    ["function area end", "Shapes.area Function"],
    ["area(s, n::Int)::Float64 = 1", "Shapes.area-Tuple{Any, Int64} Method"],
    ["function area(; unit = 1) end", "Shapes.area-Tuple{} Method"],
    ["grow(s, by = 2) = s", "Shapes.grow Function"],
    ["join4(a, b, c, d) = a", "Shapes.join4-NTuple{4, Any} Method"],
    ["many(xs...) = xs", "Shapes.many-Tuple Method"],
    [
      "pick(x::Union{String, Nothing, Int}, ys::Real...) = x",
      "Shapes.pick-Tuple{Union{Nothing, Int64, String}, Vararg{Real}} Method",
    ],
    [
      "norm2(v::Array{T, 1}) where {T <: Real} = v",
      "Shapes.norm2-Union{Tuple{Vector{T}}, Tuple{T}} where T<:Real Method",
    ],
    [
      "two(a::A, b::B) where {A, B} = a",
      "Shapes.two-Union{Tuple{B}, Tuple{A}, Tuple{A, B}} where {A, B} Method",
    ],
    ["abstract type Shape end", "Shapes.Shape Type"],
    ["Base.@kwdef mutable struct Disc{T} <: Shape\n  r::T = 1\nend", "Shapes.Disc Type"],
    ["primitive type Byte 8 end", "Shapes.Byte Type"],
    ["Disc(d::Disc) = d", "Shapes.Disc-Tuple{Shapes.Disc} Method"],
    ["Disc{T}() where T = 1", "Shapes.Disc-Union{Tuple{}, Tuple{T}} where T Method"],
    [
      "deep(v::Vector{Set{T}}) where T = v",
      "Shapes.deep-Union{Tuple{Array{Set{T}, 1}}, Tuple{T}} where T Method",
    ],
    ["@deprecate Old(x) area(x)", "Shapes.Old-Tuple{Any} Method"],
    ["((@unit m 1/2), const metre = m)", "Shapes.metre Constant"],
    ["(d::Disc)(x::Real) = x", "Shapes.Disc-Tuple{Real} Method"],
    ["const Discs = Vector{Disc}", "Shapes.Discs Type"],
    ["count(d::Discs) = 1", "Shapes.count-Tuple{Vector{Shapes.Disc}} Method"],
    ['const UNIT = r"m"', "Shapes.UNIT Constant"],
    ["@enum Colour::UInt8 red = 1 green", "Shapes.Colour Type"],
    ["green", "Shapes.green Constant"],
    ["macro shape(x) end", "Shapes.@shape-Tuple{Any} Macro"],
    ["macro sh_str end", "Shapes.@sh_str Macro"],
    [":(@later)", "Shapes.@later Macro"],
    ["Base.show(io::IO, ::Shape) = 1", "Base.show-Tuple{IO, Shapes.Shape} Method"],
    ["Base.:(==)(a::Shape, b::Shape) = true", "Base.:(==)-Tuple{Shapes.Shape, Shapes.Shape} Method"],
    ["+(a::Shape) = a", "Base.:+-Tuple{Shapes.Shape} Method"],
    ["a::Shape ⊕ b = a", "Shapes.:⊕-Tuple{Shapes.Shape, Any} Method"],
    [
      "@inline Base.@assume_effects :total function fast!(@nospecialize(x::Int)) end",
      "Shapes.fast!-Tuple{Int64} Method",
    ],
    ["function long(\n  x::Int, # why\n  y,\n)\nend", "Shapes.long-Tuple{Int64, Any} Method"],
    ["module Inner end", "Shapes.Inner Module"],
  ];
  const { api } = await shapes(`import Base: +\n${cases.map(([code]) => `"Text."\n${code}`).join("\n")}`);
  assert.deepEqual(
    anchors(api),
    cases.map(([, anchor]) => anchor),
  );
  assert.equal(api.docstrings.find(({ anchor }) => anchor === "Shapes.Disc-Tuple{Real}").kind, "type");
});

test("code that trips a simple scanner loses no docstring", async () => {
  const traps = [
    `q = '"'; r = '\\''; s = x' * y'; t = '#'`,
    'u = "a $(f("end \\" )", \'(\')) b"',
    '#= outer #= inner =# """ =#',
    "v = a[begin:end] + a[end - (b[end])]",
    "w = [x for x in xs if x > 0]; z = (if a; 1 else 2 end)",
    "k = (:end, :function, x.module, x.end, :(for i in 1:2 end))",
    "map(xs) do x\n  try x catch e; 0 finally end\nend",
    'c = `echo "it\'s" \\` end`; p = r"\\\\"; raw"$("',
    "import Base: *, -,\n  /\nexport ==",
    "const ≤ = <=",
    "function sum0()\n  t = 0.\n  for i in 1:2\n    t += 1.\n  end\nend",
    "f(x) = x != 1 ? :a : :b",
  ];
  const { api, findings } = await shapes(
    traps.map((trap, at) => `${trap}\n"doc ${at}"\ng${at}() = 1`).join("\n"),
  );
  assert.deepEqual(
    texts(api),
    traps.map((_trap, at) => `doc ${at}`),
  );
  assert.deepEqual(findings.diagnostics, []);
});

test("broken nesting is a warning, and what it hides is unknown instead of missing", async () => {
  const { api, findings } = await shapes('"seen"\nf() = 1\ng(x = 1\n"hidden"\nh() = 1');
  assert.deepEqual(places(findings), ["src/Shapes.jl:4:2 needs-interpreter"]);
  assert.deepEqual(texts(api), ["seen"]);
  assert.match(api.lookup("Shapes.h").unknown, /could not be read to its end/);
});

test("docstrings are found in blocks, in tuples and on inner constructors", async () => {
  const { api } = await shapes(
    lines(
      'begin\n"in begin"\na() = 1\nend',
      '@static if true\n@doc "in if" b() = 1\nend',
      '"shared"\nc, d',
      'struct P\nx\n@doc "inner"\nP() = new(1)\nend',
      'f() = "no docstring"\ng() = 1',
    ),
  );
  assert.deepEqual(
    api.docstrings.map(({ name, text }) => `${name} ${text.text}`),
    ["Shapes.a in begin", "Shapes.b in if", "Shapes.c shared", "Shapes.d shared", "Shapes.P inner"],
  );
});

test("a text that Julia does not attach is reported with the reason", async () => {
  const doc = (name) => `"""\n    ${name}()\n"""`;
  const { api, findings } = await shapes(
    lines(
      `${doc("a")}\n\na() = 1`,
      `raw${doc("b")}\nb() = 1`,
      `if true\n${doc("c")}\nc() = 1\nend`,
      '"""\nA remark.\n"""\n\nd() = 1',
    ),
  );
  assert.deepEqual(api.docstrings, []);
  assert.deepEqual(
    findings.diagnostics.map(({ line, severity, message }) => `${line} ${severity} ${message}`),
    [
      "2 warning Julia does not attach this text to a, because a blank line or a comment stands between them",
      "7 warning Julia does not attach this text to b, because a literal with a prefix needs `@doc` before it",
      "12 warning Julia does not attach this text to c, because inside `if` it needs `@doc` before it",
    ],
  );
});

test("constants and DocStringExtensions' abbreviations are filled in from the source", async () => {
  const { api, findings } = await shapes(
    lines(
      "export Disc",
      'const UNIT = "metres"',
      'const RULE = "All in $UNIT" * "."',
      '"$RULE $(FUNCTIONNAME)$(SIGNATURES)"',
      "area(d::Disc; exact = true) = 1",
      '"$TYPEDEF$TYPEDFIELDS$EXPORTS"',
      'struct Disc <: Shape\n  "The radius."\n  r::Int\n  name\n  Disc() = new(1)\nend',
      "@doc RULE other",
    ),
  );
  assert.deepEqual(texts(api), [
    "All in metres. area\n```julia\narea(d::Disc; exact = true)\n```\n",
    "\n```julia\nstruct Disc <: Shape\n```\n\n  - `r::Int`: The radius.\n  - `name`\n\n  - `Disc`\n",
    "All in metres.",
  ]);
  await Promise.all(api.docstrings.map((each) => each.parse()));
  assert.deepEqual(findings.diagnostics, []);
});

test("a computed text is a warning at its place, once the docstring is shown", async () => {
  const { api, findings } = await shapes('"""\nOne of $(join(KINDS, ", ")) or $other.\n"""\nf() = 1');
  assert.deepEqual(texts(api), ["One of ⟨…⟩ or ⟨other⟩.\n"]);
  assert.deepEqual(findings.diagnostics, []);
  await api.docstrings[0].parse();
  assert.deepEqual(places(findings), [
    "src/Shapes.jl:3:8 needs-interpreter",
    "src/Shapes.jl:3:32 needs-interpreter",
  ]);
  assert.ok(findings.diagnostics.every(({ severity }) => severity === "warning"));
});
