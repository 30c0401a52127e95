// Rewrites a corpus of Markdown pages as MDX or reStructuredText, with an example in each page.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const indented = (text) => text.replace(/^(?=.)/gm, "   ");

function asMdx(markdown) {
  const body = markdown
    .replace(/\.md(?=[#)])/g, ".mdx")
    .replace(/^## Options$/m, '$&\n\n<Note kind="tip" level={2}>\n\nA *note*.\n\n</Note>');
  return `import Note from "./note.js";\n\n${body}\n\`\`\`js\n1 + 1; // => 2\n\`\`\`\n`;
}

function asRst(markdown) {
  const underlined = (_line, marks, title) => `${title}\n${(marks === "#" ? "=" : "-").repeat(title.length)}`;
  const body = markdown
    .replace(
      /^```(\w+)\n(.*?)\n```$/gms,
      (_block, tag, code) => `.. code-block:: ${tag}\n\n${indented(code)}`,
    )
    .replace(/^(?:\|.*\n)+/gm, (rows) => `.. csv-table::\n\n${indented(rows.replaceAll("|", ","))}`)
    .replace(/^(#+) (.*)$/gm, underlined)
    .replaceAll("`", "``")
    .replace(/\[([^\]\n]*)\]\(([^)#]*)\.md[^)]*\)/g, ":doc:`$1 <$2>`");
  return `${body}\n>>> 1 + 1\n2\n`;
}

const CONVERTERS = { mdx: asMdx, rst: asRst };

export function convertPages(folder, ending) {
  for (const name of readdirSync(folder, { recursive: true }).filter((each) => each.endsWith(".md"))) {
    const path = join(folder, name);
    writeFileSync(path.replace(/md$/, ending), CONVERTERS[ending](readFileSync(path, "utf8")));
    rmSync(path);
  }
}
