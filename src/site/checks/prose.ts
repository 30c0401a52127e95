import type { Parents, Text } from "mdast";
import { capitalized } from "../../base/words.js";
import { type Passage, report, type Spot } from "../passage.js";

// Escapes come first, so that what they escape is passed over.
const SUSPECT =
  /\\[\s\S]|(?<!\$)\$+(?=[^\s$])|\[\^([\p{L}\p{N}_][\p{L}\p{N}_.:-]{0,80})\]|\]\[([^[\]^\n]{0,100})\]/gu;
/** `[^a-z]` and `[^0-9]` are patterns. */
const CHARACTER_RANGES = /^_?(\w-\w)+[\w.-]?$/;

const LONGEST_LINK_TEXT = 300;

const hasDollarRule = ({ dialect, docstring }: Passage): boolean =>
  dialect.runsCode && (!docstring || docstring.language === dialect.language);

export function needsTextChecks(passage: Passage): boolean {
  const { text } = passage.text;
  return (
    passage.markdown &&
    (text.includes("[^") ||
      (!passage.docstring && text.includes("][")) ||
      (hasDollarRule(passage) && text.includes("$")))
  );
}

function checkFootnote(name: string, spot: Spot): void {
  const { text } = spot.passage.text;
  if (CHARACTER_RANGES.test(name) || /^(\+|\*(?!\*)|\{\d)/.test(text.slice(spot.end, spot.end + 2))) return;
  // A mark follows a word, or is a number. Elsewhere the same characters may be a class in a regular expression.
  const isMark = /[^\s(/]/.test(text.charAt(spot.start - 1)) || /^\d+$/.test(name);
  report(spot, {
    rule: "footnote",
    severity: isMark ? "error" : "warning",
    message: isMark
      ? `the footnote [^${name}] is not defined`
      : `[^${name}] looks like a footnote, but none of that name is defined`,
    help: `Add a line "[^${name}]: …". That a footnote is meant is a guess: if it is not, write \\[^${name}].`,
  });
}

/** `spot` is the `][label]` of `[text][label]`. Indexing, patterns and `[1][2]` have no such text. */
function checkReferenceLink(label: string, spot: Spot): void {
  const before = spot.passage.text.text.slice(Math.max(0, spot.start - LONGEST_LINK_TEXT), spot.start);
  const text = /(?<![\p{L}\p{N}_\])`\\])\[([^[\]^]+)$/u.exec(before)?.[1];
  if (spot.passage.docstring || text === undefined || !/\p{Ll}{3}|^`.+`$/u.test(text) || /^['"-]/.test(text))
    return;
  const name = label || text.replace(/\s+/g, " ");
  report(
    { ...spot, start: spot.start - text.length - 1 },
    {
      rule: "link",
      severity: "warning",
      // Such a label is most likely the name of a definition, which another tool's plugin would link to.
      cause: /^\w+(\.\w+)+$/.test(name.replaceAll("`", "")) ? "qualified name" : undefined,
      message: `this looks like a link, but the link label [${name}] is not defined, so it is shown as text`,
      help: `Add a line "[${name}]: URL". If no link is meant, write \\[ for the first bracket.`,
    },
  );
}

/** Finds what was meant as syntax but was read as text: an undefined footnote or label, a lone dollar sign. */
export function checkText(node: Text, parent: Parents, { passage, start, end }: Spot): void {
  if (!node.position || !/\$|\[\^|\]\[/.test(node.value)) return;
  if (parent.type === "link" && parent.url.endsWith(node.value)) return;
  // One more character shows whether a final dollar sign is followed by a space.
  for (const { 0: written, 1: footnote, 2: label, index } of passage.text.text
    .slice(start, end + 1)
    .matchAll(SUSPECT)) {
    const spot = { passage, start: start + index, end: start + index + written.length };
    if (spot.end > end) continue;
    if (footnote !== undefined) checkFootnote(footnote, spot);
    else if (label !== undefined) checkReferenceLink(label, spot);
    else if (written.startsWith("$") && hasDollarRule(passage)) {
      const escaped = passage.docstring ? "\\\\\\$ (in a raw string, \\$)" : "\\$";
      report(spot, {
        rule: "stray-dollar",
        severity: "warning",
        message: `a stray $, which ${capitalized(passage.dialect.language ?? "the generator")}'s Markdown reads as an interpolation`,
        help: `Write ${escaped} for the sign itself, and put maths in double backticks.`,
      });
    }
  }
}
