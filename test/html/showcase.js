import { fence } from "../support/project.js";

export const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64" viewBox="0 0 32 32"><path d="M3 9l13-6 13 6v14l-13 6-13-6z" fill="#2a9cc6"/></svg>';

const filler = "A crate keeps its contents dry, and stacks on others of the same size. ".repeat(12);

const index = `# Crates

Crates *pack* things, and **unpack** them again with \`unpack()\`.[^why] Read [how to start](guide/start.md#installing).

![A crate](assets/logo.svg)

## Sizes

| Name | Litres | Use |
|---|--:|:-:|
| \`small\` | 12 | Books |
| \`large\` | 240 | Nearly everything else that a household holds, furniture excepted |

- [x] Measure the room
- [ ] Order ~~boxes~~ crates
  1. Count them
  2. Pay

> A crate is a box that has been to sea.

## Warnings

${["note", "tip", "important", "warning", "danger", "compat", "details"].map((kind) => `!!! ${kind}\n    Keep the \`lid\` shut, as [the guide](guide/start.md) says.\n`).join("\n")}
[^why]: Boxes tear.
`;

const start = `# Getting started

## Installing

${fence('console tab="Linux"', "$ apt install crates", "Done.")}${fence('console tab="macOS"', "$ brew install crates")}
${filler}

## Packing

${fence('js title="pack.js" {3}', 'import { pack } from "crates";', "", 'const crate = pack(["kettle", "lamp"], { padded: true, label: "kitchen and sitting room, fragile" });', "// The lid is on.")}
${fence("pycon", ">>> for size in (1, 2):", "...     print(size)", "1", "2", '>>> len("lid")', "3")}
${filler}

### Fragile things

${filler}

## Unpacking

${fence('console tab="Linux"', "$ uncrate --all")}${fence('console tab="macOS"', "$ open crate")}
${filler} Beware of the zeppelin in the attic.

${filler}

${filler}
`;

const maths = `# Volumes

A cube of side $a$ holds $a^3$.

$$
V = \\int_0^h A(z) \\, dz = \\sum_{k=1}^{n} \\frac{A_k h}{n}
$$
`;

const code = `"""Packing and unpacking."""


def pack(things, padded=False):
    """Put things in a new [\`Crate\`](@ref).

    # Examples

    >>> pack(["lamp"]).lid()
    'on'
    """
    return Crate()


def pack_all(rooms):
    """Pack and pack again: calls pack for each room, so that pack does the work of pack."""


def hide():
    """Behind the straw."""


class Crate:
    """A wooden box."""

    def lid(self):
        """Whether the lid is on."""
        return "on"
`;

export const showcase = (html = "{}") => ({
  "docmend.yml": `sitename: Crates
authors: The Crates project
version: v1.2.0
pages: [index.md, { Guide: [guide/start.md, guide/maths.md, "guide/café au lait.md"] }, { Reference: api.md }, { page: secret.md, hidden: true }]
html: ${html}
`,
  "docs/index.md": index,
  "docs/guide/start.md": start,
  "docs/guide/maths.md": maths,
  "docs/guide/café au lait.md":
    "# Café\n\n## Crème brûlée\n\nSee [the dessert](#crème-brûlée). 木箱に入れる。\n",
  "docs/api.md": `# API\n\n## Functions\n\n${fence("@docs", "crates.pack", "crates.pack_all")}## Classes\n\n${fence("@docs", "crates.Crate", "crates.Crate.lid")}`,
  "docs/secret.md": `# Stowaways\n\nNobody lists the mongoose.\n\n${fence("@meta", "CollapsedDocStrings = true")}${fence("@docs", "crates.hide")}`,
  "docs/assets/logo.svg": LOGO,
  "crates.py": code,
});

const numbered = (folder, length) =>
  Array.from({ length }, (_, at) => String(at).padStart(3, "0")).map((number) => [
    `docs/${folder}/${number}.md`,
    `# Sheet ${number} of ${folder}\n\n${`The word${number}x is only here. `.repeat(20)}\n`,
  ]);

/** Too many pages for each to carry the whole menu, one of them where the list of all pages would go. */
export const largeProject = (html = "{}") => ({
  "docmend.yml": `sitename: Ledger\nhtml: ${html}\n`,
  "docs/index.md": "# Ledger\n",
  "docs/all-pages.md": "# Not the list\n",
  "docs/nested/index.md": "# Nested\n",
  ...Object.fromEntries([...numbered("flat", 160), ...numbered("nested/deep", 5)]),
});
