import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { gap } from "#src/languages/gap/index.js";
import { rangeOf, walk } from "#src/text/markup/walk.js";
import { apiOf, sketch } from "../support/api.js";
import { lines, project } from "../support/project.js";

const comment = (...body) => lines(...body.map((line) => `##  ${line}`));
const FILES = {
  "PackageInfo.g": 'SetPackageInfo( rec(\nPackageName := "Box",\n));',
  "lib/box.gd":
    lines("#F  Lid( <G> )") +
    comment(
      ...[
        "Older prose on <G>.",
        '<#GAPDoc Label="Lid">',
        "<ManSection>",
        `<Oper Name="Lid" Arg='box[, n]'/>`,
      ],
      ...[
        '<Func Name="LidNC" Arg="box n"/>',
        "<Returns>a lid</Returns>",
        "<Description>",
        "<Index>lid</Index>",
      ],
      ...[
        'Shuts <A>box</A> if <C>n &lt; 2</C> is <K>true</C>; see <Ref Filt="IsBox"/>,',
        '<Ref Attr="Size" BookName="ref"/> and <Ref Sect="Lids"/>.',
      ],
      ...["<P/>", "In &GAP;, <M><A>n</A>^2</M> is <Q>big</Q><Alt Only='LaTeX'>\\par</Alt><!-- no -->."],
      ...[
        "<List><Mark>one</Mark><Item>First.</Item></List>",
        "<Enum><Item><URL>https://example.org</URL></Item></Enum>",
      ],
      ...[
        "<Display>a+b</Display>",
        '<Table Align="l"><Row><Item>c</Item></Row></Table>',
        "<Log><![CDATA[",
        "gap> a < b;",
        "]]></Log>",
      ],
      ...["</Description>", "</ManSection>", "<#/GAPDoc>"],
    ) +
    lines('DeclareGlobalFunction( "Bare" );'),
  "lib/kinds.gd": comment(
    '<ManSection><Filt Name="IsBox" Arg="obj" Type="Category"/><Description>Is it?</Description></ManSection>',
    '<ManSection><Meth Name="Lid" Arg="list" Label="for a list"/><Description>Each.</Description></ManSection>',
    '<ManSection><Var Name="Boxes"/><Description>All.</Description></ManSection>',
  ),
};

test("each ManSection is a docstring, found by any name that it declares", async () => {
  const api = await apiOf(gap, FILES);
  assert.deepEqual(
    api.docstrings.map(({ name, anchor, label, signatures, definition }) => [
      anchor ?? name,
      label,
      definition.line,
      ...signatures,
    ]),
    [
      ["Lid", "Operation", 4, "Lid( box[, n] )", "LidNC( box, n )"],
      ["IsBox", "Category", 1, "IsBox( obj )"],
      ["Lid-for-a-list", "Method", 2, "Lid( list )  # for a list"],
      ["Boxes", "Variable", 3, "Boxes"],
    ],
  );
  assert.deepEqual(
    ["Lid", "Box.LidNC", "Bare", "Nothing"]
      .map((name) => api.lookup(name))
      .map(({ found, missing }) => found?.length ?? missing),
    [2, 1, "undocumented", "undefined"],
  );
  assert.deepEqual(
    ["Box", "kinds", "other"].map((name) => api.membersOf(name)?.length),
    [4, 3, undefined],
  );
});

test("GAPDoc's elements become the nodes of a page, at their own places", async () => {
  const [lid] = (await apiOf(gap, FILES)).docstrings;
  const tree = await lid.parse();
  assert.deepEqual(sketch(tree), [
    "strong(Returns:) a lid",
    "Shuts emphasis(box) if `n < 2` is `true`; see link:@ref IsBox(`IsBox`), `Size` and emphasis(Lids).",
    "In GAP, inlineMath({\\mathit{n}}^2) is “big”.",
    "list(listItem(strong(one) – First.))",
    "list(listItem(link:https://example.org(https://example.org)))",
    "math(a+b)",
    "table(tableRow(tableCell(c)))",
    "code:gap(gap> a < b;)",
  ]);
  const { line, column } = lid.text.locate(
    rangeOf(tree.children[1].children.find(({ type }) => type === "link")),
  );
  assert.deepEqual([line, column], [10, 61]);
});

test("@autodocs over a package links its references, with no finding", async () => {
  const docs = project({
    ...FILES,
    "docs/index.md": lines("# API", "```@autodocs", "Modules = [Box]", "```"),
  });
  assert.deepEqual((await docs.build("--no-doctest")).diagnostics, []);
  assert.match(docs.read(".docmend/site/index.html"), /<a href="[^"]*#IsBox"/);
});

test("any comment can be read, with every position inside it", async () => {
  const names = [
    "Description",
    "List",
    "Item",
    "Mark",
    "Example",
    "M",
    "Alt",
    "Table",
    "Row",
    "URL",
    "ManSection",
  ];
  const pieces = [
    ...names.flatMap((name) => [`<${name}>`, `</${name}>`]),
    "<P/>",
    "<![CDATA[",
    "]]>",
    "<!--",
    "-->",
    "&lt;",
    "&#x110000;",
    "<",
    "a",
    "\n##  ",
  ];
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" }), async (parts) => {
      const api = await apiOf(gap, {
        "a.gd": `##  <ManSection><Func Name="F"/><Description>${parts.join("")}`,
      });
      const [{ text, parse }] = api.docstrings;
      walk(await parse(), (node) =>
        assert.ok(rangeOf(node).start <= rangeOf(node).end && rangeOf(node).end <= text.text.length),
      );
    }),
    { seed: 4, numRuns: 1000 },
  );
});
