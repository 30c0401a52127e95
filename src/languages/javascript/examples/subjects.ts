// Finds the code that each assertion comment is about, and makes it report its value.
import type { Node, Statement } from "@babel/types";
import type { Range, TextEdit } from "../../../text/text.js";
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
  /** The `console` of each call right above that one, if it has no assertion of its own. */
  consolesAbove?: Node[];
  /** It prints from within a loop or a callback. */
  printsLater: boolean;
  /** It ends in `.then(…)`, so it is about what the promise comes to. */
  chained: boolean;
}

const MOST_JOINED_CALLS = 50;
const PRINTS = /^(console\.(log|info|debug|warn|error)|process\.stdout\.write)$/;
const isPrinter = (node: Node): boolean =>
  node.type === "MemberExpression" && PRINTS.test(dottedName(node)?.join(".") ?? "");

/** The `console` of a call such as `console.log(…)`. */
function consoleOf(call: Node): Node | undefined {
  const callee = call.type === "CallExpression" ? call.callee : undefined;
  return callee?.type === "MemberExpression" && isPrinter(callee) && callee.object.type === "Identifier"
    ? callee.object
    : undefined;
}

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
  const console = consoleOf(call);
  if (console) return { ...base, value, console };
  const callee =
    call.type === "CallExpression" && call.callee.type === "MemberExpression" ? call.callee : undefined;
  const chained = /^(then|catch|finally)$/.test(nameOf(callee?.property) ?? "");
  return { ...base, value, chained, printsLater: !path.parent && printsWithin(value) };
}

/** Whether the value comes straight from `JSON.stringify`, `toFixed` or their kin. */
export function givesText({ path, value }: Subject): boolean {
  const node = withoutExport(path.node);
  const call = node.type === "VariableDeclaration" ? node.declarations.at(-1)?.init : value;
  const callee = call?.type === "CallExpression" ? call.callee : undefined;
  const method = callee?.type === "MemberExpression" ? nameOf(callee.property) : undefined;
  return /^(stringify|to(Fixed|Precision|Exponential|(Locale)?String))$/.test(method ?? "");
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
  // For each block, its latest statements that only print.
  const printing = new Map<Node | undefined, Node[]>();
  walkCode(statements, (node, path) => {
    const { end } = spanOf(node);
    // A semicolon that `parseProgram` added stands in place of the comment's first slash.
    let own = end - (code.startsWith(";//", end - 1) && !wanted.has(end) ? 1 : 0);
    while (own < end && /\s/.test(code.charAt(own - 1))) own--;
    const place = wanted.get(own);
    const isStatement = /Statement$|^Directive$|^(Variable|ExportNamed)Declaration$/.test(node.type);
    const isWanted = place !== undefined && !subjects.has(place) && (isStatement || isWrappable(path));
    const subject = isWanted ? subjectAt(path, code) : undefined;
    const holder = path.parent?.node;
    const above = ((!holder || holder.type === "BlockStatement") && printing.get(holder)) || [];
    if (isWanted && subject)
      subjects.set(place, { ...subject, end: own, consolesAbove: above.slice(-MOST_JOINED_CALLS) });
    const console = !subject && node.type === "ExpressionStatement" && consoleOf(node.expression);
    if (console) above.push(console);
    printing.set(holder, console ? above : []);
  });
  return subjects;
}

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
