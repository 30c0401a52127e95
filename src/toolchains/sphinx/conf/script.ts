import { dirname } from "node:path";
import { type Token, tokenize, topLevel } from "../../../languages/python/tokens.js";
import { MappedText } from "../../../text/mapped-text.js";
import type { SourceFile } from "../../../text/source-file.js";
import { evaluate, type Scope, splitAt } from "./expression.js";
import { combine, type Value } from "./values.js";

/** What can be known of conf.py without running it. */
export interface Script {
  /** Each name that it assigns. `sys.path` has the entries that it adds. */
  names: ReadonlyMap<string, Value>;
  /** The line on which each was last assigned. */
  lines: ReadonlyMap<string, number>;
  /** It also prepares the process in which examples run, such as with `django.setup()`. */
  preparesProcess: boolean;
}

const PREPARATION =
  /^(os\.environ(\[.*\]=|\.(setdefault|update)\()|(django\.setup|settings\.configure|site\.addsitedir)\(|doctest\.[\w.]+=|sys\.modules)/;

const spelled = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join("");

/** The name that a statement changes, and its new value. */
function changeOf(tokens: readonly Token[], scope: Scope): [string, Value] | undefined {
  for (const sign of ["=", "+=", "|="]) {
    const [target = [], ...rest] = splitAt(tokens, sign);
    if (rest.length === 0) continue;
    const written = spelled(splitAt(target, ":")[0] ?? []);
    const value = evaluate(rest.at(-1) ?? [], scope);
    const name = written.replace(/^sys\.path\[.*/, "sys.path");
    const old = scope.names.get(name);
    if (written !== name) return [name, combine(value, "+", old)];
    return [name, sign === "=" ? value : combine(old, sign.charAt(0), value)];
  }
  const open = tokens.findIndex(({ text }) => text === "(");
  const [, name, action] = /^([\w.]+)\.(append|extend|insert)$/.exec(spelled(tokens.slice(0, open))) ?? [];
  if (open < 0 || name === undefined) return undefined;
  const args = splitAt(tokens.slice(open + 1, -1), ",").map((each) => evaluate(each, scope));
  const old = scope.names.get(name);
  if (action === "insert") return [name, combine([args[1]], "+", old)];
  return [name, combine(old, "+", action === "append" ? [args[0]] : (args[0] ?? [undefined]))];
}

/** Statements under `if` and `try` count as run, for the lists that they add to. `path` is absolute. */
export function readScript(file: SourceFile, path: string): Script {
  const source = MappedText.of(file);
  const names = new Map<string, Value>([
    ["__file__", path],
    ["sys.path", []],
  ]);
  const lines = new Map<string, number>();
  const scope = { source, names, folder: dirname(path) };
  let preparesProcess = false;
  let definitionIndent = Infinity;
  for (const { indent, tokens } of tokenize(source.text).statements) {
    if (indent > definitionIndent) continue;
    definitionIndent = /^(def|class|async)$/.test(tokens[0]?.text ?? "") ? indent : Infinity;
    if (definitionIndent === indent || topLevel(tokens, ":").at(-1) === tokens.length - 1) continue;
    for (const statement of splitAt(tokens, ";")) {
      preparesProcess ||= PREPARATION.test(spelled(statement));
      const [name, value] = changeOf(statement, scope) ?? [];
      if (name === undefined || !statement[0]) continue;
      // Which branch sets a text, only running could tell.
      const isDoubtful =
        indent > 0 && typeof value === "string" && names.has(name) && names.get(name) !== value;
      names.set(name, isDoubtful ? undefined : value);
      lines.set(name, source.locate(statement[0]).line);
    }
  }
  return { names, lines, preparesProcess };
}
