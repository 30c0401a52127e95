import assert from "node:assert/strict";
import { test } from "node:test";
import { packageName } from "#src/project/config/package-name.js";
import { SourceFile } from "#src/text/source-file.js";
import { readMakeJl } from "#src/toolchains/documenter/make-jl/index.js";
import { lines, places, project } from "../support/project.js";
import { opened } from "./support.js";

const read = (...script) => readMakeJl(new SourceFile("docs/make.jl", lines(...script)));
const warned = ({ warnings }) =>
  warnings.map(({ line, column, key, severity }) => `${line}:${column} ${key} ${severity}`);

test("literal settings become the configuration", () => {
  const { values, warnings } = read(
    "using Documenter, Shapes",
    'const NAME = "Shapes"',
    "DocMeta.setdocmeta!(Shapes, :DocTestSetup, :(using Shapes); recursive = true)",
    "setdocmeta!(Shapes, :DocTestTeardown, quote\n  reset()\nend)",
    'setdocmeta!(Shapes, :DocTestFilters, r"\\d+ ms"i)',
    'links = InterLinks("Julia" => "https://example.org/v1/", "Other" => ("https://example.org/o/", joinpath(@__DIR__, "o.inv")))',
    'authors = "The " * NAME * " project"',
    "Documenter.makedocs(;",
    '  sitename = "$NAME.jl", authors, source = "pages",',
    "  modules = Module[Shapes, Shapes.Solids], checkdocs = :exports, warnonly = [:missing_docs, :doctest],",
    '  doctestfilters = [r"(\\d)\\d+" => s"\\1", "a.b"], plugins = [links],',
    '  linkcheck = true, linkcheck_ignore = [r"^http://x", "https://example.org/"],',
    "  meta = Dict(:CurrentModule => Shapes), checkdocs_ignored_modules = [Shapes.Old],",
    '  format = [Documenter.HTML(prettyurls = false, canonical = "https://example.org/s/", edit_link = :commit,',
    '    assets = ["a.css", asset("https://example.org/b.js")], mathengine = MathJax3()), LaTeX(platform = "none")],',
    ")",
    'deploydocs(repo = "x", branch = "site", devbranch = "trunk", devurl = "latest", tag_prefix = "s-", versions = nothing)',
  );
  assert.deepEqual(warnings, []);
  assert.deepEqual(values, {
    dialect: "documenter",
    sitename: "Shapes.jl",
    authors: "The Shapes project",
    source: "docs/pages",
    modules: ["Shapes", "Shapes.Solids"],
    checkdocs: "exports",
    checkdocs_ignored_modules: ["Shapes.Old"],
    warnonly: ["missing_docs", "doctest"],
    linkcheck: true,
    linkcheck_ignore: [{ match: "^http://x" }, "https://example.org/"],
    meta: { CurrentModule: "Shapes" },
    inventories: {
      Julia: "https://example.org/v1/",
      Other: { url: "https://example.org/o/", inventory: "docs/o.inv" },
    },
    doctest: {
      filter_mode: "both",
      filters: [
        { match: "(\\p{Nd})\\p{Nd}+", replace: "$01" },
        { match: "a\\.b", replace: "" },
      ],
    },
    format: ["html", "latex"],
    html: {
      prettyurls: false,
      canonical: "https://example.org/s/",
      edit_branch: null,
      assets: ["a.css", "https://example.org/b.js"],
    },
    latex: { platform: "none" },
    deploy: { branch: "site", devbranch: "trunk", devurl: "latest", tag_prefix: "s-", versioned: false },
    julia: {
      docstring_setup: "using Shapes",
      docstring_teardown: "reset()",
      script: "docs/make.jl",
      docstring_filters: [{ match: "(?i)\\p{Nd}+ ms", replace: "" }],
    },
  });
});

test("Documenter's defaults hold: modules are checked in full, and only if they are named", () => {
  assert.equal(read("makedocs(modules = Shapes)").values.checkdocs, "all");
  assert.equal(read("makedocs(checkdocs = :all)").values.checkdocs, undefined);
  assert.equal(read("makedocs(warnonly = true)").values.warnonly, true);
  assert.deepEqual(read("makedocs(warnonly = :footnote)").values.warnonly, ["footnote"]);
  const { warnonly } = read("makedocs(warnonly = Documenter.except(:doctest))").values;
  assert.deepEqual([warnonly.includes("doctest"), warnonly.includes("missing_docs")], [false, true]);
});

test("the macros of each maths engine and the class of an asset carry over", () => {
  const html = (options) => read(`makedocs(format = HTML(${options}))`).values.html;
  const engines = [
    String.raw`KaTeX(Dict(:macros => Dict("\\ket" => raw"|#1\rangle")))`,
    String.raw`MathJax2(Dict(:TeX => Dict(:Macros => Dict(:ket => ["|#1\\rangle", 1]))))`,
    String.raw`MathJax3(Dict(:tex => Dict("macros" => Dict("ket" => ["|#1\\rangle", 1]))))`,
  ];
  for (const engine of engines)
    assert.deepEqual(html(`mathengine = ${engine}`).macros, { "\\ket": "|#1\\rangle" });
  assert.deepEqual(html('assets = [asset("https://example.org/font?a=b", class = :css)]').assets, [
    "https://example.org/font?a=b#.css",
  ]);
});

test("pages keep their titles, nesting and hidden entries, and each has its place", () => {
  const { values, locate } = read(
    'parts = ["Part $n" => "parts/$n.md" for n in ("a", "b")]',
    'pages = Any["Home" => "index.md", "Parts" => parts,',
    '  hide("Secret" => "secret.md"), hide("top.md", ["below.md"])]',
    'push!(pages, "last.md")',
    "makedocs(; pages)",
  );
  assert.deepEqual(values.pages, [
    { Home: "index.md" },
    { Parts: [{ "Part a": "parts/a.md" }, { "Part b": "parts/b.md" }] },
    { page: "secret.md", title: "Secret", hidden: true },
    "top.md",
    { page: "below.md", hidden: true },
    "last.md",
  ]);
  const at = (...key) => `${locate(key).line}:${locate(key).column}`;
  assert.deepEqual(
    [at("pages", 0, "Home"), at("pages", 1, "Parts", 1), at("pages", 5)],
    ["2:23", "1:23", "4:14"],
  );
});

test("a computed setting is a warning at its place, and the rest is kept", () => {
  const result = read(
    'name = "first"',
    'if haskey(ENV, "X")\n  name = "second"\nend',
    'pages = ["index.md", tutorials()...]',
    'isdir("x") && push!(pages, "x.md")',
    'makedocs(sitename = name, pages = pages, authors = "Us",',
    '  format = Documenter.HTML(prettyurls = get(ENV, "XY", nothing) == "true", canonical = "not a URL"))',
  );
  assert.deepEqual(warned(result).sort(), [
    "3:10 sitename warning",
    "5:22 pages warning",
    "6:15 pages warning",
    "8:41 html.prettyurls warning",
    "8:88 html.canonical warning",
  ]);
  const { sitename, pages, authors, html } = result.values;
  assert.deepEqual([sitename, pages, authors, html], [undefined, ["index.md"], "Us", undefined]);
  assert.deepEqual(warned(read("build_everything()")), ["1:1 pages warning"]);
});

test("pages that the script computes or writes may include docstrings", () => {
  const computes = (...script) => read(...script).values.julia?.computed_pages === true;
  assert.ok(computes('makedocs(pages = ["index.md", reference_pages()])'));
  assert.ok(computes('write("src/api.md", "```@docs\\n$names\\n```")', "makedocs()"));
  assert.ok(!computes('cp("README.md", "src/index.md")', 'makedocs(pages = ["index.md"])'));
});

test("the script is read as if it were run without arguments", () => {
  const { values, warnings } = read(
    'makedocs(format = "pdf" in ARGS ? LaTeX() : HTML(prettyurls = !("local" in ARGS)))',
    'if "pdf" in ARGS\n  deploydocs(branch = "pdf")\nelse\n  deploydocs(branch = "site")\nend',
  );
  assert.deepEqual(
    [values.format, values.html, values.deploy, warnings],
    [["html"], { prettyurls: true }, { branch: "site" }, []],
  );
});

test("a filter that needs Julia is noted, so that no doctest fails for lack of it", () => {
  for (const script of [
    "makedocs(doctestfilters = filters())",
    'makedocs(doctestfilters = [r"a++b"])',
    "setdocmeta!(A, :DocTestFilters, code())\nmakedocs()",
  ]) {
    const { values, warnings } = read(script);
    assert.equal(values.julia.computed_filters, true, script);
    assert.match(warnings[0].message, /output differs is unchecked/);
  }
});

test("included files and listed folders are followed, and a page that the script may write is left out", async () => {
  const { config, locateConfig, findings } = await opened({
    "docs/make.jl": lines(
      'include("pages.jl")',
      'Literate.markdown("x.jl", "src")',
      "makedocs(; pages, pagesonly = true)",
    ),
    "docs/pages.jl": lines(
      'pages = ["x.md",',
      '  "All" => map(f -> joinpath("all", f), readdir(joinpath(@__DIR__, "src", "all")))]',
    ),
    "docs/src/all/b.md": "# B",
    "docs/src/all/a.md": "# A",
    "docs/src/drafts/c.md": "# C",
  });
  assert.deepEqual(
    [config.pages, config.exclude],
    [[{ All: ["all/a.md", "all/b.md"] }], ["docs/src/drafts/c.md"]],
  );
  assert.deepEqual(places(findings), ["docs/pages.jl:1:10 needs-interpreter"]);
  assert.deepEqual([locateConfig(["pages", 0]).file, locateConfig(["pages", 0]).line], ["docs/pages.jl", 2]);
});

test("each key of docmend.yml goes before make.jl's, and settles its warning", async () => {
  const { config, locateConfig, findings } = await opened({
    "docs/make.jl":
      'makedocs(sitename = "Script", authors = "Us", format = HTML(prettyurls = on_ci(), analytics = "G-1"))',
    "docmend.yml": "sitename: File\nhtml: { prettyurls: false }\n",
  });
  assert.deepEqual(
    [config.sitename, config.authors, config.html.prettyurls, config.html.analytics],
    ["File", "Us", false, "G-1"],
  );
  assert.deepEqual(
    [["sitename"], ["html", "analytics"]].map((key) => locateConfig(key).file),
    ["docmend.yml", "docs/make.jl"],
  );
  assert.deepEqual(findings.diagnostics, []);
});

test("a package's name is read from its own section of a manifest, however that is saved", () => {
  const cases = [
    [{ "package.json": '\uFEFF{ "author": { "name": "Ann" }, "name": "box" }' }, "box"],
    [{ "package.json": Buffer.from('\uFEFF{"name":"wide"}', "utf16le") }, "wide"],
    [{ "package.json": "{ broken", "Project.toml": '\uFEFFname = "Shapes"\r\n' }, "Shapes"],
    [
      {
        "pyproject.toml": lines(
          "[[tool.uv.index]]",
          'name = "mirror"',
          "[project]",
          'description = """',
          'name = "no"',
          '"""',
          "name = 'crate'",
        ),
      },
      "crate",
    ],
    [{ "pyproject.toml": lines("[tool.poetry]", 'name = "poem"') }, "poem"],
    [{ "Project.toml": lines("[deps]", 'name = "no"') }, undefined],
    [{ "PackageInfo.g": lines('# PackageName := "Old",', 'PackageName := "Toric",') }, "Toric"],
    [{ "package.json/x": "a folder" }, undefined],
  ];
  assert.deepEqual(
    cases.map(([files]) => packageName(project(files).root)),
    cases.map(([, name]) => name),
  );
});
