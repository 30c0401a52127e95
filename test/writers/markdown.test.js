import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import GithubSlugger from "github-slugger";
import { toString as textOf } from "mdast-util-to-string";
import { parseMarkdown } from "#src/formats/markdown/parse.js";
import { walk } from "#src/text/markup/walk.js";
import { lines, places, project } from "../support/project.js";
import { BOX_PY, FREEZER, fence, png } from "./support.js";

const home = `# Boxes

Boxes hold things. They stack.

See [\`box.close_lid\`](@ref), [Setup](@ref second-setup), [the spot](@ref Marked-Spot), [care](@ref),
[the guide](<guide/first steps.md#Über-Größe>) and a [file](data.csv).[^a]

![A box](box.png) <img src="box.png">

It costs \\$5 or \\$6, a \\*star\\* and \\<b>, and \`\`x_1 * y_1\`\`.

!!! danger "Sharp *edges*"
    Wear gloves.

    - !!! tip
          Thick ones.

!!! note
    Plain.

!!! details "More <things>"
    Hidden.
${fence("math", "a^2")}${fence("@raw html", "<marquee>gone</marquee>")}${fence('js title="a.js"', "1")}
| a | b |
|---|--:|
| \`x\\|y\` | \`\`\\|z\\|\`\` |
${fence("@example; language = js", "console.log('\\x1b[31mred\\x1b[0m')")}
[^a]: A note.
`;

const box = project({
  "docmend.yml": lines(
    "sitename: Box",
    "dialect: documenter",
    "format: [markdown]",
    "plugins: [./freeze.mjs]",
    "pages: [index.md, { Manual: ['guide/first steps.md', api.md] }, { page: extra.md, hidden: true }]",
  ),
  "freeze.mjs": FREEZER,
  "box.py": BOX_PY,
  "docs/index.md": home,
  "docs/box.png": png(2, 2),
  "docs/data.csv": "1,2\n",
  "docs/guide/first steps.md": lines(
    ...["---", "description: How to begin", "---", "# Start", "## Setup", "## [Setup](@id second-setup)"],
    ...["## Über Größe", "## care", "A [spot](@id Marked-Spot). [Home](../index.md), ![b](../box.png)"],
  ),
  "docs/api.md": `# API\n\n## box.Box\n${fence("@docs", "box.close_lid", "box.Box")}${fence("@index")}`,
  "docs/extra.md": "No heading here.\n",
});
const report = await box.build();
const written = (path) => box.read(posix.join(".docmend/site/markdown", path));

test("the writer works on a frozen site", () => {
  assert.deepEqual(places(report), []);
});

test("every link and anchor leads somewhere by GitHub's rules", async () => {
  const pages = ["index.md", "guide/first steps.md", "api.md", "extra.md", "llms.txt"];
  const anchors = new Map(pages.map((page) => [page, new Set()]));
  const links = [];
  for (const page of pages) {
    const slugger = new GithubSlugger();
    walk(await parseMarkdown(written(page), { dialect: "github" }), (node) => {
      if (node.type === "heading") anchors.get(page).add(slugger.slug(textOf(node)));
      if (node.type === "html") anchors.get(page).add(/<a name="([^"A-Z]+)"/.exec(node.value)?.[1]);
      if (node.url) links.push([page, ...node.url.split("#").map(decodeURIComponent)]);
    });
  }
  assert.ok(links.length >= 16);
  for (const [page, path, anchor] of links) {
    const target = path ? posix.join(posix.dirname(page), path) : page;
    assert.ok(existsSync(join(box.root, ".docmend/site/markdown", target)), `${page}: ${target}`);
    if (anchor) assert.ok(anchors.get(target).has(anchor), `${page}: ${target}#${anchor}`);
  }
  assert.match(written("index.md"), /\[Setup\]\(guide\/first%20steps\.md#setup-1\)/);
  assert.match(written("api.md"), /See \[`Box`\]\(#boxbox-1\)/);
});

test("blocks are written in the forms that GitHub shows", () => {
  const expected = [
    "It costs \\$5 or \\$6, a \\*star\\* and \\<b>, and $`x_1 * y_1`$.",
    lines("> Wear gloves.", ">", "> - > **Tip**", ">   >", ">   > Thick ones."),
    "> [!CAUTION]\n> **Sharp",
    "> [!NOTE]\n> Plain.\n",
    "<details><summary>More &lt;things&gt;</summary>\n\nHidden.\n\n</details>",
    "```math\na^2\n```",
    "**a.js**\n\n```js\n1\n```",
    "| `x\\|y` | $`\\|z\\|`$ |",
    "```text\nred\n```",
    '<img src="box.png">',
    "[^a]: A note.",
  ];
  for (const text of expected)
    assert.ok(written("index.md").includes(text), `${text}\nis not in\n${written("index.md")}`);
  assert.doesNotMatch(written("index.md"), /marquee|@ref|@example/);
  assert.match(
    written("api.md"),
    /### `box\.close_lid`\n\n\*Function\*\n\n```python\n.*force=False.*\n```[\s\S]*\*\*Notes\*\*/,
  );
  assert.match(written("extra.md"), /^# extra\n\nNo heading/i);
});

test("llms.txt lists the pages by section, with hidden ones as optional", () => {
  assert.equal(
    written("llms.txt").replace(/\[extra\]/i, "[Extra]"),
    lines(
      ...[
        "# Box",
        "",
        "> Boxes hold things.",
        "",
        "## Docs",
        "",
        "- [Boxes](index.md): Boxes hold things.",
        "",
      ],
      ...["## Manual", "", "- [Start](guide/first%20steps.md): How to begin", "- [API](api.md)", ""],
      ...["## Optional", "", "- [Extra](extra.md): No heading here."],
    ),
  );
});
