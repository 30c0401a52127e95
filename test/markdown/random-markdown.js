// Seeded Markdown made of pieces that meet in every order, most of them near an edge of the syntax.

const PREFIXES = [
  ...["", "", "", "", "", "", "", "", "", " ", "  ", "  ", "   ", "    ", "      "],
  ...["> ", "> ", ">", "- ", "- ", "* ", "+   ", "1. ", "2. ", "1) ", "10. ", "-     "],
];
const MARKERS = ["> ", "> ", ">", "- ", "- ", " * ", "1. ", "2) "];
const BLOCKS = [
  ...["", "", "", "", "a", "a", "*b* ", "# c", "    d", "***", "```\ne\n\n```", " ~~~\n  f\n~~~"],
  ...["|g|\n|-|", "h\n=", "[x]: /u", "<div>", "<!--\n\n-->", "[x] i"],
];
const LINES = [
  ...["", "", "", "", "", "", "", "", " ", "text", "more text  ", "é 🙂 字", "a\\", "a \t", "\tb"],
  ...[
    "# Head",
    "## a ##",
    "#",
    "# #",
    "#a",
    "### a # #",
    "####### a",
    "===",
    "---",
    "***",
    "- - -",
    "-",
    "_ _ _ ",
  ],
  ...[
    "```",
    "```",
    "````",
    "~~~",
    "```js a\\* &amp; ",
    "``` a`b",
    "~~~ `",
    "```  ",
    "```\ncode\n\n  more\n```",
  ],
  ...[
    "<div>",
    "</div>",
    "<!-- a",
    "-->",
    "<!-->",
    "<a b='c'>",
    "</a>",
    "<br/>",
    "<pre>",
    "</pre> a",
    "<p/",
    "<b>a</b>",
  ],
  ...[
    "a | b",
    "|a|b|",
    "| a | b | ",
    "|",
    "||",
    "| |a",
    "a\\|b|`\\|`",
    "-|-",
    "|:-|-:|",
    ":-:",
    "|-|",
    "a | b\n-|-",
    "|a|\n|-|\n|b\\",
  ],
  ...[
    "[x]: /u",
    "[X  y]: <a b> 't' ",
    '[é]: u "t\\""',
    "[x]:",
    '"title"',
    "[x]: a b",
    "[x] [y]",
    "[ ] a",
    "[x] *a*",
    "[ ]",
  ],
  ...["!!! note", "> [!NOTE]", "$$", "[^n]: note"],
];
const SPANS = [
  ...["a", "b", "word", "é", "🙂", "字", " ", " ", " ", " ", "\u00a0", "\n", "  \n", " \n  ", "\\\n", "\t"],
  ...[
    "*",
    "*",
    "**",
    "**",
    "***",
    "_",
    "__",
    "~",
    "~~",
    "~~~",
    "`",
    "``",
    "` ",
    ".",
    ",",
    "“",
    "(",
    ")",
    '"',
    "'",
    "|",
    ":",
  ],
  ...[
    "[",
    "[",
    "]",
    "]",
    "![",
    "!",
    "](u)",
    "](u)",
    "](",
    "]()",
    "](<a b> 't')",
    '](a(b)\\) "")',
    "][x]",
    "][]",
    "[x]",
    "[X\ny]",
  ],
  ...[
    "\\",
    "\\*",
    "\\[",
    "&amp;",
    "&#35;",
    "&#x1F642;",
    "&no;",
    "&",
    "<",
    ">",
    "<b>",
    "</b>",
    "<a b=c/>",
    '<a b="',
    "<!--",
    "-->",
  ],
  ...[
    "<https://a.example>",
    "<a@b.example>",
    "https://a.example",
    "www.a.example",
    "/p_(q)",
    "?a&b;",
    "a@b",
    "@",
    "http://",
    "$",
  ],
];

const HEADERS = [
  "!!! note",
  "!!! note",
  '??? tip "A"',
  ' !!! a ""',
  '=== "Tab"',
  "!!! Not one",
  "!!! note  ",
];
const MARGINS = ["", "  ", "     ", "        "];
const PROSE = [..."aab  *_`~$$|/{<\\&", "**", "``", "$a$", "\n", "\n  ", "  \n", "[a]", "< "];

/** Gives whole numbers below a bound. */
export function numbersFrom(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export function* randomTexts(seed, count) {
  const below = numbersFrom(seed);
  const pick = (items) => items[below(items.length)];
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make);
  const spans = (most) => some(most, () => pick(SPANS)).join("");
  const line = () => some(2, () => pick(PREFIXES)).join("") + (below(6) === 0 ? spans(6) : pick(LINES));
  /** Lines that mostly stay within the quotes and lists of the line above. */
  const nested = (content) => {
    let margins = [];
    const next = () => {
      if (below(3) === 0) margins = margins.slice(0, below(margins.length + 1));
      const [first, ...rest] = content().split("\n");
      const opened = first && below(3) === 0 ? some(2, () => pick(MARKERS)) : [];
      const start = margins.join("") + opened.join("") + first;
      margins.push(...opened.map((marker) => marker.replace(/[^>]/g, " ")));
      const text = [start, ...rest.map((each) => margins.join("") + each)].join("\n");
      return first === "" && below(2) === 0 ? text.trimEnd() : text;
    };
    return some(9, next).join("\n") + pick(["", "\n"]);
  };
  /** Blocks side by side and in admonitions, as pages have them. */
  const indented = (depth) => {
    const block = () => {
      if (depth > 1 || below(3) > 0) return [() => pick(BLOCKS), prose, prose, line][below(4)]();
      const body = indented(depth + 1).replace(/^(?=.)/gm, () => (below(12) === 0 ? pick(MARGINS) : "    "));
      return `${pick(HEADERS)}${pick(["\n", "\n\n"])}${body}`;
    };
    return some(4, () => block() + pick(["\n", "\n\n", "\n\n"])).join("");
  };
  const prose = () =>
    pick(["", "", "- ", "> ", "1. a\n2. ", "a|b\n-|-\n"]) + some(9, () => pick(PROSE)).join("");
  const makers = [
    () => indented(0),
    () => indented(0),
    () => some(7, line).join("\n") + pick(["", "\n", "\n\n"]),
    () => nested(() => pick(BLOCKS)),
    () => nested(() => (below(2) === 0 ? pick(LINES) : pick(BLOCKS))),
    () => nested(() => (below(2) === 0 ? spans(8) : pick(BLOCKS))),
    () =>
      `${pick(["", "", "> ", "- ", "# ", "a|b\n-|-\n"])}${spans(18)}${pick(["", "\n\n[x]: /u\n[x y]: /v"])}`,
  ];
  for (let made = 0; made < count; made++) yield makers[made % makers.length]();
}
