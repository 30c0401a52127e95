import type { Node } from "@babel/types";
import { parseCode, unwrapped, walkCode } from "../syntax.js";
import { findDate } from "./dates.js";
import { describes, isType, makesVague, UNSPACED_SCRIPT } from "./prose.js";
import { type Token, tokensOf } from "./tokens.js";
import { withoutRemarks } from "./tree.js";

/** What the text after an arrow, a `throws` or a prompt claims. */
export interface Expectation {
  /** `words` are unquoted text: a result if the value turns out to be text, and otherwise a description. */
  kind: "value" | "words" | "error" | "prose";
  /** All of the text; `value` is its start, and the rest is a remark. */
  whole: string;
  value: string;
  /** It starts as a literal or a printed object does, and not as bare text. */
  formal: boolean;
  /** `value`, if it can be evaluated. */
  expression?: string;
  /** `value` is one literal, so only that type of value matches. */
  literal?: boolean;
  /** It follows `throws`, so an error that is merely returned does not match. */
  mustThrow?: boolean;
  /** It is bare text without an arrow, which may be a remark. */
  doubtful?: boolean;
  /** It stood in backticks, which mark it as code, or else make it a string. */
  inBackticks?: boolean;
}

export interface Setting {
  /** The example prints, so bare text is expected. */
  prints?: boolean;
  /** The example asks for the name of a type. */
  asksType?: boolean;
  /** The example ends in a call that can only give a string. */
  givesText?: boolean;
  /** The variable whose value is stated. */
  variable?: string;
  /** The example is one call of `console`. */
  logs?: boolean;
  /** The comment stands apart, below a block in which other statements print too. */
  othersPrint?: boolean;
  /** The comments are below a loop or a run of `console` calls, and above no code, so each may be a line of output. */
  showsLines?: boolean;
  /** The example is part of a larger expression. */
  isPartial?: boolean;
  /** The comment may be about what a callback does, then or later. */
  mayActLater?: boolean;
}

const KEYWORD = /^(true|false|null|undefined|NaN|Infinity|new|function|class|async)$/;
const NUMBER = /^(\d[\d_]*(\.\d+)?(e[+-]?\d+)?|0[box][\da-f_]+)n?$/i;
const DELIMITED = /\s(?:\/\/|\/\*|\[!code |--|[—–←]|<-|#\s|-\s+[a-z])/iy;
const ERROR = /^(?:[A-Z][\w$]*)?(?:Error|Exception)(?: \[\w+\])?(?::|$)|^Error!/;

export const isErrorText = (text: string): boolean => ERROR.test(text.split("\n", 1)[0] ?? "");

/** A remark within brackets may hold quotes and brackets of its own. */
function withoutInnerRemarks(text: string): string {
  const last = text.lastIndexOf("\n") + 1;
  return /^[^\n]*[[{]/.test(text) ? withoutRemarks(text.slice(0, last)) + text.slice(last) : text;
}

function isFormal([first, second, third]: readonly Token[]): boolean {
  if (!first) return false;
  if (first.kind === "string" || first.kind === "regex") return true;
  if (first.kind !== "word")
    return /^[[{(<]$/.test(first.text) || (/^[-+.]$/.test(first.text) && isFormal(second ? [second] : []));
  if (KEYWORD.test(first.text))
    return (
      !/^(new|class|async|function)$/.test(first.text) ||
      /^[A-Z(]/.test(second?.text ?? "") ||
      third?.text === "("
    );
  if (NUMBER.test(first.text)) return true;
  const touches = second?.start === first.end;
  const isAccess =
    touches &&
    (/^[[(]$/.test(second.text) ||
      (second.text === "." && third?.start === second.end && third.kind === "word"));
  return isAccess || (/^[A-Z]/.test(first.text) && /^[[{]$/.test(second?.text ?? ""));
}

/** Where the value ends and a remark begins. */
function valueEnd(text: string, tokens: readonly Token[], formal: boolean): number {
  const outer = tokens.filter(({ depth }) => depth <= 0);
  for (let at = 1; at < outer.length; at++) {
    const [previous, token, next] = [outer[at - 1] as Token, outer[at] as Token, outer[at + 1]];
    const apart = /\s/.test(text.charAt(token.start - 1)) && !/^[[({]$/.test(previous.text);
    if (formal && token.text === "（") return previous.end;
    DELIMITED.lastIndex = token.start - 1;
    if (apart && DELIMITED.test(text)) return previous.end;
    const isAside =
      token.text === "(" && (formal || outer.slice(at + 2, at + 4).every((each) => each.text === "."));
    if (apart && isAside && !/^([-+*/]|=>|async|function)$/.test(previous.text)) return previous.end;
    if (!formal) continue;
    const endsClause =
      /^[;,.:]$/.test(token.text) && (!next || (next.start > token.end && /^[\p{L}/(]/u.test(next.text)));
    const endsValue =
      previous.kind !== "mark"
        ? !/^(new|class|async|function)$/.test(previous.text)
        : /^[\])}>]$/.test(previous.text);
    const inAngles = outer[0]?.text === "<" && previous.text !== ">";
    if (!inAngles && (endsClause || (apart && endsValue && /^\p{L}/u.test(token.text)))) return previous.end;
  }
  return text.length;
}

/** The tree of a text that can be evaluated without changing a variable. */
function expressionTree(text: string): Node | undefined {
  const [statement, more] = parseCode(`(${text}\n)`).file?.program.body ?? [];
  if (more || statement?.type !== "ExpressionStatement") return undefined;
  let harmless = true;
  walkCode([statement], ({ type }) => {
    harmless &&= !/^(Assignment|Update|Await|Sequence)Expression$|^TS|^JSX|^Import$/.test(type);
  });
  return harmless ? unwrapped(statement.expression) : undefined;
}

const isLiteral = (node: Node): boolean =>
  /Literal$|^(Array|Object|Unary)Expression$/.test(node.type) ||
  (node.type === "Identifier" && KEYWORD.test(node.name));

/** Most results are JSON but for their quotes, and that is much quicker to tell than to parse them as code. */
function isPlainData(value: string): boolean {
  const json = value.replace(/'[^'"\\\n]*'/g, '""').replace(/(?<=[{,] ?)[a-z]\w*(?=: )/gi, '"key"');
  if (/[^-\d\s.,:[\]{}]/.test(json.replace(/"(?:key)?"|true|false|null/g, ""))) return false;
  try {
    JSON.parse(json);
    return true;
  } catch {
    return false;
  }
}

export function expressionIn(value: string): Pick<Expectation, "expression" | "literal"> {
  if (isPlainData(value)) return { expression: value, literal: true };
  const tree = expressionTree(value);
  return { expression: tree && value, literal: tree && isLiteral(tree) };
}

function kindOf(
  { whole, value, formal }: Omit<Expectation, "kind">,
  tokens: readonly Token[],
  setting: Setting,
): Expectation["kind"] {
  if (isErrorText(value)) return "error";
  if (whole === "" || findDate(value) === 0 || value === "Invalid Date") return "value";
  if (tokens.every(({ kind }) => kind === "ellipsis")) return setting.prints ? "value" : "prose";
  if (!setting.asksType && !setting.prints && isType(tokens)) return "prose";
  const remark = whole.slice(value.length);
  if (/^e\.g\./i.test(value)) return "prose";
  if (makesVague(remark) || (value.startsWith("`") && /^ [a-z]/.test(remark))) return "prose";
  if (formal && !/^\([a-z ]+\)$/.test(value)) return "value";
  if (describes(value, setting.prints === true) && !setting.asksType) return "prose";
  const isWords = /^[A-Z]\w*$|^\p{L}\S*\s/u.test(value) || UNSPACED_SCRIPT.test(value);
  return isWords && !setting.prints ? "words" : "value";
}

export function readValue(text: string, setting: Setting = {}): Expectation {
  const whole = text.trimEnd();
  const all = tokensOf(withoutInnerRemarks(whole));
  const formal = isFormal(all) && !isErrorText(whole);
  const value = whole.slice(0, valueEnd(whole, all, formal));
  const tokens = all.filter(({ end }) => end <= value.length);
  const read = { whole, value, formal, ...expressionIn(value) };
  return { ...read, kind: kindOf(read, tokens, setting) };
}

/** The text after `throws`: nothing, a class, a class and its message, or a message alone. */
export function readError(text: string): Expectation {
  const whole = text.trimEnd();
  const error = { kind: "error", whole, formal: false, mustThrow: true } as const;
  const [named = "", rest = ""] =
    /^(?:an? |new )?`?[A-Z][\w$]*`?(?: \[\w+\])?(?=([\s\S]*))/.exec(whole) ?? [];
  const isClass = /Error|Exception/.test(named) || /^(:|$)/.test(rest);
  if (named && isClass && !/^(:|\(?\s*['"`])/.test(rest)) return { ...error, value: named };
  if ((named && isClass) || (isFormal(tokensOf(whole).slice(0, 1)) && !whole.startsWith("("))) {
    return { ...error, value: whole.slice(0, valueEnd(whole, tokensOf(whole), false)) };
  }
  const [all, bare] = /^((?:(?:an? )?(?:error|exception))?)[.!]?(?:$| ?(?:[(—–]|--? ))/.exec(whole) ?? [];
  return { ...error, kind: all === undefined ? "prose" : "error", value: bare ?? "" };
}
