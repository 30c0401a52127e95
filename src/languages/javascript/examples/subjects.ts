// Finds the code that each assertion comment is about.
import type { Node, Statement } from "@babel/types";
import type { Range } from "../../../text/text.js";
import {
  boundNames,
  dottedName,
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
  /** A statement without a result that ends with this one, such as a loop without braces. */
  outerPath?: Path;
  /** The expression whose value is asserted. A declaration has none, but has `variable`. */
  value?: Node;
  variable?: string;
  /** The `console` of a `console.log(…)` whose arguments are asserted. */
  console?: Node;
  /** The `console` of each call right above that one. */
  consolesAbove?: Node[];
  /** It prints from within a loop or a callback. */
  printsLater: boolean;
  /** It ends in `.then(…)`, so it is about what the promise comes to. */
  chained: boolean;
  /** `variable` is looked at after the statement, which may not be the one that declares it. */
  isLater?: boolean;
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

function subjectAt(path: Path, code: string): Subject {
  const node = withoutExport(path.node);
  const base = { ...spanOf(path.node), path, printsLater: false, chained: false };
  const variable = declared(node, code);
  if (variable) return { ...base, variable };
  const value = expressionOf(node);
  if (!value || /Declaration$/.test(value.type)) return base;
  if (/Statement$/.test(value.type)) return { ...base, printsLater: !path.parent && printsWithin(node) };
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
    const isStatement = /Statement$|^Directive$|^(Variable|ExportNamed|TSTypeAlias)Declaration$/.test(
      node.type,
    );
    const outer = place === undefined ? undefined : subjects.get(place);
    const isWanted =
      place !== undefined && !(outer && hasResult(outer)) && (isStatement || isWrappable(path));
    const found = isWanted ? subjectAt(path, code) : undefined;
    const subject = found && (!outer || hasResult(found)) ? found : undefined;
    const holder = path.parent?.node;
    const above = ((!holder || holder.type === "BlockStatement") && printing.get(holder)) || [];
    if (isWanted && subject)
      subjects.set(place, {
        ...subject,
        outerPath: outer?.path,
        end: own,
        consolesAbove: above.slice(-MOST_JOINED_CALLS),
      });
    const console = node.type === "ExpressionStatement" && consoleOf(node.expression);
    if (console) above.push(console);
    printing.set(holder, console ? above : []);
  });
  return subjects;
}

export const hasResult = ({ value, variable, printsLater }: Subject): boolean =>
  value !== undefined || variable !== undefined || printsLater;

/** `const limit = 10`, whose comment has no result to state. */
export function declaresLiteral(statement: Node): boolean {
  const node = withoutExport(statement);
  if (node.type !== "VariableDeclaration") return false;
  const value = node.declarations.at(-1)?.init;
  return (
    !value ||
    /^(Numeric|String|Boolean|Null|BigInt|RegExp)Literal$|^(Array|Object|(Arrow)?Function)Expression$/.test(
      value.type,
    )
  );
}

/** The variable that a statement may change: `list` for `list.push(4)`, `fill(list)` or `list[0] = 4`. */
export function stateOf({ value, console, path }: Subject): string | undefined {
  if (!value || console || path.node.type !== "ExpressionStatement") return undefined;
  const node = unwrapped(value);
  const holder = (part: Node): Node => (part.type === "MemberExpression" ? part.object : part);
  if (node.type === "UpdateExpression") return dottedName(node.argument)?.join(".");
  if (node.type === "AssignmentExpression") return nameOf(holder(node.left));
  if (node.type === "UnaryExpression" && node.operator === "delete") return nameOf(holder(node.argument));
  if (node.type !== "CallExpression") return undefined;
  const receiver = node.callee.type === "MemberExpression" ? node.callee.object : undefined;
  const isOwn = (part: Node | undefined): boolean => part?.type === "Identifier" && /^[a-z]./.test(part.name);
  return nameOf([receiver, node.arguments[0]].find(isOwn));
}

export const takesCallback = ({ value }: Subject): boolean =>
  value?.type === "CallExpression" && value.arguments.some(({ type }) => type.endsWith("FunctionExpression"));
