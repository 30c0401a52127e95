// `<!--@include: …-->`, which brings Markdown, and `<<<`, which brings code.
import { posix } from "node:path";
import { proseLines } from "../../formats/markdown/extensions/prose-lines.js";
import { type Include, type IncludeFinder, outdented } from "../../formats/markdown/includes.js";
import { delimiterFor } from "../../text/markup/code-block.js";
import { indentOf, type Line, linesOf } from "../../text/text.js";
import { pathFrom } from "../site-settings.js";
import { slugOf } from "./slugs.js";

const INCLUDE = /<!--\s*@include:\s*([^\s#{>][^#{>\n]{0,500}?)(?:#([^\s{>]+?))?(?:\{(\d*),(\d*)\})?\s*-->/g;
const SNIPPET =
  /^[ \t]*<<<[ \t]*([^\s#{[][^#{[]*)(?:#([\w.-]+))? ?(?:\{([\d,-]*) ?([^\s}]*)[^}]*\})? ?(?:\[(.+)\])?\s*$/;
const REGION =
  /^\s*(?:\/\/|\/\*|<!--|#pragma|--|::|#|\(\*)\s*#?(end ?)?region\b\s*([\w*.-]*?)\s*(?:\*\/|-->|\*\))?$/i;

function region(lines: Line[], name: string): Line[] | undefined {
  const marks = lines.map(({ text }) => REGION.exec(text.slice(0, 200)));
  const start = marks.findIndex((mark) => mark && !mark[1] && mark[2] === name);
  let depth = 0;
  for (let at = start; start >= 0 && at < lines.length; at++) {
    if (marks[at]) depth += marks[at]?.[1] ? -1 : 1;
    if (depth === 0) return lines.slice(start + 1, at).filter((_line, inner) => !marks[start + 1 + inner]);
  }
  return undefined;
}

/** What stands below the heading with this anchor. */
function below(lines: Line[], anchor: string): Line[] | undefined {
  const headings = proseLines(lines).flatMap((line) => {
    const [, marks, title = ""] = /^(#{1,6}) +(.*)/.exec(line.text) ?? [];
    return marks
      ? [{ line, depth: marks.length, id: /\{#(\S+)\}\s*$/.exec(title)?.[1] ?? slugOf(title) }]
      : [];
  });
  const at = headings.findIndex(({ id }) => id === anchor);
  const heading = headings[at];
  const next = headings.slice(at + 1).find(({ depth }) => depth <= (heading?.depth ?? 0));
  return heading && lines.slice(lines.indexOf(heading.line) + 1, next && lines.indexOf(next.line));
}

const withoutFrontMatter = (lines: Line[]): Line[] =>
  lines[0]?.text === "---"
    ? lines.slice(lines.findIndex(({ text }, at) => at > 0 && text === "---") + 1)
    : lines;

/** `folder` is the folder of pages, for which `@` stands. */
export function includes(folder: string): IncludeFinder {
  const pathsOf = (name: string, from: string): string[] => {
    const path = name.startsWith("@")
      ? pathFrom(folder, name.replace(/^@\/?/, ""))
      : pathFrom(posix.dirname(from), name.replace(/^\//, ""));
    return path === undefined ? [] : [path];
  };

  const snippetsOf = (line: Line, from: string): Include[] => {
    const [, path, part, marked, language, title] = SNIPPET.exec(line.text) ?? [];
    if (path === undefined) return [];
    const [name, indent] = [path.trim(), indentOf(line.text)];
    const info = `${language || posix.extname(name).slice(1)}${marked ? ` {${marked}}` : ""} [${title ?? posix.basename(name)}]`;
    const include: Include = {
      start: line.start + indent.length,
      end: line.end,
      name,
      indent,
      paths: pathsOf(name, from),
      select(lines) {
        const chosen = part === undefined ? lines : region(lines, part);
        return chosen ? outdented(chosen) : `it has no region "${part}"`;
      },
      wrap(content) {
        const marks = delimiterFor(content, 3);
        return [`${marks}${info.replaceAll("`", "")}\n${indent}`, `\n${indent}${marks}`];
      },
    };
    return [include];
  };

  const partsOf = (line: Line, from: string): Include[] =>
    Array.from(line.text.matchAll(INCLUDE))
      .filter(({ index }) => line.text.slice(0, index).split("`").length % 2 === 1)
      .map(({ 0: written, 1: name = "", 2: part, 3: first, 4: last, index }) => ({
        start: line.start + index,
        end: line.start + index + written.length,
        name,
        paths: pathsOf(name, from),
        select(lines) {
          if (part === undefined && first === undefined) return withoutFrontMatter(lines);
          const chosen = part === undefined ? lines : (region(lines, part) ?? below(lines, part));
          return (
            chosen?.slice(Math.max(0, Number(first || 1) - 1), last ? Number(last) : undefined) ??
            `it has no region or heading "${part}"`
          );
        },
      }));

  return ({ text, file }) => {
    if (!text.includes("<<<") && !text.includes("@include:")) return [];
    const lines = linesOf(text);
    const prose = new Set(proseLines(lines));
    return lines.flatMap((line) => {
      const snippets = prose.has(line) ? snippetsOf(line, file.path) : [];
      if (snippets.length > 0) return snippets;
      // In a code block an include that names no file is an illustration of the syntax.
      return partsOf(line, file.path).map((include) =>
        prose.has(line) ? include : { ...include, optional: true },
      );
    });
  };
}
