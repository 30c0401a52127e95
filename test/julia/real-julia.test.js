// Tests of driver.jl that need no package of Julia's registry. They run where `julia` is on the PATH.
import assert from "node:assert/strict";
import { test } from "node:test";
import { lines, needs, places, project } from "../support/project.js";
import { fence, PROJECT_TOML } from "./support.js";

const PACKAGE = {
  "Project.toml": PROJECT_TOML,
  "src/Shapes.jl": `module Shapes\nexport area\n"""\n${fence("jldoctest", "julia> area(2)", "4")}"""\narea(r) = r^2\nend\n`,
};

test("Julia evaluates sessions and scripts as its REPL does", needs("julia"), async () => {
  const session = [
    ["julia> total = 0;"],
    ["julia> for i in 1:3", "           total += i", "       end"],
    ["julia> total", "6"],
    ["julia> ans + 1", "7"],
    ["julia> struct Point; x; end"],
    ['julia> Base.show(io::IO, p::Point) = print(io, "at ", p.x)'],
    ["julia> Point(1)", "at 1"],
    ['julia> println(stderr, "é😀"); "q"', "é😀", '"q"'],
    ['julia> @info "logged"', "[ Info: logged"],
    ["julia> [1, 2]", "2-element Vector{Int64}:", " 1", " 2"],
    ["julia> div(1, 0)", "ERROR: DivideError: integer division error", "[...]"],
    ['julia> include("extra.jl")', "5"],
  ];
  const report = await project({
    ...PACKAGE,
    "extra.jl": "5\n",
    "README.md": lines(
      fence("jldoctest", ...session.flatMap((example) => [...example, ""])),
      fence("jldoctest; setup = :(using Shapes)", 'println("first")', "area(3);", "# output", "first", "9"),
    ),
  }).check();
  assert.deepEqual([places(report), report.doctests.passed], [[], session.length + 2]);
});

test("Julia gives @example its richest form, and @eval its text", needs("julia"), async () => {
  const made = project({
    "docs/index.md": lines(
      "# Home",
      fence(
        "@example",
        "struct Bold end",
        'Base.show(io::IO, ::MIME"text/html", ::Bold) = print(io, "<b>", 6 * 7, "</b>")',
        "Bold()",
      ),
      fence("@eval", "import Markdown", 'Markdown.parse("*made* $(5 * 5)")'),
    ),
    "docs/make.jl": 'makedocs(source = ".")',
  });
  assert.deepEqual(places(await made.build()), []);
  assert.match(made.read(".docmend/site/index.html"), /<b>42<\/b>[\s\S]*<em>made<\/em> 25/);
});
