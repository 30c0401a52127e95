// Makes the code that a comment is about report its value.
import type { TextEdit } from "../../../text/text.js";
import { insert } from "../edits.js";
import { RUNTIME } from "../steps.js";
import { isFunction, type Path, spanOf } from "../syntax.js";
import type { Subject } from "./subjects.js";

export function interceptConsole({ console, consolesAbove = [] }: Subject): TextEdit[] {
  if (!console) return [];
  const noted = consolesAbove.map((node, at) => ({ ...spanOf(node), text: `${RUNTIME}.noting(${at})` }));
  return [...noted, { ...spanOf(console), text: `${RUNTIME}.console` }];
}

function isInsideTry(path: Path): boolean {
  for (let at = path; at.parent && !isFunction(at.node); at = at.parent)
    if (at.parent.node.type === "TryStatement" && at.parent.node.block === at.node && at.parent.node.handler)
      return true;
  return false;
}

/** Edits after which the subject tells probe `id` what it sees, whenever it runs. */
export function probeEdits(subject: Subject, id: number): TextEdit[] {
  const { path, value, variable } = subject;
  const { start, end } = spanOf(path.node);
  const saw = `${RUNTIME}.saw(${id}, (${RUNTIME}$) => eval(${RUNTIME}$), (`;
  if (!value) return [insert(end, `;${saw}${variable}));`)];
  const edits = [
    insert(spanOf(value).start, saw),
    ...interceptConsole(subject),
    insert(spanOf(value).end, "))"),
  ];
  if (path.node.type !== "ExpressionStatement") return edits;
  // The error is the assertion's to judge, unless the example means to catch it.
  const onError = `${RUNTIME}.threw(${id}, error);${isInsideTry(path) ? "throw error;" : ""}`;
  return [insert(start, "try {"), ...edits, insert(end, `} catch (error) {${onError}}`)];
}
