// Goes through make.jl statement by statement, keeping the values of its variables.
import {
  branchesOf,
  cutAt,
  type Group,
  isGroup,
  type Nodes,
  parse,
  statementsOf,
} from "../../../languages/julia/syntax/tree.js";
import { Evaluator } from "../../../languages/julia/values/evaluate.js";
import {
  type Call,
  COMPUTED,
  repositoryPath,
  textOf,
  truthOf,
  type Value,
} from "../../../languages/julia/values/value.js";
import { MappedText } from "../../../text/mapped-text.js";
import type { SourceFile } from "../../../text/source-file.js";

/** The rest of the repository, by paths relative to it. */
export interface Folders {
  /** Undefined if there is no such folder. */
  readdir(path: string): string[] | undefined;
  /** A file that make.jl includes. */
  read(path: string): SourceFile | undefined;
}

export interface Script {
  /** In order, with the values that their arguments have there. */
  calls: Call[];
  texts: Map<string, MappedText>;
}

// A statement in one of these may run any number of times.
const REPEATING = new Set(["for", "while", "function", "do", "macro"]);
const NEVER_RUN = new Set(["quote", "module", "struct"]);

/** `certain` is false under a condition that only Julia could decide; `once` is false in a loop or function too. */
interface Flow {
  evaluator: Evaluator;
  certain: boolean;
  once: boolean;
}

class ScriptReader implements Script {
  readonly calls: Call[] = [];
  readonly texts = new Map<string, MappedText>();
  readonly #variables = new Map<string, Value>();

  constructor(private readonly folders: Folders | undefined) {}

  read(file: SourceFile, flow: Omit<Flow, "evaluator">): void {
    if (this.texts.has(file.path)) return;
    const text = MappedText.of(file);
    this.texts.set(file.path, text);
    const evaluator = new Evaluator({
      path: file.path,
      text: text.text,
      variable: (name) => this.#variables.get(name),
      readdir: (path) => this.folders?.readdir(path),
    });
    for (const statement of statementsOf(parse(text.text).nodes))
      this.#statement(statement, { ...flow, evaluator });
  }

  #statement(statement: Nodes, flow: Flow): void {
    const [target, expression] = cutAt(statement, "=");
    const [name, next] = target.filter(({ text }) => !["const", "global", "local"].includes(text));
    const isVariable = name?.kind === "name" && !isGroup(next, "(");
    if (!expression && !statement.some(({ text }) => text === "*=")) this.#findCalls(statement, flow);
    else if (isVariable) {
      const value = flow.evaluator.evaluate(expression ?? statement);
      this.#findCalls(expression ?? [], flow);
      const isWhole = expression && (next === undefined || next.text === "::");
      const branches = [value, this.#variables.get(name.text) ?? value];
      this.#variables.set(
        name.text,
        isWhole && flow.certain ? value : { ...value, kind: "computed", branches },
      );
    }
  }

  #findCalls(nodes: Nodes, outer: Flow): void {
    const flow = nodes.some(({ text }) => ["&&", "||", "?"].includes(text))
      ? { ...outer, certain: false }
      : outer;
    nodes.forEach((node, at) => {
      const name = nodes[at - 1];
      if (node.kind !== "group") return;
      if (node.text === "(" && !node.spaced && name?.kind === "name")
        this.#call(name.text, [name, node], node, flow);
      else if (node.text === "if") this.#branch(node, flow);
      else if (!NEVER_RUN.has(node.text)) {
        const once = flow.once && !REPEATING.has(node.text);
        const certain = flow.certain && node.text !== "for" && node.text !== "while";
        for (const statement of statementsOf(node.children))
          this.#statement(statement, { ...flow, once, certain });
      }
    });
  }

  #branch(block: Group, flow: Flow): void {
    let { certain } = flow;
    for (const { condition, statements } of branchesOf(block)) {
      const truth = condition ? truthOf(flow.evaluator.evaluate(condition)) : true;
      certain &&= truth !== undefined;
      for (const statement of truth === false ? [] : statements)
        this.#statement(statement, { ...flow, certain });
      if (truth) return;
    }
  }

  #call(name: string, nodes: Nodes, brackets: Group, flow: Flow): void {
    const { evaluator } = flow;
    this.#findCalls(brackets.children, flow);
    const call: Call = { kind: "call", name, ...evaluator.arguments(brackets), ...evaluator.placeOf(nodes) };
    this.calls.push(call);
    if (name === "include") {
      const path = repositoryPath(textOf(call.items[0]) ?? "/", call.file);
      const file = path === undefined ? undefined : this.folders?.read(path);
      if (file) this.read(file, flow);
    } else if (name.endsWith("!"))
      this.#mutate(brackets.children.find(({ kind }) => kind !== "newline")?.text ?? "", call, flow);
  }

  /** What is added to a vector under a condition stays in it as a computed item. */
  #mutate(variable: string, call: Call, { certain, once }: Flow): void {
    const old = this.#variables.get(variable);
    if (old?.kind !== "list") return;
    const given = call.items.slice(1);
    const spread = given.flatMap((item) => (item.kind === "list" ? item.items : [{ ...item, ...COMPUTED }]));
    const added = !certain || !once ? [{ ...call, ...COMPUTED }] : call.name === "append!" ? spread : given;
    if (call.name === "pushfirst!")
      this.#variables.set(variable, { ...old, items: [...added, ...old.items] });
    else if (["push!", "append!"].includes(call.name))
      this.#variables.set(variable, { ...old, items: [...old.items, ...added] });
    else this.#variables.set(variable, { ...call, ...COMPUTED });
  }
}

export function readScript(file: SourceFile, folders: Folders | undefined): Script {
  const reader = new ScriptReader(folders);
  reader.read(file, { certain: true, once: true });
  return reader;
}
