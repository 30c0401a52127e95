// Blocks whose lines are kept as they are: code and HTML.
import { htmlBlockNames, htmlRawNames } from "micromark-util-html-tag-name";
import { decoded } from "./decoding.js";
import { afterIndent, type Line, spanOf } from "./lines.js";
import type { Leaf } from "./page.js";
import { endOfRun, giveUp, matchAt, skipSpaces } from "./scope.js";

const OPENING_FENCE = /(`{3,}(?![^\n]*`)|~{3,})[ \t]*([^ \t\n]*)[ \t]*([^\n]*)/y;

export function openFence(text: string, first: Line, at: number): Leaf | undefined {
  const [, marks, lang, meta] = matchAt(OPENING_FENCE, text, at) ?? [];
  if (marks === undefined) return undefined;
  const indent = at - first.at;
  const values: string[] = [];
  let last: Line | undefined;
  return {
    kind: "fence",
    add(line) {
      const start = skipSpaces(text, line.at);
      if (text.startsWith(marks, start) && skipSpaces(text, endOfRun(text, start)) === line.end)
        if (afterIndent(text, line.at) - line.at < 4) last = line;
      if (!last) values.push(text.slice(afterIndent(text, line.at, indent), line.end));
      return last !== undefined;
    },
    close(siblings) {
      siblings.push({
        type: "code",
        lang: lang ? decoded(lang) : null,
        meta: meta ? decoded(meta) : null,
        value: values.join("\n"),
        position: spanOf(first, at, last ?? giveUp("a fence that is not closed")),
      });
    },
  };
}

export function openIndentedCode(text: string, first: Line): Leaf {
  const values = [text.slice(first.at + 4, first.end)];
  let last = first;
  return {
    kind: "indented",
    add(line) {
      if (skipSpaces(text, line.at) < line.end) last = line;
      else if (line.end - line.at >= 4) giveUp("a line of spaces in indented code");
      values.push(text.slice(line.at + 4, line.end));
      return false;
    },
    close(siblings) {
      const value = values.slice(0, last.number - first.number + 1).join("\n");
      siblings.push({ type: "code", lang: null, meta: null, value, position: spanOf(first, first.at, last) });
    },
  };
}

const TAG_NAME = /<(\/?)([a-z][a-z\d-]*)(?=[ \t\n>]|(\/>?)|$)/iy;
const LONE_TAG =
  /<(?:\/[a-z\d-]+|[a-z\d-]+(?:[ \t]+[a-z_:][\w.:-]*(?:[ \t]*=[ \t]*(?:"[^"\n]*"|'[^'\n]*'|[^ \t\n"'=<>`/]+))?)*[ \t]*\/?)[ \t]*>[ \t]*(?=\n|$)/iy;
const RAW_END = new RegExp(`</(?:${htmlRawNames.join("|")})>`, "i");

/** What ends the HTML block that starts here: a pattern in its last line, or a blank line. */
function endOfHtml(text: string, line: Line, at: number, interrupts: boolean): RegExp | "blank" | undefined {
  if (text.startsWith("<!--", at)) return /-->/;
  if (/[!?]/.test(text.charAt(at + 1))) giveUp("a declaration in HTML");
  const [, closes, name, slash] = matchAt(TAG_NAME, text, at) ?? [];
  if (name === undefined) return undefined;
  if (!closes && !slash && htmlRawNames.includes(name.toLowerCase())) return RAW_END;
  if (htmlBlockNames.includes(name.toLowerCase())) return slash === "/" ? undefined : "blank";
  if (interrupts) return undefined;
  const tag = matchAt(LONE_TAG, text, at)?.[0];
  const rest = text.slice(at, line.end);
  // remark allows a little more in a tag's attributes than CommonMark does.
  if (tag ? /\/[ \t]+>/.test(tag) : /=[ \t]*[^"' \t].*>[ \t]*$/.test(rest.replace(/"[^"]*"/g, '""')))
    giveUp("an unusual tag");
  return tag ? "blank" : undefined;
}

/** Its first line is still to be added. */
export function openHtml(text: string, first: Line, at: number, interrupts: boolean): Leaf | undefined {
  const end = endOfHtml(text, first, at, interrupts);
  if (end === undefined) return undefined;
  const values: string[] = [];
  let last = first;
  let ended = false;
  return {
    kind: "html",
    add(line) {
      if (end === "blank" && skipSpaces(text, line.at) === line.end) return true;
      const value = text.slice(line.at, line.end);
      values.push(value);
      last = line;
      ended = end !== "blank" && end.test(value);
      if (end === RAW_END && /<\/?[a-z]*<\//i.test(value)) giveUp("an unusual tag");
      return ended;
    },
    close(siblings) {
      if (end !== "blank" && !ended) giveUp("HTML that is not closed");
      siblings.push({ type: "html", value: values.join("\n"), position: spanOf(first, first.at, last) });
    },
  };
}
