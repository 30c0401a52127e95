import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { isMarkdown, parseDocstring } from "#src/languages/python/api/text/parse.js";
import { rangeOf, walk } from "#src/text/markup/walk.js";
import { sketch } from "../support/api.js";
import { lines, places, project } from "../support/project.js";

const parse = (text) => parseDocstring(text, isMarkdown(text, "github"), "github");
const read = async (...text) => sketch(await parse(text.join("\n")));

const SECTIONS = [
  "Adds.",
  "heading(Parameters)",
  "list(listItem(strong(`x`) (`int`) – The first, at length.) listItem(strong(`*rest`) – More.))",
  "heading(Returns)",
];
const RAISES = ["heading(Raises)", "list(listItem(link:@ref KeyError(`KeyError`) – If lost.))"];

test("Google, NumPy and reST sections come out alike", async () => {
  assert.deepEqual(
    await read(
      "Adds.",
      "",
      "Args:",
      "    x (int): The first,",
      "        at length.",
      "    *rest: More.",
      "",
      "Returns:",
      "    dict[str, int]: The sum.",
      "Raises:",
      "    KeyError: If lost.",
    ),
    [...SECTIONS, "`dict[str, int]` – The sum.", ...RAISES],
  );
  assert.deepEqual(
    await read(
      "Adds.",
      "",
      "Parameters",
      "----------",
      "x : int",
      "    The first,",
      "    at length.",
      "*rest",
      "    More.",
      "",
      "Returns",
      "-------",
      "int",
      "    The sum.",
      "",
      "Raises",
      "------",
      "KeyError",
      "    If lost.",
    ),
    [...SECTIONS, "list(listItem(`int` – The sum.))", ...RAISES],
  );
  assert.deepEqual(
    await read(
      "Adds.",
      ":param int x: The first,",
      "    at length.",
      ":param \\*rest: More.",
      ":returns: The sum.",
      ":rtype: int",
      ":raises KeyError: If lost.",
    ),
    [...SECTIONS, "`int` – The sum.", ...RAISES],
  );
});

test("directives, literal blocks and sessions", async () => {
  assert.deepEqual(
    await read(
      ...[".. note:: Short", "   and sweet.", ".. deprecated:: 2.0 Use that.", ".. versionadded:: 1.1", ""],
      ...[
        ".. code-block:: c",
        "   :linenos:",
        "",
        "   int x;",
        "",
        ".. math:: a &= b",
        "",
        ".. a comment",
        ".. testsetup::",
        "",
        "   x",
        "",
      ],
      ...["Thus::", "", "    f(*x)", "", ">>> 1", "1", "", ">>> 2", "2", "", "Warning:", "    Hot."],
    ),
    [
      "admonition:Note(Short and sweet.)",
      "admonition:Deprecated since version 2.0(Use that.)",
      "admonition:Added in version 1.1()",
      "code:c(int x;)",
      "math(\\begin{aligned}\na &= b\n\\end{aligned})",
      "Thus:",
      "code:python(f(*x))",
      "code:pycon(>>> 1\n1\n\n>>> 2\n2)",
      "admonition:Warning(Hot.)",
    ],
  );
});

test("lists and tables", async () => {
  assert.deepEqual(
    await read(
      "Two:",
      "- a",
      "  b",
      "- c",
      "",
      "1. d",
      "",
      "term",
      "    e",
      "",
      "== ==",
      "f  g",
      "== ==",
      "h  i",
      "== ==",
      "",
      "+---+---+",
      "| j | k |",
      "+===+===+",
      "| l | m |",
      "| n |   |",
      "+---+---+",
    ),
    [
      "Two:",
      "list(listItem(a b) listItem(c))",
      "list(listItem(d))",
      "list(listItem(strong(term) – e))",
      "table(tableRow(tableCell(f) tableCell(g)) tableRow(tableCell(h) tableCell(i)))",
      "table(tableRow(tableCell(j) tableCell(k)) tableRow(tableCell(l n) tableCell(m)))",
    ],
  );
});

test("inline markup and roles", async () => {
  assert.deepEqual(
    await read(
      ":func:`~a.b` :class:`it <a.C>` :meth:`!no` :math:`x^2` ``a`b`` *e* **s** `t <https://example.org>`_ :ref:`Intro <intro>`",
    ),
    [
      "link:@ref a.b(`b()`) link:@ref a.C(`it`) `no()` inlineMath(x^2) `a`b` emphasis(e) strong(s) link:https://example.org(t) Intro",
    ],
  );
  assert.deepEqual(await read("`\\frac{a}{b}` of `n` and `max_size`"), [
    "inlineMath(\\frac{a}{b}) of inlineMath(n) and `max_size`",
  ]);
});

test("plain text means itself", async () => {
  const text = "f(*args, **kwargs) of <name> and __init__, [^a]*, fs[0](x), 2*3*4 for $5 or $6";
  assert.deepEqual(await read(text), [text]);
});

test("in Markdown, a bare session is a block, indented or not", async () => {
  assert.deepEqual(
    await read(
      "# Use",
      "Text:",
      ">>> a_b_(*x*)",
      "<y>",
      "",
      "More.",
      "",
      "    >>> 1",
      "    1",
      "",
      "```pycon",
      ">>> 2",
      "```",
    ),
    [
      "heading(Use)",
      "Text:",
      "code:pycon(>>> a_b_(*x*)\n<y>)",
      "More.",
      "code:pycon(>>> 1\n1)",
      "code:pycon(>>> 2)",
    ],
  );
});

test("R15: a broken reference is one error at its own column, in Markdown and in reST", async () => {
  const docs = project({
    "r15.py": lines(
      "# A header comment,",
      "# two lines long.",
      "",
      "def lid():",
      '    """Close the box.',
      "",
      "    Opposite of [`unlid`](@ref).",
      '    """',
    ),
    "rest.py": lines(
      "def f(x):",
      '    """Costs $1[^a], see :func:`len`.',
      "",
      "    Args:",
      "        x: Tab\\t[`nope`](@ref) or [`lid`](@ref).",
      '    """',
    ),
    "docs/index.md": lines("# API", "```@docs", "lid", "rest.f", "```"),
    "docs/more.md": lines("# More", "```@docs; canonical=false", "lid", "```"),
  });
  assert.deepEqual(
    places(await docs.check()).map((place) => place.split(" ")[0]),
    ["r15.py:7:17", "rest.py:5:17"],
  );
});

const PIECES = [
  "\n",
  "\n\n",
  "\n    ",
  "  ",
  "a",
  "Args:",
  "Returns",
  "\n-------",
  "x : ",
  "::",
  ":",
  ">>> ",
  ".. ",
  "note",
  "math",
  "`",
  "``",
  "*",
  "- ",
  "1. ",
  ":param x: ",
  ":func:",
  "[",
  "](@ref)",
  "== ==",
  "+--+",
  "|",
  "```",
  "# ",
  "\\",
  "See Also",
  "!!! note",
];

test("any text parses, with every position inside it", async () => {
  const texts = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 25, size: "max" })
    .map((parts) => parts.join(""));
  await fc.assert(
    fc.asyncProperty(texts, async (text) => {
      walk(await parse(text), (node) => {
        const { start, end } = rangeOf(node);
        assert.ok(start >= 0 && start <= end && end <= text.length);
        if (node.url === "@ref") assert.match(text.slice(start, end), /^\[.*\]\(@ref\)$/s);
      });
    }),
    { seed: 15, numRuns: 2000 },
  );
});
