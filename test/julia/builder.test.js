// Documenter as the builder. The logs are written here in the forms of its source and its tests.
import assert from "node:assert/strict";
import { test } from "node:test";
import { lines, project } from "../support/project.js";
import { fence, PROJECT_TOML, replayed } from "./support.js";

const logged = (level, ...text) =>
  lines(
    ...text
      .join("\n")
      .split("\n")
      .map((line, at) => (at === 0 ? `┌ ${level}: ${line}` : `│ ${line}`)),
    "└ @ Documenter ~/.julia/packages/Documenter/abc/src/utilities/utilities.jl:49",
  );

const failure = (place, block, input, actual, expected) =>
  logged(
    "Error",
    `doctest failure in ${place}\n\n${fence("jldoctest", ...block)}`,
    `Subexpression:\n\n${input}\n\nEvaluated output:\n\n${actual}\n\nExpected output:\n\n${expected}\n`,
    `  diff =\n   Warning: Diff output requires color.\n   ${expected}${actual}`,
  );

const BEGIN = lines(
  "[ Info: SetupBuildDirectory: setting up build directory.",
  "[ Info: Doctest: running doctests.",
);
const EXPAND = lines("[ Info: ExpandTemplates: expanding markdown templates.");
const ending = (message) =>
  lines(
    `ERROR: LoadError: ${message}`,
    "Stacktrace:",
    " [1] error(s::String)",
    "in expression starting at docs/make.jl:2",
  );
const DOCTESTS_FAILED = ending("`makedocs` encountered 3 doctest errors. Terminating build");

const BUILD = `const fs = require("node:fs");
fs.mkdirSync("docs/build", { recursive: true });
fs.writeFileSync("docs/build/index.html", '<html><head><script src="siteinfo.js"></script><script src="../versions.js"></script></head><body></body></html>');
const log = fs.readFileSync("log.txt", "utf8");
process.stderr.write(log);
process.exitCode = /^ERROR/m.test(log) ? 1 : 0;`;
const builder = { command: `"${process.execPath}" build.cjs`, output: "docs/build" };

const filesWith = (log, files) => ({
  "Project.toml": PROJECT_TOML,
  "docs/make.jl":
    'Literate.markdown(joinpath(@__DIR__, "tour.jl"), joinpath(@__DIR__, "src"))\nmakedocs(modules = [Shapes])\n',
  "build.cjs": BUILD,
  "log.txt": log,
  ...files,
});
/** Only the builder has a Julia, as where it runs in a container. */
const built = (log, files) =>
  project({
    ...filesWith(log, files),
    "docmend.yml": JSON.stringify({ builder, doctest: { commands: { julia: "no-julia-here" } } }),
  });
const rows = ({ diagnostics }) =>
  diagnostics
    .filter(({ file }) => file !== "docmend.yml")
    .map(({ file, line, severity }) => `${file}:${line} ${severity}`);

const AREA = (value) => ["julia> r = 2", "2", "", "julia> area(r)", value];
const source = (value) =>
  lines(
    "module Shapes",
    '    """',
    ...fence("jldoctest", ...AREA(value))
      .trim()
      .split("\n")
      .map((line) => line && `    ${line}`),
    '    """',
    "    area(r) = r^2",
    "end",
  );

test("a doctest that fails in Documenter is reported at its example and fixed, in a docstring, a page and a Literate script", async () => {
  const script = (value) => ["x = 1", "", "# output", "", value];
  const tour = (value) => lines("# # Tour", "#", "# ```jldoctest", "# julia> tour()", `# ${value}`, "# ```");
  const page = (value) =>
    `# Home\n\n${fence("jldoctest", ...script(value))}\n${fence("jldoctest", "julia> 1", "1")}`;
  const made = built(
    BEGIN +
      failure("docs/src/index.md:3-9", script("0"), "x = 1", "1", "0") +
      "printed in between\n" +
      failure("src/tour.md:7-10", ["julia> tour()", "old"], "tour()", "new", "old") +
      failure("src/Shapes.jl:3-9", AREA("5"), "area(r)", "$4", "5") +
      DOCTESTS_FAILED,
    { "src/Shapes.jl": source("5"), "docs/src/index.md": page("0"), "docs/tour.jl": tour("old") },
  );
  const report = await made.check();
  assert.deepEqual(rows(report), [
    "docs/src/index.md:4 error",
    "docs/tour.jl:4 error",
    "src/Shapes.jl:7 error",
  ]);
  assert.deepEqual(report.doctests, { passed: 2, failed: 3, skipped: 0 });
  await made.fix();
  assert.deepEqual(["src/Shapes.jl", "docs/src/index.md", "docs/tour.jl"].map(made.read), [
    source("\\$4"),
    page("1"),
    tour("new"),
  ]);
});

test("there is no fix for an error, for chance, for one of two equal examples, or in a block that is computed", async () => {
  const blocks = [
    ["julia> div(1, 0)", "1", "", "julia> after()", "1"],
    ["julia> rand()", "0.5"],
    ["julia> next()", "1", "", "julia> next()", "1"],
    ["julia> f()", "ERROR: no", "Stacktrace:", " [1] old"],
  ];
  const frames = "\nStacktrace:\n [1] new\n   @ Base ./int.jl:1";
  const made = built(
    BEGIN +
      failure("docs/src/index.md", blocks[0], "div(1, 0)", `ERROR: DivideError${frames}`, "1") +
      failure("docs/src/index.md", blocks[0], "after()", "2", "1") +
      failure("docs/src/index.md", blocks[1], "rand()", "0.25", "0.5") +
      failure("docs/src/index.md", blocks[2], "next()", "2", "1") +
      failure("docs/src/index.md", blocks[3], "f()", `ERROR: no${frames}`, blocks[3].slice(1).join("\n")) +
      failure("src/Shapes.jl:2-5", ["julia> made()", "1"], "made()", "2", "1") +
      DOCTESTS_FAILED,
    {
      "src/Shapes.jl": "module Shapes\n@generate_docs\nend\n",
      "docs/src/index.md": blocks.map((block) => fence("jldoctest", ...block)).join("\n"),
    },
  );
  const found = (await made.check()).diagnostics.filter(({ rule }) => rule === "doctest");
  const reasons = /error in place|follow from the error|run to run|equal examples|frames|only Documenter/;
  assert.deepEqual(
    found.map(({ line, help, fix }) => [line, reasons.exec(help)?.[0], fix]),
    [
      [2, "error in place"],
      [5, "follow from the error"],
      [10, "run to run"],
      [15, "equal examples"],
      [23, "frames"],
      [2, "only Documenter"],
    ].map((row) => [...row, undefined]),
  );
});

test("where Julia is at hand, only the failed blocks run again, to confirm their fixes", async () => {
  const blocks = ["steady", "moving", "fine"].map((name) => [`julia> ${name}()`, "1"]);
  const log =
    BEGIN +
    failure("docs/src/index.md:1-4", blocks[0], "steady()", "2", "1") +
    failure("docs/src/index.md:6-9", blocks[1], "moving()", "2", "1") +
    EXPAND;
  const files = filesWith(log, {
    "docs/src/index.md": blocks.map((block) => fence("jldoctest", ...block)).join("\n"),
  });
  const made = replayed(files, { "steady()": "2", "moving()": "3" }, { builder });
  const report = await made.check();
  // This builder ends well, as it does under `warnonly`.
  assert.deepEqual(
    [report.status, ...rows(report)],
    [0, "docs/src/index.md:2 warning", "docs/src/index.md:7 warning"],
  );
  assert.deepEqual(
    report.diagnostics.map(({ fix, actual }) => [fix !== undefined, actual]),
    [
      [true, "2"],
      [false, "2"],
    ],
  );
  assert.doesNotMatch(made.read("requests.jsonl"), /fine/);

  made.write({ "log.txt": lines("[ Info: Doctest: skipped.") + EXPAND });
  assert.deepEqual((await made.check()).doctests, { passed: 0, failed: 3, skipped: 0 });
});

test("references, blocks, links and missing docstrings are found at their lines, also in docstrings", async () => {
  const page = lines(
    ...["# Home", "", "`area` and `gone` come up here first.", "", "```md", "[`nope`](@ref)", "```", ""],
    ...["See [`nope`](@ref), and", "[a long", 'title](@ref "No such") and [`nope`](@ref).', ""],
    ...["```@docs", "area", "gone", "```", "", "```@example", "error()", "```", ""],
    ...["[file](lost.md) [^1] [Key99](@cite)", "[`Base.x`](@extref) [Old Title](@ref)"],
  );
  const at = "docs/src/index.md";
  const unresolved = (link, page = at) =>
    logged(
      "Error",
      `Cannot resolve @ref for md"${link}" in ${page}.`,
      "- No docstring found in doc for binding `Main.nope`.",
    );
  const log = [
    BEGIN + EXPAND,
    logged(
      "Error",
      `undefined binding 'Shapes.gone' in \`@docs\` block in ${at}:2-5`,
      "```@docs\narea\ngone\n```",
    ),
    logged(
      "Error",
      `failed to run \`@example\` block in ${at}:17-19`,
      "```@example\nerror()\n```",
      "  exception =\n   Stacktrace:",
    ),
    ...[
      unresolved("[`nope`](@ref)"),
      unresolved('[a long title](@ref \\"No such\\")'),
      unresolved("[`nope`](@ref)"),
    ],
    unresolved("[`inner_name`](@ref)"),
    unresolved("[Nowhere](@ref)", "docs/src/tour.md"),
    logged(
      "Error",
      `invalid local link/image: file does not exist in ${at}`,
      '  link =\n   @ast MarkdownAST.Link("lost.md", "") do\n     MarkdownAST.Text("file")\n   end',
    ),
    logged("Warning", "no footnotes found for '1' in src/index.md."),
    logged("Error", 'Key "Key99" not found in entries from refs.bib'),
    logged(
      "Error",
      `On "${at}", cannot resolve external link: Cannot find "Base.x"`,
      '  node =\n   @ast MarkdownAST.Link("@extref", "") do\n     MarkdownAST.Code("Base.x")\n   end',
    ),
    logged("Error", "reference for 'Old-Title' could not be found in src/index.md."),
    logged(
      "Warning",
      "1 docstring not included in the manual:\n\n    Shapes.hidden :: Tuple{}\n\nThese are docstrings",
    ),
    logged("Warning", "Documenter could not auto-detect the building environment. Skipping deployment."),
    ending("`makedocs` encountered errors [:docs_block] -- terminating build before rendering."),
  ];
  const { diagnostics } = await built(log.join(""), {
    [at]: page,
    "docs/tour.jl": lines("# # Tour", "x = 1", "# Go [Nowhere](@ref)."),
    "src/Shapes.jl": lines(
      "module Shapes",
      '"""',
      "See",
      "[`inner_name`](@ref).",
      '"""',
      "area(r) = r",
      '"Hidden."',
      "hidden() = 1",
      "end",
    ),
  }).check();
  assert.deepEqual(
    diagnostics.map(
      ({ file, line, column, severity }) =>
        `${file}:${file === "docmend.yml" ? "" : `${line}:${column}`} ${severity}`,
    ),
    [
      "docmend.yml: error",
      ...["9:5", "10:1", "11:28", "15:1", "18:1", "22:8"].map((place) => `${at}:${place} error`),
      ...[`${at}:22:17 warning`, `${at}:22:23 error`, `${at}:23:1 error`, `${at}:23:21 error`],
      ...["docs/tour.jl:3:6 error", "src/Shapes.jl:4:1 error", "src/Shapes.jl:7:1 warning"],
    ],
  );
});

test("a script that ends before its doctests is reported at its line, and they are unchecked", async () => {
  const report = await built(ending("ArgumentError: Package Documenter not found in current path."), {
    "src/Shapes.jl": source("4"),
  }).check();
  assert.deepEqual(
    [rows(report), report.doctests],
    [["docs/make.jl:2 error"], { passed: 0, failed: 0, skipped: 2 }],
  );
});
