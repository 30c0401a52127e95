// What Documenter's plugins add to a manual: pages from Literate.jl, citations, and links to other projects.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { lines, project } from "../support/project.js";
import { fence, replayed } from "./support.js";

const rows = ({ diagnostics }) =>
  diagnostics.map(({ file, line, severity, rule }) => `${file}:${line} ${severity} ${rule}`);
const textOf = (made, page) =>
  /<main[\s\S]*<\/main>/
    .exec(made.read(`.docmend/site/${page}`))[0]
    .replace(/<[^>]*>/g, "")
    .replace(/\s+/g, " ");

const LITERATE = lines(
  'for name in readdir(joinpath(@__DIR__, "literate"))',
  '    Literate.markdown(joinpath(@__DIR__, "literate", name), joinpath(@__DIR__, "src", "made"))',
  "end",
  'makedocs(pages = ["index.md", "made/tour.md"])',
);

test("a Literate script is a page, whose findings and fixes are in the script", async () => {
  const script = (output) =>
    lines(
      ...[
        "# # [The tour](@id tour)",
        "#nb # For notebooks.",
        "#md # For @__NAME__.md.",
        "x = 1 #src",
        "## A comment.",
        "y = 2",
        "#+",
        "y",
      ],
      ...[
        "#=",
        "See [Home](@ref) and [Nowhere](@ref).",
        "=#",
        "# ```jldoctest",
        "# julia> two()",
        ...output,
        "# ```",
        "#-",
        "broken()",
      ],
    );
  const made = replayed(
    {
      "docs/make.jl": LITERATE,
      "docs/src/index.md": "# Home\n\n[Go](@ref tour), [go](made/tour.md).\n",
      "docs/literate/tour.jl": script(["# old"]),
    },
    {
      "two()": "a\n\nb",
      "broken()": { error: "no" },
      "# A comment.\ny = 2\ny": { display: { "text/plain": "42" } },
    },
  );
  const faults = [
    [10, "reference"],
    [13, "doctest"],
    [17, "example-block"],
  ];
  assert.deepEqual(
    rows(await made.check()),
    faults.map(([line, rule]) => `docs/literate/tour.jl:${line} error ${rule}`),
  );
  await made.fix();
  assert.equal(made.read("docs/literate/tour.jl"), script(["# a", "#", "# b"]));
  made.write({
    "docs/literate/tour.jl": script(["# a", "#", "# b"])
      .replace("[Nowhere](@ref)", "it")
      .replace("broken()", ""),
  });
  await made.build();
  const text = textOf(made, "made/tour/index.html");
  assert.match(text, /For tour\.md\..*# A comment\. y = 2.*42.*See Home and it/);
  assert.doesNotMatch(text, /notebooks|x = 1/);
});

const BIB = String.raw`@string{jos = "Journal of Shapes"}
@article{Goe_2022, author = {G{\"o}rz, Mia and van Loan, Carl}, title = {Round {T}hings}, journal = jos, year = 2022, doi = {10.1/x}}
@book{Ash:99, author = {Ash, A. and Bee, B. and Cee, C.}, title = {Flat <img src=x> Things}, year = {1999}}
@misc{Unused, title = {Never Cited}}
`;
const cited = (style, page, bib = BIB) =>
  project({
    "docs/make.jl": `bib = CitationBibliography(joinpath(@__DIR__, "src", "refs.bib"); style = :${style})\nmakedocs(plugins = [bib])\n`,
    "docs/src/refs.bib": bib,
    "docs/src/index.md": `# Home\n\n${page}\n\n${fence("@bibliography")}`,
  });

test("citations are written in the project's style, and lead to a bibliography of what is cited", async () => {
  const page = "[Goe_2022; p. 3](@cite), [Ash:99](@citet), [that book](@cite Ash:99).";
  const styles = {
    numeric: "[1, p. 3], Ash et al. [2], that book.",
    alpha: "[GL22, p. 3], Ash et al. [ABC99], that book.",
    authoryear: "(Görz and van Loan, 2022; p. 3), Ash et al. (1999), that book.",
  };
  for (const [style, written] of Object.entries(styles)) {
    const made = cited(style, page);
    assert.deepEqual(rows(await made.build()), []);
    const text = textOf(made, "index.html");
    assert.ok(text.includes(written), text);
    assert.match(text, /M\. Görz and C\. van Loan\. Round Things\. Journal of Shapes \(2022\)/);
    assert.doesNotMatch(text, /Never Cited/);
    assert.match(made.read(".docmend/site/index.html"), /href="[^"]*#Ash_99"[\s\S]*id="Ash_99"/);
    assert.match(made.read(".docmend/site/index.html"), /Flat (&lt;|&#x3C;)img src=x/);
  }
});

test("an unknown key is an error at its citation, and a broken entry a warning in the .bib file", async () => {
  const report = await cited(
    "numeric",
    "[Broken](@cite)\n[Goe_2023](@cite)",
    `${BIB}@book{Broken, title = {Open\n`,
  ).check();
  assert.deepEqual(rows(report), [
    "docs/src/index.md:4 error citation",
    "docs/src/refs.bib:5 warning citation",
  ]);
  assert.match(report.diagnostics[0].help, /Goe_2022/);
});

test("with --offline no inventory is fetched and no link is checked, and each inventory is one warning", async (t) => {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    response.writeHead(404).end();
  }).listen(0, "127.0.0.1");
  t.after(() => server.close());
  await once(server, "listening");
  const site = `http://127.0.0.1:${server.address().port}`;
  const made = project({
    "docs/make.jl": `links = InterLinks("Other" => "${site}/other/")\nmakedocs(plugins = [links], linkcheck = true)\n`,
    "docs/src/index.md": `# Home\n\n[\`Other.a\`](@extref) [\`Other.b\`](@extref Other) [c](${site}/page)\n`,
  });
  const offline = await made.check("--offline");
  assert.deepEqual([asked, offline.status, rows(offline)], [[], 0, ["docs/make.jl:1 warning reference"]]);
  await made.check();
  assert.deepEqual([...new Set(asked)].sort(), ["/other/objects.inv", "/page"]);
});

test("an inventory may be in TOML, and what may be in a computed one or falls back on one is no error", async () => {
  const made = project({
    "docs/make.jl": lines(
      'links = InterLinks("Other" => ("https://other.invalid/", joinpath(@__DIR__, "Other.toml")), "Far" => address())',
      'makedocs(modules = [], plugins = [links, ExternalFallbacks("Thing" => "@extref Far Thing")])',
    ),
    "docs/Other.toml":
      '# DocInventory version 1\nproject = "Other"\n[[jl.function]]\nname = "Other.run"\nuri = "api/#$"\n',
    "src/Shapes.jl": "module Shapes\nend\n",
    "docs/src/index.md": lines(
      "# Home",
      "[`Other.run`](@extref)",
      "[`Far.x`](@extref)",
      "[`Thing`](@ref)",
      "[`Other.rum`](@extref Other)",
      "[`Thong`](@ref)",
    ),
  });
  assert.deepEqual(rows(await made.check("--offline")).slice(1), [
    ...[3, 4].map((line) => `docs/src/index.md:${line} warning needs-interpreter`),
    ...[5, 6].map((line) => `docs/src/index.md:${line} error reference`),
  ]);
  made.write({ "docs/src/index.md": "[`Other.run`](@extref)\n" });
  await made.build("--offline");
  assert.match(made.read(".docmend/site/index.html"), /href="https:\/\/other\.invalid\/api\/#Other\.run"/);
});
