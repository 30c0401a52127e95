import type { DocstringKind } from "../../../model/api.js";
import type { Findings } from "../../../text/diagnostics/diagnostic.js";
import { linesOf } from "../../../text/text.js";
import type { SyntaxProblem } from "../syntax.js";
import type { CommentIndex } from "./comments.js";
import { type Definition, type Module, memberOf } from "./model.js";

const KINDS: Record<string, DocstringKind> = {
  function: "function",
  class: "class",
  interface: "interface",
  type: "type",
  enum: "type",
  namespace: "module",
};
const TOP_LEVEL =
  /^(export (default )?)?(?:(?:declare|abstract|async) )*(function|class|interface|type|enum|namespace|const|let|var)[ *]+([\w$]+)/;
const MEMBER =
  /^\s+((?:(?:static|public|protected|private|readonly|async|get|set) )*)\*?([\w$]+)\??([(<:]| =)/;

/** Reads a file that does not parse line by line, so that its docstrings are not lost, and says so. */
export function salvage(
  module: Module,
  comments: CommentIndex,
  { message, offset }: SyntaxProblem,
  findings: Findings,
): void {
  const { source, top, exports } = module;
  let holder: Definition | undefined;
  for (const { text, start, end } of linesOf(source.text)) {
    const comment = comments.above(start + text.search(/\S/));
    const declared = {
      signatures: [
        text
          .replace(/^export (default )?/, "")
          .replace(/[{;]\s*$/, "")
          .trim(),
      ],
      range: { start, end },
      comment,
    };
    const [, exported, isDefault, keyword = "", name] = TOP_LEVEL.exec(text) ?? [];
    const [, modifiers = "", member, after] = (comment && MEMBER.exec(text)) ?? [];
    if (name !== undefined) {
      holder = memberOf(top, name);
      holder.declarations.push({ ...declared, kind: KINDS[keyword] ?? "constant" });
      if (exported) exports.set(isDefault ? "default" : name, { name });
    } else if (holder && member !== undefined) {
      const kind = after === "(" || after === "<" ? "method" : "property";
      memberOf(holder, member, modifiers.includes("static") ? "." : "#").declarations.push({
        ...declared,
        kind,
      });
    }
  }
  if (comments.all.length === 0 && !/^export /m.test(source.text)) return;
  findings.report({
    rule: "unreadable",
    severity: "warning",
    message: `this file cannot be parsed (${message}), so some of its docstrings and exports may be missing`,
    help: "Correct the syntax, or add the file to `exclude`.",
    ...source.locate({ start: offset, end: offset }),
  });
}
