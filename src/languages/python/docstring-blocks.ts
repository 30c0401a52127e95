import { posix } from "node:path";
import { type CodeBlock, noOptions } from "../../doctest/model.js";
import { MappedText } from "../../source/mapped-text.js";
import type { SourceFile } from "../../source/source-file.js";
import type { ReadContext } from "../language.js";
import { stringValue, textLiterals } from "./literals.js";
import { type Definition, outline } from "./outline.js";
import { type Token, tokenize, topLevel } from "./tokens.js";

interface Found {
  /** The path of attributes from the module. */
  path: string[];
  literals: Token[];
}

/** Runs of adjacent text literals, as the values of a `__test__` dictionary are. */
function literalRuns(tokens: readonly Token[]): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (token.kind === "string") runs.at(-1)?.push(token);
    else runs.push([]);
  }
  return runs.filter((run) => textLiterals(run));
}

/** Texts that `doctest` reaches besides docstrings: `x.__doc__ = "…"` and the entries of `__test__`. */
function assignedTexts({ statements }: Definition, path: string[]): Found[] {
  const constants = new Map<string, Token[]>();
  const found = new Map<Token | undefined, Found>();
  for (const { tokens } of statements) {
    const [equals] = topLevel(tokens, "=");
    if (equals === undefined) continue;
    const target = tokens
      .slice(0, equals)
      .filter(({ kind }) => kind === "name")
      .map(({ text }) => text);
    const value = tokens.slice(equals + 1);
    const named = value.flatMap(({ text }) => (constants.has(text) ? [constants.get(text) ?? []] : []));
    const literals = textLiterals(value) ?? (value.length === 1 ? named[0] : undefined);
    if (target[0] === "__test__") {
      for (const run of [...literalRuns(value), ...named])
        found.set(run[0], { path: ["__test__"], literals: run });
    } else if (literals && target.at(-1) === "__doc__")
      found.set(literals[0], { path: [...path, ...target.slice(0, -1)], literals });
    else if (literals && target.length === 1) constants.set(target[0] ?? "", literals);
  }
  return [...found.values()];
}

const isAccessor = ({ decorators }: Definition): boolean =>
  decorators.some((tokens) => ["setter", "deleter"].includes(tokens.at(-1)?.text ?? ""));

/** As in `doctest`, what is defined inside a function is out of reach, and so is a property's setter. */
function reachable(definition: Definition, path: string[]): Found[] {
  const own: Found[] = definition.docstring ? [{ path, literals: definition.docstring }] : [];
  if (definition.kind === "function") return own;
  const children = definition.children.filter((child) => !isAccessor(child));
  const below = children.flatMap((child) => reachable(child, [...path, child.name]));
  return [...own, ...assignedTexts(definition, path), ...below];
}

/** Each docstring with a prompt is one block, with its indentation, as `doctest` sees it. */
export function docstringBlocks(file: SourceFile, context: ReadContext): CodeBlock[] {
  const source = MappedText.of(file);
  const { statements, unclosed } = tokenize(source.text);
  if (unclosed) {
    context.report({
      rule: "doctest-syntax",
      severity: "error",
      message: `this ${unclosed.text} is never closed, so the docstrings below it cannot be read`,
      help: "Close it, or add the file to `exclude` if it is not Python.",
      ...source.locate(unclosed),
    });
  }
  const { dir, name } = posix.parse(file.path);
  const moduleName = name === "__init__" ? posix.basename(dir) || name : name;
  return reachable(outline(statements, source.text.length), [])
    .filter(({ literals }) => literals.some(({ text }) => text.includes(">>>")))
    .sort((a, b) => (a.literals[0]?.start ?? 0) - (b.literals[0]?.start ?? 0))
    .map(({ path, literals }) => ({
      language: "python",
      text: stringValue(source, literals),
      origin: "code",
      options: noOptions(),
      owner: path.join(".") || moduleName,
    }));
}
