// Finds the code that each assertion comment is about, and makes it report its value.
import type { Node, Statement } from "@babel/types";
import type { Range, TextEdit } from "../../../source/text.js";
import { insert } from "../edits.js";
import { RUNTIME } from "../steps.js";
import {
  boundNames,
  dottedName,
  isFunction,
  nameOf,
  type Path,
  sourceOf,
  spanOf,
  unwrapped,
  walkCode,
  withoutExport,
} from "../syntax.js";

export interface Subject extends Range {
  path: Path;
  /** The expression whose value is asserted. A declaration has none, but has `variable`. */
  value?: Node;
  variable?: string;
  /** The `console` of a `console.log(…)` whose arguments are asserted. */
  console?: Node;
  /** It prints from within a loop or a callback. */
  printsLater: boolean;
  /** It ends in `.then(…)`, so it is about what the promise comes to. */
  chained: boolean;
}

const PRINTS = /^(console\.(log|info|debug|warn|error)|process\.stdout\.write)$/;
const isPrinter = (node: Node): boolean =>
  node.type === "MemberExpression" && PRINTS.test(dottedName(node)?.join(".") ?? "");

function printsWithin(root: Node): boolean {
  let prints = false;
  walkCode([root], (node) => {
    prints ||= isPrinter(node);
    return !prints;
  });
  return prints;
}

/** What shows the declared value: the name, or for a pattern the same pattern as a literal. */
function declared(node: Node, code: string): string | undefined {
  if (node.type !== "VariableDeclaration") return undefined;
  const id = node.declarations.at(-1)?.id;
  const names = boundNames(id ?? null);
  if (id?.type === "Identifier" || names.length === 1) return names[0];
  return id && sourceOf(code, id).startsWith("[") ? `[${names}]` : `({${names}})`;
}

/** What a statement evaluates. A string that opens a function's body is parsed as a directive. */
function expressionOf(node: Node): Node | null | undefined {
  if (node.type === "ExpressionStatement") return node.expression;
  if (node.type === "Directive") return node.value;
  return node.type === "ReturnStatement" ? node.argument : node;
}

function subjectAt(path: Path, code: string): Subject | undefined {
  const node = withoutExport(path.node);
  const base = { ...spanOf(path.node), path, printsLater: false, chained: false };
  const variable = declared(node, code);
  if (variable) return { ...base, variable };
  const value = expressionOf(node);
  if (!value || /Declaration$/.test(value.type)) return undefined;
  if (/Statement$/.test(value.type))
    return !path.parent && printsWithin(node) ? { ...base, printsLater: true } : undefined;
  const call = unwrapped(value);
  const callee =
    call.type === "CallExpression" && call.callee.type === "MemberExpression" ? call.callee : undefined;
  if (callee && isPrinter(callee) && callee.object.type === "Identifier")
    return { ...base, value, console: callee.object };
  const chained = /^(then|catch|finally)$/.test(nameOf(callee?.property) ?? "");
  return { ...base, value, chained, printsLater: !path.parent && printsWithin(value) };
}

/** A call in a chain, an item of a list, or the body of an arrow function: wrapping one changes nothing. */
function isWrappable({ node, parent }: Path): boolean {
  const holder = parent?.node;
  if (holder?.type === "ArrowFunctionExpression")
    return holder.body === node && node.type !== "BlockStatement";
  if (holder?.type === "MemberExpression") return holder.object === node && node.type === "CallExpression";
  return (
    /^(Array|Call|New)Expression$|^ObjectProperty$/.test(holder?.type ?? "") &&
    /^(Call|New|Await|Binary)Expression$/.test(node.type)
  );
}

/** For each offset at which code ends before a comment, the outermost thing there that has a result. */
export function subjectsBefore(
  statements: readonly Statement[],
  code: string,
  ends: readonly number[],
): Map<number, Subject> {
  const wanted = new Map(ends.map((end) => [end, end]));
  for (const end of ends) if (code[end - 1] === ",") wanted.set(end - 1, end);
  const subjects = new Map<number, Subject>();
  walkCode(statements, (node, path) => {
    const { end } = spanOf(node);
    // A semicolon that `parseProgram` added stands in place of the comment's first slash.
    let own = end - (code.startsWith(";//", end - 1) && !wanted.has(end) ? 1 : 0);
    while (own < end && /\s/.test(code.charAt(own - 1))) own--;
    const place = wanted.get(own);
    const isStatement = /Statement$|^Directive$|^(Variable|ExportNamed)Declaration$/.test(node.type);
    if (place === undefined || subjects.has(place) || !(isStatement || isWrappable(path))) return;
    const subject = subjectAt(path, code);
    if (subject) subjects.set(place, { ...subject, end: own });
  });
  return subjects;
}

export const interceptConsole = (subject: Subject): TextEdit[] =>
  subject.console ? [{ ...spanOf(subject.console), text: `${RUNTIME}.console` }] : [];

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
