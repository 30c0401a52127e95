import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { builtSite } from "../html/site-files.js";
import { fence, lines, needs, project, temporaryFolder, writeFiles } from "../support/project.js";
import { findingsOf, plainHtml, testPages } from "./support.js";

const SETTINGS = lines(
  "site_name: Box",
  "plugins: [include-markdown]",
  "markdown_extensions:",
  "  - abbr",
  "  - mdx_include",
  "  - markdown_include_variants",
  "  - pymdownx.snippets: { base_path: [parts], auto_append: [words.md], dedent_subsections: true }",
);

const site = await testPages(
  {
    "mkdocs.yml": SETTINGS,
    "parts/a.md": "Some *text*\n",
    "parts/words.md": "*[CLI]: Command line\n",
    "parts/code.txt": lines("one", "  # --8<-- [start:mid]", "  two", "  # --8<-- [end:mid]", "three"),
    "parts/marked.md": "Before\n<!--a-->\nBetween\n<!--b-->\nAfter\n",
  },
  {
    "a snippet is Markdown, also in a box": [
      '!!! note\n    --8<-- "a.md"',
      "<p>Some <em>text</em></p></div>",
    ],
    "a snippet may be a section": ['```\n--8<-- "code.txt:mid"\n```', "<pre>two</pre>"],
    "a snippet may be ranges of lines": ['```\n--8<-- "code.txt:1:1,5"\n```', "<pre>one\nthree</pre>"],
    "a whole file loses the marks of its sections": [
      '```\n--8<-- "code.txt"\n```',
      "<pre>one\n  two\nthree</pre>",
    ],
    "a list of snippets may have comments": ["--8<--\n; gone.md\na.md\n--8<--", "<p>Some <em>text</em></p>"],
    "an escaped snippet is shown": ['```\n;--8<-- "a.md"\n```', "<pre>--8&lt;-- &quot;a.md&quot;</pre>"],
    "auto_append adds to every page": ["The CLI", '<abbr title="Command line">CLI</abbr>'],
    "include-markdown takes what is between two texts": [
      '{% include-markdown "../parts/marked.md" start="<!--a-->" end="<!--b-->" %}',
      "</h1><p>Between</p>",
    ],
    "mdx_include takes lines": ["```\n{!parts/code.txt [ln:1]!}\n```", "<pre>one</pre>"],
    "a starred include is a whole block": ["{* parts/code.txt ln[1,5] hl[5] *}", "<pre>one\n<mark>three"],
  },
);

test("none of these pages has a finding", () => assert.deepEqual(findingsOf(site.report), []));

test("an include that is missing, outside, remote or circular is an error at its line", async () => {
  const outside = temporaryFolder();
  writeFiles(outside, { "secret.md": "The secret\n" });
  const made = project({
    "mkdocs.yml": "site_name: Box\nmarkdown_extensions: [pymdownx.snippets]\n",
    "docs/index.md": lines(
      ...[
        "gone.md",
        `${outside}/secret.md`,
        "../secret.md",
        "link.md",
        "https://example.org/a.md",
        ".git/config",
        "one.md:nowhere",
        "one.md",
      ].map((name) => `--8<-- "${name}"`),
    ),
    ".git/config": "The secret\n",
    "one.md": '--8<-- "two.md"\n',
    "two.md": 'Two\n\n--8<-- "one.md"\n',
  });
  symlinkSync(join(outside, "secret.md"), join(made.root, "link.md"));
  const report = await made.build("--no-doctest");
  assert.deepEqual(findingsOf(report), [
    ...[1, 2, 3, 4, 5, 6, 7].map((line) => `docs/index.md:${line} error include`),
    "two.md:3 error include",
  ]);
  assert.doesNotMatch(made.read(".docmend/site/index.html"), /secret/);
});

test("files that each include the next one twice end at a limit", async () => {
  const chain = Array.from({ length: 30 }, (_, at) => [`f${at}.md`, `--8<-- "f${at + 1}.md"\n`.repeat(2)]);
  const { report, read } = await builtSite({
    "mkdocs.yml": "site_name: Box\nmarkdown_extensions: [pymdownx.snippets]\n",
    "docs/index.md": '# Box\n\n--8<-- "f0.md"\n\nEnd\n',
    ...Object.fromEntries([...chain, ["f30.md", ""]]),
  });
  assert.deepEqual(
    report.diagnostics.map(({ message }) => message.replace(/^.*: /, "")),
    ["the page includes too many files, or too much text"],
  );
  assert.match(plainHtml(read("index.html")), /<p>End<\/p>/);
});

test("an example is reported once and fixed in the file that holds it", needs("python3"), async () => {
  const shown = (output) => ({
    "parts/session.txt": `# --8<-- [start:s]\r\n>>> print(1, 2, sep='\\n')\r\n${output.replaceAll("\n", "\r\n")}\r\n# --8<-- [end:s]\r\n`,
    "parts/page.md": `Text\n\n${fence("pycon", ">>> print(1, 2, sep='\\n')", output)}`,
    "docs/own.md": `Like this:\n${fence("pycon", ">>> print(1, 2, sep='\\n')", output).replace(/^(?=.)/gm, "    ")}`,
  });
  const page =
    '=== "Tab"\n\n    ```pycon\n    --8<-- "parts/session.txt:s"\n    ```\n\n    --8<-- "parts/page.md"\n';
  const made = project({
    "mkdocs.yml": "site_name: Box\nmarkdown_extensions: [pymdownx.snippets]\n",
    "docs/index.md": page,
    "docs/again.md": page,
    ...shown("0"),
  });
  const places = (await made.check()).diagnostics.map(({ file, line }) => `${file}:${line}`);
  assert.deepEqual(places, ["docs/own.md:3", "parts/page.md:4", "parts/session.txt:2"]);
  made.write({ "parts/alone.py": ">>> 1\n2\n", "docs/more.md": fence("pycon", '--8<-- "parts/alone.py"') });
  assert.deepEqual(findingsOf(await made.check("parts/alone.py")), ["parts/alone.py:1 error doctest"]);
  await made.fix();
  for (const [path, text] of Object.entries({ ...shown("1\n2"), "docs/index.md": page }))
    assert.equal(made.read(path), text);
});
