import assert from "node:assert/strict";
import { test } from "node:test";
import { SiteUrls } from "#src/site/urls.js";
import { lines, places } from "../support/project.js";
import { REPOSITORY, siteOf, targetOf } from "../support/site.js";

const block = (tag, ...content) => lines(`\`\`\`${tag}`, ...content, "```");
const BOX = lines(
  '"""Boxes."""',
  "class Box:",
  '    """A box.[^1]',
  "",
  "    [^1]: Of wood.",
  '    """',
  "    def lid(self):",
  '        """Closes. See [`pack`](@ref)."""',
  "    def _hinge(self):",
  '        """Private."""',
  "def pack():",
  '    """Packs a [`Box`](@ref).[^1]',
  "",
  "    [^1]: Tightly.",
  '    """',
);
const JULIA = {
  "Project.toml": 'name = "Tin"\n',
  "docs/make.jl": 'using Documenter, Tin\nmakedocs(sitename = "Tin")\n',
  "src/Tin.jl": lines(
    "module Tin",
    "export zip!, Can",
    '"Zips."',
    "function zip! end",
    '"A can."',
    "struct Can end",
    '"Aids."',
    "function aid end",
    'include("more.jl")',
    "end",
  ),
  "src/more.jl": lines('"A size."', "const SIZE = 1"),
};
const names = (nodes) => nodes.map(({ name }) => name);

test("@docs shows a class with its public members, source links, origins and separate footnotes", async () => {
  const { nodes, page, report } = await siteOf({
    "box.py": BOX,
    "docs/index.md": `# API\n${block("@docs", "box.Box  # the class", "box.pack")}`,
  });
  assert.deepEqual(places(report()), []);
  const shown = nodes("index.md", "docstring");
  assert.deepEqual(
    shown.map(({ id, label }) => `${id} ${label}`),
    ["box.Box Class", "box.Box.lid Method", "box.pack Function"],
  );
  assert.match(shown[2].sourceUrl, new RegExp(`^${REPOSITORY.url}/blob/${REPOSITORY.commit}/box.py#L11-L`));
  const links = nodes("index.md", "link");
  assert.deepEqual(links.map(targetOf), ["index.md#box.pack", "index.md#box.Box"]);
  const { file, line } = page("index.md").originOf(links[0]);
  assert.deepEqual([file, line], ["box.py", 8]);
  const identifiers = (type) => nodes("index.md", type).map(({ identifier }) => identifier);
  assert.equal(new Set(identifiers("footnoteDefinition")).size, 2);
  assert.deepEqual(identifiers("footnoteReference"), identifiers("footnoteDefinition"));
});

test("a member that is listed itself is no duplicate, and canonical=false makes no target", async () => {
  const { nodes, report } = await siteOf({
    "box.py": BOX,
    "docs/index.md":
      block("@docs; canonical=false", "box.pack") +
      block("@meta", "CurrentModule = box") +
      block("@docs", "Box"),
    "docs/more.md": block("@docs", "box.Box.lid", "box.pack"),
  });
  assert.deepEqual(places(report()), []);
  assert.deepEqual(
    nodes("index.md", "docstring").map(({ id }) => id),
    [undefined, "box.Box"],
  );
  assert.equal(targetOf(nodes("more.md", "link")[0]), "more.md#box.pack");
});

test("faults in @docs and @autodocs are at their own lines", async () => {
  const { report } = await siteOf({
    "box.py": `${BOX}def bare(): pass\n`,
    "docs/index.md": [
      block("@docs", "box.pack", "  box.pakc", "box.bare", "box.pack", "box.Box"),
      block("@autodocs", "Modules = [bx]", "Privat = false", "Public = 3"),
      block("@autodocs", "Order = [:type]"),
      block("@raw", "x"),
      block("@contents", 'Pages = ["indx.md"]'),
    ].join(""),
  });
  assert.deepEqual(
    places(report()).map((place) => place.slice("docs/index.md:".length)),
    [
      "3:3 docs-block",
      "4:1 docs-block",
      "5:1 duplicate-docstring",
      "9:12 docs-block",
      "10:1 block-setting",
      "11:10 block-setting",
      "13:1 block-setting",
      "16:1 block-setting",
      "20:10 block-setting",
    ],
  );
  const [slip, , twice] = report().diagnostics;
  assert.equal(slip.help, 'The closest is "box.pack".');
  assert.deepEqual(twice.related, [{ file: "docs/index.md", line: 2, message: "first included here" }]);
});

test("@autodocs keeps Python's source order, with members after their class", async () => {
  const listed = async (...settings) =>
    names(
      (
        await siteOf({ "box.py": BOX, "docs/index.md": block("@autodocs", "Modules = [box]", ...settings) })
      ).nodes("index.md", "docstring"),
    );
  assert.deepEqual(await listed(), ["box", "box.Box", "box.Box.lid", "box.Box._hinge", "box.pack"]);
  assert.deepEqual(await listed("Private = false", "Order = [:function, :type]"), [
    "box.pack",
    "box.Box",
    "box.Box.lid",
  ]);
  assert.deepEqual(await listed('Filter = r"\\.p"'), ["box.pack"]);
});

test("@autodocs sorts and filters Julia's docstrings as Documenter does", async () => {
  const listed = async (...settings) =>
    names(
      (
        await siteOf({ ...JULIA, "docs/src/index.md": block("@autodocs", "Modules = [Tin]", ...settings) })
      ).nodes("index.md", "docstring"),
    ).join(" ");
  assert.equal(await listed(), "Tin.SIZE Tin.Can Tin.aid Tin.zip!");
  assert.equal(
    await listed('Pages = ["Tin.jl",', '  "more.jl"]', "Order = [:function, :constant]"),
    "Tin.aid Tin.zip! Tin.SIZE",
  );
  assert.equal(await listed("Public = false"), "Tin.SIZE Tin.aid");
  assert.equal(await listed("Filter = t -> t ∉ [Tin.aid, Can] && t !== zip!"), "Tin.SIZE");
});

test("a computed setting is a warning, and causes no error", async () => {
  const { nodes, report } = await siteOf({
    ...JULIA,
    "docs/src/index.md":
      block("@autodocs", "Modules = [Tin]", "Filter = is_wanted") + block("@docs", "Tin.aid"),
  });
  assert.deepEqual(places(report()), ["docs/src/index.md:3:10 needs-interpreter"]);
  assert.equal(names(nodes("index.md", "docstring")).join(" "), "Tin.SIZE Tin.Can Tin.zip! Tin.aid");
});

test("where pages are computed, a docstring that none includes is only a warning", async () => {
  const { report } = await siteOf({
    ...JULIA,
    "docmend.yml": "checkdocs: exports\njulia: { computed_pages: true }\n",
    "docs/src/index.md": `[\`Tin.Can\`](@ref)\n[Cans](@ref)\n# Can\n${block("@docs", "Tin.zip!")}`,
  });
  assert.deepEqual(places(report()), [
    "docs/src/index.md:1:1 needs-interpreter",
    "docs/src/index.md:2:1 needs-interpreter",
    "src/Tin.jl:5:1 needs-interpreter",
  ]);
});

test("checkdocs reports what no canonical block includes", async () => {
  const missing = async (level) => {
    const page = block("@docs", "Tin.Can") + block("@docs; canonical=false", "Tin.zip!");
    return (
      await siteOf({ ...JULIA, "docmend.yml": `checkdocs: ${level}\n`, "docs/src/index.md": page })
    ).report();
  };
  assert.deepEqual(places(await missing("exports")), ["src/Tin.jl:3:1 missing-docstring"]);
  assert.equal((await missing("all")).diagnostics.length, 3);
  assert.deepEqual(places(await missing("all\ncheckdocs_ignored_modules: [Tin]")), []);
});

test("Documenter's addresses of a repeated docstring and of a nested README survive", async () => {
  const { site } = await siteOf({
    ...JULIA,
    "docs/src/lib/README.md": block("@docs; canonical=false", "Tin.Can"),
  });
  const { name, page, anchor } = site.inventory.at(-1);
  assert.equal(name, "Tin.Can-lib-README");
  assert.equal(new SiteUrls(site).address({ page, anchor }), "lib/README/#Tin.Can-lib-README");
});

test("@index and @contents list what their settings choose, in reading order", async () => {
  const { nodes, report } = await siteOf({
    ...JULIA,
    "docs/src/index.md": block("@contents") + block("@index", "Order = [:function, :type]"),
    "docs/src/lib/api.md": `# API\n## Types\n### Deep\n${block("@autodocs", "Modules = [Tin]")}`,
    "docs/src/lib/toc.md": block("@contents", 'Pages = ["api.md"]', "Depth = 2:3"),
  });
  assert.deepEqual(places(report()), []);
  const anchors = (page) => nodes(page, "link").map(({ data }) => data.destination.anchor);
  assert.deepEqual(anchors("index.md"), ["API", "Types", "Tin.aid", "Tin.zip!", "Tin.Can"]);
  assert.deepEqual(anchors("lib/toc.md"), ["Types", "Deep"]);
  assert.equal(nodes("lib/toc.md", "list").length, 2);
});
