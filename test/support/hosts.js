// Every place where an example can stand. Each puts the example's lines into a file, of which `#` is the number.
const indented = (gutter, body) => body.map((line) => (line ? gutter + line : gutter.trimEnd()));
const fenced = (tag, body, marks = "```") => [marks + tag, ...body, marks];
const page = (path, around) => ({
  path,
  lines: (body, tag) => ["# Tïtle 😀", "", ...around(body, tag), "", "Prose."],
});
const rst = (path, around) => ({
  path,
  lines: (body, tag) => ["Tïtle 😀", "========", "", ...around(body, tag), "", "Prose."],
});
const source = (path, lines) => ({ path, lines });

export const MARKDOWN = {
  fence: page("docs/p#.md", (body, tag) => fenced(tag, body)),
  tildes: page("docs/p#.md", (body, tag) => fenced(tag, body, "~~~~")),
  quote: page("docs/p#.md", (body, tag) => indented("> ", fenced(tag, body))),
  "list in a quote": page("docs/p#.md", (body, tag) => [
    "> 1. Item",
    ">",
    ...indented(">    ", fenced(tag, body)),
  ]),
  admonition: page("docs/p#.md", (body, tag) => ["!!! note", "", ...indented("    ", fenced(tag, body))]),
};

export const MDX = {
  mdx: page("docs/p#.mdx", (body, tag) => ['import Box from "./box";', "", ...fenced(tag, body)]),
  "mdx component": page("docs/p#.mdx", (body, tag) => [
    '<Tab title={"é"}>',
    "",
    ...indented("    ", fenced(tag, body)),
    "",
    "</Tab>",
  ]),
};

export const RST = {
  "rst code-block": rst("docs/p#.rst", (body, tag) => [
    `.. code-block:: ${tag}`,
    "",
    ...indented("   ", body),
  ]),
  "rst code-block in a list": rst("docs/p#.rst", (body, tag) => [
    "* Item",
    "",
    `  .. code-block:: ${tag}`,
    "     :caption: Box",
    "",
    ...indented("     ", body),
  ]),
};

const literal = (open, close, gutter, body) => [
  `${gutter}${open}Text é.`,
  "",
  ...indented(gutter, body),
  gutter + close,
];

export const PYTHON = {
  "rst doctest block": rst("docs/p#.rst", (body) => body),
  "rst literal block": rst("docs/p#.rst", (body) => ["As here::", "", ...indented("    ", body)]),
  "rst doctest directive in a note": rst("docs/p#.rst", (body) => [
    ".. note::",
    "",
    "   .. doctest::",
    "",
    ...indented("      ", body),
  ]),
  "module docstring": source("m#.py", (body) => literal('"""', '"""', "", body)),
  "raw docstring": source("m#.py", (body) => ["def f():", ...literal("r'''", "'''", "  ", body)]),
  "method with tabs": source("m#.py", (body) => [
    "class Box:",
    "\tdef f(self):",
    ...literal('"""', '"""', "\t\t", body),
  ]),
  "Google section": source("m#.py", (body) => [
    "def f():",
    ...literal('"""', '"""', "    ", [
      "Examples:",
      ...indented("    ", body),
      "",
      "Returns:",
      "    Nothing.",
    ]),
  ]),
  "fence in a docstring": source("m#.py", (body, tag) => [
    "def f():",
    ...literal('"""', '"""', "    ", fenced(tag, body)),
  ]),
  "after an attribute": source("m#.py", (body) => ["SIZE = 3", ...literal('"""', '"""', "", body)]),
};

const comment = (gutter, body) => ["/**", ...indented(gutter, ["Text é.", ...body]), " */"];
const exported = "export function f() {}";

export const JAVASCRIPT = {
  "@example": source("src/m#.mjs", (body) => [
    ...comment(" * ", ["@example", ...body, "@since 1"]),
    exported,
  ]),
  "fence in a comment": source("src/m#.ts", (body, tag) => [
    ...comment(" * ", ["@example", ...fenced(tag, body)]),
    exported,
  ]),
  "untagged fence on a member": source("src/m#.ts", (body) => [
    "export class Box {",
    ...indented("\t", [...comment(" * ", ["@example", ...fenced("", body)]), "lid(): void {}"]),
    "}",
  ]),
  "comment without stars": source("src/m#.mjs", (body) => [
    ...comment("  ", ["@example", ...body]),
    exported,
  ]),
};

export const GAP = {
  "test file": source("tst/t#.tst", (body) => ["# A comment.", ...body]),
  "GAPDoc example": source("lib/m#.g", (body) =>
    indented("##  ", ["<Example><![CDATA[", ...body, "]]></Example>"]),
  ),
};
