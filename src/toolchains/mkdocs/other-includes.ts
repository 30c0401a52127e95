// The includes of include-markdown, mdx_include, markdown-include and markdown-include-variants.
import { posix } from "node:path";
import { type Include, type IncludeFinder, outdented } from "../../formats/markdown/includes.js";
import { delimiterFor } from "../../text/markup/code-block.js";
import { type Line, linesOf } from "../../text/text.js";
import { pathFrom } from "../site-settings.js";
import type { MkDocsProject } from "./project.js";

const DIRECTIVE =
  /\{%-?\s*include(?:-markdown)?\s+(?:"([^"\n]+)"|'([^'\n]+)')((?:\s+[\w-]+=(?:"[^"]*"|'[^']*'|[\w-]+))*)\s*-?%\}/g;
const BRACED = /(?<!\\)\{![<>+-]{0,2} *([^\s!{}]+)(?: +\[ln:([\d,-]+)\])? *!\}/g;
const STARRED = /^( *)\{\* +(\S+)((?: +\w+\[[^\]\n]*\])*) +\*\}[ \t]*$/gm;

/** The white space before an offset, if its line has nothing else there. */
function indentAt(text: string, offset: number): string {
  const before = text.slice(offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1, offset);
  return /^\s*$/.test(before) ? before : "";
}

function between(lines: Line[], start: string | undefined, end: string | undefined): Line[] | string {
  const text = lines.map((line) => line.text).join("\n");
  const opening = start === undefined ? 0 : text.indexOf(start);
  if (opening < 0) return `it does not have the text "${start}"`;
  const from = opening + (start?.length ?? 0);
  const closing = end === undefined ? -1 : text.indexOf(end, from);
  return linesOf(text.slice(from, closing < 0 ? undefined : closing)).map((line) => ({
    ...line,
    start: line.start + from,
    end: line.end + from,
  }));
}

/** The numbers that `1,4:6` or `1,4-6` names, up to `most`. */
const numbersIn = (ranges: string, most: number): number[] =>
  Array.from(ranges.matchAll(/(\d+)([:-](\d*))?/g)).flatMap(([, first, isRange, last]) => {
    const length = Math.min(isRange ? Number(last || most) : Number(first), most) - Number(first) + 1;
    return Array.from({ length }, (_, at) => Number(first) + at);
  });

const numbered = (lines: Line[], ranges: string | undefined): Line[] =>
  ranges ? numbersIn(ranges, lines.length).flatMap((number) => lines[number - 1] ?? []) : lines;

const pathsOf = (name: string, ...folders: string[]): string[] =>
  folders.flatMap((folder) => pathFrom(folder, name) ?? []);

/** `{% include-markdown "../README.md" start="<!--a-->" end="<!--b-->" %}`. */
const directives =
  ({ docsFolder }: MkDocsProject): IncludeFinder =>
  ({ text, file }) =>
    Array.from(
      text.matchAll(DIRECTIVE),
      ({ 0: written, 1: double, 2: single = "", 3: rest = "", index }): Include => {
        const name = double ?? single;
        const option = (key: string) =>
          new RegExp(`\\s${key}=(?:"([^"]*)"|'([^']*)'|(\\w+))`)
            .exec(rest)
            ?.slice(1)
            .join("")
            .replaceAll("\\n", "\n");
        return {
          ...{ start: index, end: index + written.length, name },
          indent: indentAt(text, index),
          paths: pathsOf(name, name.startsWith(".") ? posix.dirname(file.path) : docsFolder),
          select(lines) {
            const chosen = between(lines, option("start"), option("end"));
            return typeof chosen !== "string" && option("dedent") === "true" ? outdented(chosen) : chosen;
          },
        };
      },
    ).filter(({ name }) => !name.includes("*"));

/** `{!path!}`. */
const braced =
  (folders: string[]): IncludeFinder =>
  ({ text }) =>
    Array.from(text.matchAll(BRACED), ({ 0: written, 1: name = "", 2: ranges, index }) => ({
      ...{ start: index, end: index + written.length, name },
      indent: indentAt(text, index),
      paths: pathsOf(name, ...folders),
      select: (lines) => numbered(lines, ranges),
    }));

/** `{* path ln[1:9] hl[3] *}`, which stands for a whole code block. */
const starred =
  (folders: string[]): IncludeFinder =>
  ({ text }) =>
    Array.from(
      text.matchAll(STARRED),
      ({ 0: written, 1: indent = "", 2: name = "", 3: rest = "", index }): Include => {
        const option = (key: string) => new RegExp(` ${key}\\[([^\\]]*)\\]`).exec(rest)?.[1];
        let marked: number[] = [];
        return {
          ...{ start: index + indent.length, end: index + written.length, name, indent },
          paths: pathsOf(name, ...folders),
          select(lines) {
            const shown = numbered(lines, option("ln"));
            marked = numbered(lines, option("hl") ?? "0")
              .map((line) => shown.indexOf(line) + 1)
              .filter(Boolean);
            return shown;
          },
          wrap(content) {
            const marks = delimiterFor(content, 3);
            return [
              `${marks}${posix.extname(name).slice(1)} hl_lines="${marked.join(" ")}"\n${indent}`,
              `\n${indent}${marks}`,
            ];
          },
        };
      },
    );

export function otherIncludes(project: MkDocsProject): IncludeFinder[] {
  const { plugins, extensions, folder } = project;
  const plain = extensions.get("mdx_include") ?? extensions.get("markdown_include.include");
  const folders = [...pathsOf(plain?.get("base_path").text ?? ".", folder), folder];
  return [
    ...(plugins.has("include-markdown") ? [directives(project)] : []),
    ...(plain ? [braced(folders)] : []),
    ...(extensions.has("markdown_include_variants") ? [starred(folders)] : []),
  ];
}
