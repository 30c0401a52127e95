// A project that uses everything that the LaTeX writer can set, in awkward places.
import { lines } from "../support/project.js";
import { BOX_PY, FREEZER, fence, png, SVG } from "./support.js";

export const SPECIALS = "# $ % & _ { } ~ ^ \\ [ ] < > | \" ' ` -- ^^5c \\input{x}";
const escaped = SPECIALS.replace(/\S/g, (character) =>
  /\w/.test(character) && character !== "_" ? character : `\\${character}`,
);
const row = (cell, count) => `|${Array.from({ length: count }, (_, at) => cell(at)).join("|")}|`;
const nested = Array.from({ length: 24 }, (_, at) => `${"  ".repeat(at)}- level${at}`);

const home = `# Home ${escaped}[^title]

Text ${escaped} end. *Emphasis with **strong** and ~~struck~~ words.*[^a] Again.[^a]

Code \`\` ${SPECIALS} \`\` end.
${fence("text", `Block ${SPECIALS} end`, "\\end{DMlisting}\\end{document}", "", "\tindented   thrice")}
See [\`box.close_lid\`](@ref), [the tables](guide.md#tables) and [the web](<https://example.org/a_b~c/%41?x=1&y={2}$ \\\\#top>).
A [program](run:calc) is no link.

Café, Ελληνικά, Привет, x̂ ≤ ∞ → ✓, and
木箱 is missing.

![a wide one](wide%20%231%25.png) ![drawn](drawn.svg) ![paired](paired.svg) ![remote](https://example.org/a.png)

<p align="center"><img src="paired.png" alt="x"><br>HTML &amp; text<script>hidden()</script></p>

[^title]: Of the title.
[^a]: First note.[^b]

    | in | note |
    |-|-|
    | 1 | 2 |
[^b]: Second note, and back.[^a]
`;

const guide = `# Guide

## Formulas $\\alpha_1$

Inline $\\R^n \\ni \\bm{x} \\lt \\frac{a}{b}$ and $\\text{naïve } \\textcolor{#c00}{α} \\mathbf{v} \\half{q}$.
${fence("math", "\\newcommand{\\norm}[1]{\\lVert #1 \\rVert} % a remark }", "", "\\norm{A} = \\left(\\begin{matrix} 1 & 2 \\\\ 3 & 4 \\end{matrix}\\right)")}
${fence("math", "\\begin{align*} a &= \\norm b \\\\ c &= \\sum_{k=1}^n k \\end{align*}")}
${fence("math", "x &= 1 \\\\ y &= 2")}${fence("math", "E = mc^2 \\tag{7}")}${fence("math", `${"x^2 + ".repeat(40)}z`)}
## Tables

| Name[^h] | Litres | Use |
|---|--:|:-:|
| [a] | 12 | Books[^c] |
| \`large\` | 240 | ${"Nearly everything that a household holds. ".repeat(4)} |

${row((at) => `heading${at}`, 14)}
${row(() => "-", 14)}
${row((at) => `${"unbreakable".repeat(3)}${at}`, 14)}

## Long things

${"W".repeat(300)} and \`${"very_long_name.".repeat(20)}\`
${fence('js title="long.js" {2}', `const text = "${"word ".repeat(40)}";`, "// marked", `${"x".repeat(2000)}TheEnd`)}
${nested.join("\n")}

7. seven
8. ${"```"}
   code first
   ${"```"}
- [x] done
- [ ] open

> Quoted.

!!! warning "Mind ${"#1 & 100%"}"
    Outer text.[^d]

    !!! tip
        | x | y |
        |---|---|
        | 1 | 2 |

        ${"```"}
${Array.from({ length: 70 }, (_, at) => `        line ${at + 1}`).join("\n")}
        ${"```"}
${fence("@raw latex", "\\textsc{Raw} passes")}${fence("@raw html", "<b>Dropped</b>")}
[^h]: Of the head.
[^c]: Of a cell.
[^d]: Of an admonition.
`;

export const book = {
  "docmend.yml": lines(
    "sitename: Böx & Co_1",
    "authors: 'A. Author, 100% {B}'",
    "version: v1.2.3",
    "format: [latex]",
    "html: { macros: { \\half: '\\frac{#1}{2}' } }",
    "plugins: [./freeze.mjs]",
    "pages: [index.md, { 'Manual #2': [guide.md, api.md] }]",
  ),
  "freeze.mjs": FREEZER,
  "box.py": BOX_PY,
  "docs/index.md": home,
  "docs/guide.md": guide,
  "docs/api.md": `# API\n${fence("@docs", "box.close_lid", "box.Box")}`,
  "docs/wide #1%.png": png(3000, 200),
  "docs/drawn.svg": SVG,
  "docs/paired.svg": SVG,
  "docs/paired.png": png(40, 40),
};
