// The `--8<--` lines of pymdownx.snippets.
import { type Include, type IncludeFinder, outdented } from "../../formats/markdown/includes.js";
import { indentOf, isBlank, type Line, linesOf } from "../../text/text.js";
import { isWebAddress, pathFrom, reportUnrendered } from "../site-settings.js";
import type { MkDocsProject } from "./project.js";
import type { Setting } from "./settings.js";

const SCISSORS = /^([ \t]*)(;*)-+8<-+(?:[ \t]+(?:"(.+)"|'(.+)'))?$/;
const SECTION = /(?<![;-])-+8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([a-z][\w-]*)[ \t]*\]/i;
const PART = /:([a-z][\w-]*|[-\d:,]*)$/i;

const markOf = ({ text }: Line): RegExpExecArray | null => (text.includes("8<") ? SECTION.exec(text) : null);

function section(lines: Line[], name: string): Line[] | string {
  const isMark = (kind: string) => (line: Line) => {
    const mark = markOf(line);
    return mark?.[1]?.toLowerCase() === kind && mark[2] === name;
  };
  const start = lines.findIndex(isMark("start"));
  if (start < 0) return `it has no section "${name}"`;
  const rest = lines.slice(start + 1);
  const end = rest.findIndex(isMark("end"));
  return end < 0 ? rest : rest.slice(0, end);
}

/** `3`, `:3`, `4:6` or `1:3,5:6`. Lines count from 1, or backwards from -1. */
function ranges(lines: Line[], written: string): Line[] {
  return written.split(",").flatMap((range) => {
    const [first = 0, last = 0] = range.split(":").map((bound) => Number(bound) || 0);
    return lines.slice(
      first > 0 ? first - 1 : first,
      last === 0 || last === -1 ? undefined : last < 0 ? last + 1 : last,
    );
  });
}

function baseFolders(options: Setting, { folder, docsFolder }: MkDocsProject): string[] {
  const written = options.get("base_path").list.flatMap(({ text = "", tag }) => {
    const isDocs = tag === "!relative" && text.startsWith("$docs_dir");
    return pathFrom(isDocs ? docsFolder : folder, text.replace(/^\$(docs|config)_dir\/?/, "") || ".") ?? [];
  });
  return written.length > 0 ? written : [folder];
}

export function snippets(options: Setting, project: MkDocsProject): IncludeFinder {
  const bases = baseFolders(options, project);
  // Paths are taken from where MkDocs runs, which may be the project's folder. A bare `!relative` means the page's.
  const fallbacks =
    project.folder === project.context.rootPath
      ? []
      : options
          .get("base_path")
          .texts.concat(".")
          .flatMap((base) => pathFrom(project.context.rootPath, base) ?? []);
  const fromPage = options.get("base_path").list.some(({ tag, text }) => tag === "!relative" && !text);
  const dedents = options.get("dedent_subsections").value === true;
  const appended = options.get("auto_append").texts.filter((name) => !isWebAddress(name));
  for (const { text, place } of options.get("auto_append").list)
    if (isWebAddress(text))
      reportUnrendered(
        `docmend includes nothing from the network, so pages lack ${text}`,
        place,
        project.context,
      );

  const includeOf = (written: string, line: Line, page: string): Include => {
    const [suffix = "", part = ""] = PART.exec(written.slice(-200)) ?? [];
    const name = written.slice(0, written.length - suffix.length).trim();
    const indent = indentOf(line.text);
    const folders = [...(fromPage ? [`${page}/..`] : []), ...bases, ...fallbacks];
    return {
      start: line.start + indent.length,
      end: line.end,
      name,
      indent,
      paths: folders.flatMap((base) => pathFrom(base, name) ?? []),
      select(lines) {
        const chosen =
          part === "" ? lines : /^[a-z]/i.test(part) ? section(lines, part) : ranges(lines, part);
        if (typeof chosen === "string") return chosen;
        const kept = chosen.filter((each) => !markOf(each));
        return dedents && part !== "" ? outdented(kept) : kept;
      },
    };
  };

  return ({ text, file }, isPage) => {
    const found: ReturnType<IncludeFinder> = [];
    let inList = false;
    for (const line of text.includes("8<") ? linesOf(text) : []) {
      const [, indent, escapes, double, single] = SCISSORS.exec(line.text) ?? [];
      const name =
        indent === undefined ? inList && !isBlank(line.text) && line.text.trim() : (double ?? single);
      const start = line.start + (indent?.length ?? 0);
      if (escapes) found.push({ start, end: start + 1, text: "" });
      else if (name && !name.startsWith(";")) found.push(includeOf(name, line, file.path));
      else if (indent !== undefined || name || markOf(line)) {
        if (indent !== undefined && !name) inList = !inList;
        found.push({ start: line.start, end: Math.min(line.end + 1, text.length), text: "" });
      }
    }
    const end = { start: text.length, end: text.length, text: "" };
    for (const name of isPage ? appended : [])
      found.push({ ...end, text: "\n\n" }, { ...includeOf(name, end, file.path), optional: true });
    return found;
  };
}
