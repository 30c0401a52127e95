import type { Node } from "@babel/types";
import type { PropertyRead } from "../steps.js";
import { dottedName, nameOf, sourceOf, unwrapped, withoutExport } from "../syntax.js";

/** The expression that a declaration stores or that `console.log` shows, or else the node itself. */
function shownBy(node: Node): Node {
  const inner = unwrapped(withoutExport(node));
  if (inner.type === "VariableDeclaration") return unwrapped(inner.declarations.at(-1)?.init ?? inner);
  const isLog = inner.type === "CallExpression" && dottedName(inner.callee)?.[0] === "console";
  const [only, more] = isLog ? inner.arguments : [];
  return only && !more ? unwrapped(only) : inner;
}

/** For `box.lid`. An index, or `?.`, shows that the author reckons with `undefined`. */
export function propertyReadBy(node: Node, code: string): PropertyRead | undefined {
  const read = shownBy(node);
  const key = read.type === "MemberExpression" && !read.computed ? nameOf(read.property) : undefined;
  if (key === undefined || read.type !== "MemberExpression") return undefined;
  const holder = sourceOf(code, unwrapped(read.object));
  const name = key.replaceAll("$", "\\$");
  const mentions = new RegExp(`[{,]\\s*${name}\\s*[:,}]|['"]${name}['"]|\\.${name} =|delete .*\\.${name}\\b`);
  // What the example writes out itself has lost nothing.
  const literal = new RegExp(`\\b${holder.replace(/\W.*/s, "")} = [[{]`);
  const isOwn = /^[[{]/.test(holder) || (dottedName(unwrapped(read.object)) && literal.test(code));
  return isOwn ? undefined : { holder, key, isKnown: mentions.test(code) };
}
