// Where the text and the blocks of docmend's pages differ from those that the site's own generator built.
// Usage: node bench/site-text.js THEIR_SITE OUR_SITE [MOST_LINES]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { diffArrays } from "diff";
import { Parser } from "htmlparser2";

const [theirs, ours, most = 60] = process.argv.slice(2);
if (!ours) throw new Error("Give the folders of the two sites: the generator's, and then docmend's.");

const CONTENT = /\b(vp-doc|VPHome)\b/;
/** Controls, line numbers, formulas and docstrings, which each theme shows in its own way. */
const SKIPPED =
  /(^| )(headerlink|header-anchor|permalink|lang|linenos|line-numbers-wrapper|md-content__button|md-source-file|md-feedback|tabbed-labels|arithmatex|katex|doc-object|autodoc|docstring|footnote-backref|twemoji|emojione)( |$)/;
const SKIPPED_TAGS = new Set(["script", "style", "svg", "button", "label", "mjx-container"]);
const BLOCKS = new Set("h1 h2 h3 h4 h5 h6 pre li tr dt blockquote details img hr".split(" "));
const INLINE = new Set("a span code em strong b i kbd abbr mark sup sub del s ins".split(" "));

/** The words of a page's content, with a mark such as `<pre>` for each block. */
function wordsOf(file) {
  let text = "";
  let [depth, skipped] = [0, 0];
  new Parser({
    onopentag(name, { class: classes = "" }) {
      if (depth > 0 || name === "article" || CONTENT.test(classes)) depth++;
      if (skipped > 0 || (depth > 0 && (SKIPPED_TAGS.has(name) || SKIPPED.test(classes)))) skipped++;
      if (depth === 0 || skipped > 0 || INLINE.has(name)) return;
      const isBox = name === "div" && /(^| )(admonition|custom-block)( |$)/.test(classes);
      text += isBox ? " <box> " : BLOCKS.has(name) ? ` <${name}> ` : " ";
    },
    ontext(value) {
      if (depth > 0 && skipped === 0) text += value;
    },
    onclosetag(name) {
      if (depth > 0 && skipped === 0 && !INLINE.has(name)) text += " ";
      [depth, skipped] = [Math.max(0, depth - 1), Math.max(0, skipped - 1)];
    },
  }).end(readFileSync(file, "utf8"));
  // Emoji and the marks of annotations and footnotes are pictures in one theme and characters in another.
  const plain = text.replace(/\p{Extended_Pictographic}|[\ufe0e\ufe0f①-⑳]|(?<=[#/] )\(\d+\)!?/gu, "");
  return plain.toLowerCase().match(/[^\s\u200b]+/g) ?? [];
}

let [all, same, shown] = [0, 0, 0];
for (const page of readdirSync(theirs, { recursive: true }).filter((path) => path.endsWith(".html"))) {
  const own = [page.replace(/(?<!(^|\/)index)\.html$/, "/index.html"), page]
    .map((path) => join(ours, path))
    .find(existsSync);
  const words = wordsOf(join(theirs, page));
  if (!own || words.length === 0 || page === "404.html") continue;
  all += words.length;
  let before = "";
  let difference = "";
  for (const { added, removed, value } of [...diffArrays(words, wordsOf(own)), { value: [] }]) {
    if (added || removed) {
      difference += ` ${added ? "OURS" : "THEIRS"}[${value.join(" ").slice(0, 100)}]`;
      continue;
    }
    if (difference && shown++ < most) console.log(`${page}: ${before}${difference}`);
    [before, difference] = [value.slice(-3).join(" ").slice(-40), ""];
    same += value.length;
  }
}
console.log(
  `words and blocks: ${same} of ${all} (${((100 * same) / all).toFixed(1)}%), ${shown} differences`,
);
