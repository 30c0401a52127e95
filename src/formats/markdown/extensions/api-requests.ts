import { field, isMapping } from "../../../base/untyped.js";
import { SourceFile } from "../../../text/source-file.js";
import { indentOf, isBlank, type Line } from "../../../text/text.js";
import { YamlFile } from "../../../text/yaml-file.js";
import type { Extension } from "./extension.js";
import type { Rewrite } from "./rewrite.js";

const REQUEST = /^([ \t>]*)(#{1,6} *)?::: ?([\p{L}_][\p{L}\p{N}_./:-]*) *$/u;

/** The indented lines right below a request. They go on after a blank line only with more YAML. */
function bodyOf(lines: readonly Line[], first: number, indent: number): Line[] {
  const isInside = (line: Line | undefined): boolean =>
    line !== undefined && indentOf(line.text).length > indent;
  const goesOn = (line: Line | undefined): boolean =>
    isInside(line) && /^\s*([\w-]+:(\s|$)|- |#)/.test(line?.text ?? "");
  let end = first;
  for (let line = lines[end]; line && (isBlank(line.text) ? goesOn(lines[end + 1]) : isInside(line)); )
    line = lines[++end];
  return lines.slice(first, end);
}

/** mkautodoc's `:docstring:` and `:members: a b`, as the options of mkdocstrings that mean the same. */
function fieldOptions(text: string): Record<string, unknown> {
  const members = /:members:(.*)/.exec(text)?.[1]?.split(/\s+/).filter(Boolean);
  const all = {
    filters: ["!^_"],
    inherited_members: true,
    group_by_category: false,
    members: members ? null : false,
  };
  return { show_root_heading: true, show_if_no_docstring: true, ...all, ...(members?.length && { members }) };
}

function settingsOf(
  body: readonly Line[],
  request: Line,
  out: Rewrite,
): { language?: string; options: Record<string, unknown> } {
  const text = body.map((line) => line.text.replaceAll("\t", "    ")).join("\n");
  if (/^\s*:(docstring|members):/.test(text)) return { options: fieldOptions(text) };
  const { value, problems } = new YamlFile(new SourceFile("", text), { foreignTags: true });
  const [problem] = value === undefined ? problems : [];
  if (problem) {
    const place = out.source.locate(body[problem.line - 1] ?? request);
    out.findings.report({
      ...problem,
      ...place,
      rule: "block-setting",
      message: `in the options of this block, ${problem.message}`,
    });
  }
  const groups = ["selection", "rendering", "options"].map((key) => field(value, key)).filter(isMapping);
  const language = field(value, "handler");
  return {
    language: typeof language === "string" ? language : undefined,
    options: Object.assign({}, ...groups),
  };
}

/** `::: package.name`, with its options below it. */
export const apiRequests: Extension = {
  rewrite(lines, out) {
    for (const [at, line] of lines.entries()) {
      const [, indent = "", , name] = REQUEST.exec(line.text) ?? [];
      if (name === undefined) continue;
      const body = bodyOf(lines, at + 1, indent.length);
      out.mark(
        { role: "leaf", node: { type: "apiRequest", name, ...settingsOf(body, line, out) } },
        { start: line.start + indent.length, end: line.end, text: "#" },
        { start: line.end, end: body.at(-1)?.end ?? line.end, text: "" },
      );
    }
  },
};
