import assert from "node:assert/strict";
import { test } from "node:test";
import { fence, lines, project } from "../support/project.js";

const OTHERS = {
  "docs/guide.md": lines("# Guide", "## Installation", "## Step 2", "## Lids", "## Lips", "## Uninstalling"),
  "docs/manual/api.md": lines("# Reference", "", fence("@docs", "volume")),
  "docs/box.png": "",
  "package.json": '{ "name": "box", "type": "module", "exports": "./src/box.js" }',
  "src/box.js": "/** The volume. */\nexport function volume() {}\n",
};

const withLinks = (links) => project({ ...OTHERS, "docs/index.md": `# Box\n\n${links.join("\n\n")}\n` });

test("a typo with one close match is fixed where it stands, and nowhere else", async () => {
  const cases = [
    ["[gide.md](gide.md)", "[gide.md](guide.md)"],
    ['[a](./giude.md#lids "giude.md")', '[a](./guide.md#lids "giude.md")'],
    ["[a](manul/api.md)", "[a](manual/api.md)"],
    ["[instalation](guide.md#instalation)", "[instalation](guide.md#installation)"],
    ['<a href="gude.md">a</a>', '<a href="guide.md">a</a>'],
    ["[a][b]\n\n[b]: guid.md", "[a][b]\n\n[b]: guide.md"],
    ["[Instalation](@ref)", "[Installation](@ref)"],
    ['[a](@ref "Instalation")', '[a](@ref "Installation")'],
    ["[`volme`](@ref)", "[`volume`](@ref)"],
    ["[a](gide.md) and [b](guide.md#instalation)", "[a](guide.md) and [b](guide.md#installation)"],
    [fence("pycno", ">>> 1", "1"), fence("pycon", ">>> 1", "1")],
  ];
  const box = withLinks(cases.map(([written]) => written));
  assert.deepEqual((await box.fix("--no-doctest")).diagnostics, []);
  assert.equal(box.read("docs/index.md"), withLinks(cases.map(([, meant]) => meant)).read("docs/index.md"));
});

test("no fix is offered where the match may be another thing, or one of several", async () => {
  const links = ["guide.md#step-3", "guide.md#lits", "guide.md#installing", "manual/app.md", "indexs.md"];
  const { diagnostics } = await withLinks(links.map((link) => `[a](${link})`)).check();
  assert.deepEqual(
    diagnostics.map(({ rule, fix }) => [rule, fix]),
    links.map(() => ["link", undefined]),
  );
});
