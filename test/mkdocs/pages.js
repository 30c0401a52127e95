// Pages in the syntax of Python-Markdown and PyMdown Extensions, each with pieces of the HTML that it must give.

export const EXTENSIONS = `markdown_extensions:
  - abbr
  - admonition
  - attr_list
  - def_list
  - footnotes
  - md_in_html
  - toc
${"caret mark tilde keys details inlinehilite superfences smartsymbols emoji arithmatex blocks.admonition blocks.details blocks.html blocks.definition blocks.caption".replace(/(\S+) ?/g, "  - pymdownx.$1\n")}  - pymdownx.tabbed: { alternate_style: true }
  - pymdownx.blocks.tab: { alternate_style: true }
`;

export const PAGES = {
  "an admonition has its title, or none": [
    '!!! tip "Mind `it`"\n    Body\n\n!!! note ""\n    Bare',
    '<p class="admonition-title"><span>Mind <code>it</code></span></p><p>Body</p>',
    '<div class="admonition admonition-note"><p>Bare</p></div>',
  ],
  "details start closed or open": [
    '??? note "Shut"\n    a\n\n???+ note "Open"\n    b',
    '<details class="admonition admonition-note"><summary>Shut</summary><p>a</p></details>',
    '<details class="admonition admonition-note" open><summary>Open</summary>',
  ],
  "tabs form groups, with Material's anchors": [
    '=== ":smile: A"\n    a\n\n=== "B"\n    b\n\n===! "C"\n    c',
    '<input id="__tabbed_1_1" checked>😄 A</label><div class="tab-panel"><p>a</p>',
    '<input id="__tabbed_1_2">B</label>',
    '<input id="__tabbed_2_1" checked>C</label>',
  ],
  "/// blocks nest, and take options": [
    "//// details | Sum\n    type: warning\n    open: true\n    attrs: {id: mine}\n\n/// tip\nin\n///\n////\n\nafter",
    '<div id="mine"></div><details class="admonition admonition-warning" open><summary>Sum</summary>',
    "<p>in</p></div></details><p>after</p>",
  ],
  "/// blocks make elements, definitions and captions": [
    "/// html | div.wide#box\na\n///\n\n/// define\nTerm\n\n- means\n///\n\nb\n/// figure-caption\nCap\n///",
    '<div id="box"></div><div class="wide"><p>a</p></div>',
    "<dl><dt><p>Term</p></dt><dd><p>means</p></dd></dl>",
    '<div id="__figure-caption_1"></div><div class="caption"><p>Cap</p>',
  ],
  "attribute lists apply to links, paragraphs, headings and fences": [
    '[a](index.md){ .md-button data-to="https://example.org/a" }\n\nText\n{: #here .big }\n\n## Title { .wide #own }\n\n``` { .text #code }\nx\n```',
    '<a href="../" class="md-button" data-to="https://example.org/a">a</a>',
    '<p class="big"><span id="here"></span>Text</p>',
    '<h2 id="own">Title</h2>',
    '<div id="code"></div>',
  ],
  "an attribute list adds no script, and changes no address": [
    '[a](index.md){ onclick="alert(1)" href="x" title="<b>" }',
    '<a href="../" title="&lt;b&gt;">a</a>',
  ],
  "definition lists": [
    "Lid\n:   Shuts it\n:\tOpens it",
    "<dl><dt><p>Lid</p></dt><dd><p>Shuts it</p></dd><dd><p>Opens it</p></dd></dl>",
  ],
  abbreviations: [
    "The HTML, not `HTML`\n\n*[HTML]: Markup",
    '<p>The <abbr title="Markup">HTML</abbr>, not <code>HTML</code></p>',
  ],
  "Markdown in HTML": [
    '<details markdown="1">\n<summary>S</summary>\n**a**\n</details>',
    "<details><summary>S</summary><p><strong>a</strong></p></details>",
  ],
  "Markdown goes on right below HTML": [
    '<br>\n**a**\n\n<div>b</div>\n## C\n\n<a id="d"></a>\n[e](index.md)',
    "<p><br><strong>a</strong></p>",
    '<h2 id="c">C</h2>',
    '<a href="../">e</a>',
  ],
  "raw HTML and scripts keep their text": [
    "<div>\n<b>\n**a**\n</div>\n\n<script>\nconst a = `\n<br>\nb`;\n</script>",
    "<b>\n**a**\n</div>",
    "`\n<br>\nb`",
  ],
  "code has its title, marked lines and annotations": [
    '```text title="a.txt" hl_lines="2"\none # (1)!\ntwo\n```\n\n1. Why',
    '<div class="code-title">a.txt</div><pre>one # ①\n<mark>two',
    '<ol class="annotations"><li>Why</li>',
  ],
  "a fence may be indented below its sentence": [
    "Like this:\n    ```text\n    a\n\n      b\n    ```",
    '<p>Like this:</p><div class="code"><pre>a\n\n  b</pre></div>',
  ],
  "indented code keeps what looks like syntax": [
    "Text\n\n    !!! note\n    \\(a\\) [b](c d.md)\n    <br>\n    *[A]: b",
    "<pre>!!! note\n\\(a\\) [b](c d.md)\n&lt;br&gt;\n*[A]: b</pre>",
  ],
  "a bar in a code span ends no cell": [
    "a | b\n- | - -\n`int | None` | c",
    "<tr><td><code>int | None</code></td><td>c</td></tr>",
  ],
  "an item's content is indented by four spaces": ["10.  a\n\n    b", "<li><p>a</p><p>b</p></li>"],
  "a link may be defined right below a paragraph": ["[a][r]\n[r]: index.md", '<p><a href="../">a</a></p>'],
  "bold text may end in a colon": [
    "**Note:**a\n\n**注意：**b\n\n**Mind: **c\n\n\\*\\*as is\\*\\*, **kwargs or **args",
    "<p><strong>Note:</strong>a</p><p><strong>注意：</strong>b</p><p><strong>Mind: </strong>c</p><p>**as is**, **kwargs or **args</p>",
  ],
  "an underscore in an attribute list is no emphasis": [
    "[a](index.md){target=_blank} name_ b",
    '<a href="../" target="_blank">a</a> name_ b',
  ],
  "a label may stand apart from its text, or before a footnote": [
    "[one] [r] [`two`]\n[r] [Third][^1]\n\n[r]: index.md\n[third]: index.md\n[^1]: n",
    '<a href="../">one</a> <a href="../"><code>two</code></a> <a href="../">Third</a><sup',
  ],
  "a fence without a language may have a title": [
    '``` title="Two words"\na\n```',
    '<div class="code-title">Two words</div>',
  ],
  "emoji go by their names in Unicode too": [":man_raising_hand: 1:2:3", "🙋‍♂️ 1:2:3"],
  "inline marks": [
    "==a== ^^b^^ x^2^ H~2~O ++ctrl+c++ `#!python f()` (c) :smile:",
    "<mark>a</mark> <ins>b</ins> x<sup>2</sup> H<sub>2</sub>O",
    "<kbd>Ctrl</kbd>+<kbd>C</kbd></span> <code>f()</code> © 😄",
  ],
  "formulas in brackets": ["Area \\(r^2\\).", '<annotation encoding="application/x-tex">r^2</annotation>'],
  "headings get Python-Markdown's anchors": [
    "## Café & tea\n\n## Twice\n\n## Twice\n\n## 中文\n\n##Tight\n\n## Plain { data-search-exclude }\n\n## `a.b_c()`",
    ...["cafe-tea", "twice", "twice_1", "_1", "tight", "plain", "ab_c"].map((id) => `<h2 id="${id}">`),
  ],
  "footnotes get Python-Markdown's anchors": [
    "a[^Name] b[^Name]\n\n[^Name]: c",
    ...["fnref:Name", "fnref2:Name", "fn:Name"].map((id) => `id="${id}"`),
  ],
  "[TOC] lists the headings": ["# T\n\n[TOC]\n\n## A\n\n#### B", '<a href="#a">A</a>', '<a href="#b">B</a>'],
  "meta-data needs no dashes": ["Title: Given\nTags: a\n    b\n\nText", "<h1>Given</h1><p>Text</p>"],
  "front matter may end in dots": ["---\ntitle: Given\n...\n\nText", "<h1>Given</h1><p>Text</p>"],
};
