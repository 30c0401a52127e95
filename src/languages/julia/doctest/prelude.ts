// The statements of a script such as make.jl that examples may rely on, without those that build the site.
import { dirname, resolve } from "node:path";
import { textOfManifest } from "../../../project/config/package-name.js";
import { readDefinitions, readMacroCall } from "../syntax/definitions.js";
import { isGroup, type Nodes, parse, spanOf, splitAt, statementsOf } from "../syntax/tree.js";
import { Evaluator } from "../values/evaluate.js";
import { absolutePath, textOf } from "../values/value.js";

export interface Statement {
  /** Absolute. */
  file: string;
  line: number;
  code: string;
}

/** Functions that change files, start programs, connect, end the process or take long. */
const ACTS = new RegExp(
  `^(${[
    "makedocs|deploydocs|doctest|makedemos|InterLinks|ExternalFallbacks|CitationBibliography",
    "run|success|exit|cd|include|sleep|addprocs|servedocs|serve",
    "rm|cp|mv|mkdir|mkpath|touch|symlink|chmod|open|save|savefig|weave|markdown|notebook|script",
    ".*(generate|write|render|export|download|deploy|build|convert_file).*",
  ].join("|")})$`,
  "i",
);
/** Functions that are called for a setting that they change. */
const CONFIGURES =
  /!$|^(gr|pyplot|pythonplot|plotly(js)?|pgfplotsx|default|theme|disable_logging|set\w+|eval)$/;
const DEFINING =
  /^(using|import|const|global|function|macro|struct|type|module|baremodule|=|@eval|@enum|@doc)$/;
const NOT_RUN = /^(quote|function|macro)$/;

/** The functions that the code calls or passes on when it runs. A command counts as `run`. */
function callsIn(nodes: Nodes): string[] {
  return nodes.flatMap((node, at): string[] => {
    const [before, next, after] = [nodes[at - 1], nodes[at + 1], nodes[at + 2]];
    if (node.kind === "string") return node.quote.startsWith("`") ? ["run"] : [];
    if (node.kind === "group")
      return NOT_RUN.test(node.text) || (before?.text === ":" && !node.spaced) ? [] : callsIn(node.children);
    if (node.text === "Pkg" && next?.text === ".") return ["run"];
    const isCalled = (isGroup(next, "(") && !next.spaced) || (next?.text === "." && isGroup(after, "("));
    const isPassed = (at === 0 && next?.text === ",") || before?.text === "|>";
    return node.kind === "name" && (isCalled || isPassed) ? [node.text] : [];
  });
}

/** An `=` in a call's brackets gives a keyword argument, and defines nothing. */
const defines = (nodes: Nodes): boolean =>
  nodes.some(
    (node) =>
      DEFINING.test(node.text) ||
      (node.kind === "group" && (node.spaced || /^\w/.test(node.text)) && defines(node.children)),
  );

class PreludeReader {
  readonly statements: Statement[] = [];
  /** The script's own functions, with what each calls. */
  readonly #routines = new Map<string, string[]>();
  readonly #read = new Set<string>();
  #hasBuilt = false;

  read(file: string): void {
    if (this.#read.has(file)) return;
    this.#read.add(file);
    const text = textOfManifest(file).replace(/\r\n?/g, "\n");
    let [line, counted] = [1, 0];
    for (const nodes of statementsOf(parse(text).nodes).filter((each) => each.length > 0)) {
      if (this.#hasBuilt) return;
      const { start } = spanOf(nodes);
      line += text.slice(counted, start).split("\n").length - 1;
      counted = start;
      for (const code of this.#keep(nodes, text, file)) this.statements.push({ file, line, code });
    }
  }

  #keep(nodes: Nodes, text: string, file: string): string[] {
    const textAt = (part: Nodes): string => text.slice(spanOf(part).start, spanOf(part).end);
    const [first, second] = nodes;
    // Each package loads by itself, so that one which is not installed keeps no other out.
    if (/^(using|import)$/.test(first?.text ?? "") && !nodes.some((node) => node.text.startsWith(":")))
      return splitAt(nodes.slice(1), ",").map((part) => `${first?.text} ${textAt(part)}`);
    if (first?.text === "include" && isGroup(second, "(")) {
      const path = textOf(new Evaluator({ path: "script.jl", text }).evaluate(second.children));
      if (path !== undefined) this.read(resolve(dirname(file), path.replace(absolutePath("."), ".")));
      return [];
    }
    if (this.#define(nodes) || isGroup(first, "module")) return [textAt(nodes)];
    const calls = this.#reached(callsIn(nodes));
    this.#hasBuilt = calls.includes("makedocs");
    if (calls.some((name) => ACTS.test(name) && !this.#routines.has(name))) return [];
    return calls.some((name) => CONFIGURES.test(name)) || defines(nodes) ? [textAt(nodes)] : [];
  }

  /** Whether the statement defines a function or a macro. */
  #define(statement: Nodes): boolean {
    const nodes = readMacroCall(statement)?.operands ?? statement;
    const [{ path = [], category } = {}] = readDefinitions(nodes);
    if (category !== "function" && category !== "macro") return false;
    const [first] = nodes;
    const name = path.at(-1) ?? "";
    const calls = callsIn(first?.kind === "group" && nodes.length === 1 ? first.children : nodes);
    // A method that is added to another module's function says nothing of what that function does.
    if (path.length === 1) this.#routines.set(name, [...(this.#routines.get(name) ?? []), ...calls]);
    return true;
  }

  #reached(calls: readonly string[]): string[] {
    // The set grows as it is read.
    const reached = new Set(calls);
    for (const name of reached) for (const next of this.#routines.get(name) ?? []) reached.add(next);
    return [...reached];
  }
}

/** What the script and the files that it includes do before `makedocs`, less all that acts on the world. */
export function preludeOf(script: string): Statement[] {
  const reader = new PreludeReader();
  reader.read(script);
  return reader.statements;
}
