import type { Range } from "../../text/text.js";
import { textLiterals } from "./literals.js";
import { type Statement, type Token, topLevel } from "./tokens.js";

/** A module, class or function. */
export interface Definition extends Range {
  kind: "module" | "class" | "function";
  name: string;
  /** From `def`, `async` or `class` up to, but without, the colon. */
  header: Token[];
  decorators: Token[][];
  docstring?: Token[];
  /** Classes and functions defined directly in it, also under `if` and `try`. */
  children: Definition[];
  /** Its other statements, at any depth of `if` and `try`. */
  statements: Statement[];
}

function startDefinition(
  tokens: Token[],
  decorators: Token[][],
): { definition: Definition; body: Token[] } | undefined {
  const keywordAt = tokens[0]?.text === "async" ? 1 : 0;
  const keyword = tokens[keywordAt]?.text;
  const name = tokens[keywordAt + 1];
  if ((keyword !== "def" && keyword !== "class") || name?.kind !== "name") return undefined;
  const colon = topLevel(tokens, ":")[0] ?? tokens.length;
  const definition: Definition = {
    kind: keyword === "def" ? "function" : "class",
    name: name.text,
    header: tokens.slice(0, colon),
    decorators,
    start: (decorators[0] ?? tokens)[0]?.start ?? 0,
    end: tokens.at(-1)?.end ?? 0,
    children: [],
    statements: [],
  };
  return { definition, body: tokens.slice(colon + 1) };
}

/** The tree of definitions, by indentation. */
export function outline(statements: readonly Statement[], length: number): Definition {
  const module: Definition = {
    kind: "module",
    name: "",
    header: [],
    decorators: [],
    start: 0,
    end: length,
    children: [],
    statements: [],
  };
  const open = [{ definition: module, indent: -1 }];
  let decorators: Token[][] = [];

  const addTo = (definition: Definition, statement: Statement): void => {
    const first = definition.statements.length === 0 && definition.children.length === 0;
    const literals = first && textLiterals(statement.tokens.slice(0, topLevel(statement.tokens, ";")[0]));
    if (literals) definition.docstring = literals;
    definition.statements.push(statement);
  };

  for (const statement of statements) {
    const { indent, tokens } = statement;
    while (indent <= (open.at(-1)?.indent ?? -1)) open.pop();
    for (const { definition } of open.slice(1)) definition.end = tokens.at(-1)?.end ?? definition.end;
    const parent = open.at(-1)?.definition ?? module;
    if (tokens[0]?.text === "@") {
      decorators.push(tokens);
      continue;
    }
    const started = startDefinition(tokens, decorators);
    decorators = [];
    if (!started) {
      addTo(parent, statement);
      continue;
    }
    parent.children.push(started.definition);
    if (started.body.length > 0) addTo(started.definition, { indent, tokens: started.body });
    else open.push({ definition: started.definition, indent });
  }
  return module;
}
