// Goes through make.jl statement by statement, keeping the values of its variables.
import { readDefinitions } from "../../../languages/julia/syntax/definitions.js";
import {
  branchesOf,
  cutAt,
  type Group,
  isGroup,
  type Nodes,
  parse,
  splitAt,
  statementsOf,
} from "../../../languages/julia/syntax/tree.js";
import { Evaluator } from "../../../languages/julia/values/evaluate.js";
import {
  bindParameter,
  type Call,
  COMPUTED,
  repositoryPath,
  textOf,
  truthOf,
  type Value,
} from "../../../languages/julia/values/value.js";
import { MappedText } from "../../../text/mapped-text.js";
import type { SourceFile } from "../../../text/source-file.js";
import { Variables } from "./variables.js";

/** The rest of the repository, by paths relative to it. */
export interface Folders {
  /** Undefined if there is no such folder. */
  readdir(path: string): string[] | undefined;
  /** A file that make.jl includes. */
  read(path: string): SourceFile | undefined;
  /** Every file of the project. */
  paths?: readonly string[];
}

export interface Script {
  /** In order, with the values that their arguments have there. A call in a loop is here once for each round. */
  calls: Call[];
  texts: Map<string, MappedText>;
  /** The calls that certainly come after the site is built. */
  afterBuild: ReadonlySet<Call>;
  /** For each call, the variables of the functions and loops around it. */
  parameters: Map<Call, readonly [string, Value][]>;
}

const NEVER_RUN = new Set(["quote", "module", "struct", "macro"]);
// Loops and calls multiply the work. Beyond these limits each body is read once, without its values.
const MOST_STATEMENTS = 20_000;
const DEEPEST_CALL = 6;

/** `certain` is false under a condition that only Julia could decide, and in a loop whose rounds are not known. */
interface Flow {
  evaluator: Evaluator;
  certain: boolean;
}

/** A function that the script defines. */
interface Routine {
  parameters: Nodes[];
  body: Nodes[];
  evaluator: Evaluator;
}

class ScriptReader implements Script {
  readonly calls: Call[] = [];
  readonly texts = new Map<string, MappedText>();
  readonly parameters: Script["parameters"] = new Map();
  afterBuild: Script["afterBuild"] = new Set();
  readonly #variables = new Variables();
  readonly #routines = new Map<string, Routine>();
  readonly #uncalled = new Set<Routine>();
  #statements = 0;
  #depth = 0;

  constructor(private readonly folders: Folders | undefined) {}

  read(file: SourceFile, certain: boolean): void {
    if (this.texts.has(file.path)) return;
    const text = MappedText.of(file);
    this.texts.set(file.path, text);
    const evaluator = new Evaluator({
      path: file.path,
      text: text.text,
      variable: (name) => this.#variables.get(name),
      readdir: (path) => this.folders?.readdir(path),
    });
    this.#body(statementsOf(parse(text.text).nodes), { evaluator, certain });
  }

  /** A function may be called in ways that cannot be seen here. */
  readUncalled(): void {
    const built = this.calls.findLastIndex(({ name }) => name === "makedocs");
    if (built >= 0) this.afterBuild = new Set(this.calls.slice(built));
    for (const routine of this.#uncalled) this.#enter(routine, [], true);
  }

  /** What follows `test || continue` runs only if the test holds. */
  #body(statements: readonly Nodes[], outer: Flow): void {
    let flow = outer;
    for (const statement of statements) {
      const operator = statement.at(-1)?.text === "continue" ? statement.at(-2)?.text : undefined;
      const truth = operator && truthOf(flow.evaluator.evaluate(statement.slice(0, -2)));
      if (truth === (operator === "&&") && operator) return;
      if (operator && truth !== undefined) continue;
      this.#statement(statement, flow);
      if (leavesEarly(statement)) flow = { ...flow, certain: false };
    }
  }

  #statement(statement: Nodes, flow: Flow): void {
    this.#statements++;
    if (this.#define(statement, flow)) return;
    const [target, expression] = cutAt(statement, "=");
    const [name, next] = target.filter(({ text }) => !["const", "global", "local"].includes(text));
    if (!expression && !statement.some(({ text }) => text === "*=")) {
      this.#findCalls(statement, flow);
      return;
    }
    const value = flow.evaluator.evaluate(expression ?? statement);
    this.#findCalls(expression ?? [], flow);
    if (name?.kind !== "name") return;
    const isWhole = expression && (next === undefined || next.text === "::");
    const names =
      next?.text === ","
        ? bindParameter({ ...name, kind: "group", text: "(", children: [...target] }, value)
        : [];
    for (const [each, part] of names) this.#variables.set(each, part);
    if (names.length === 0) this.#variables.set(name.text, isWhole ? value : { ...value, ...COMPUTED });
  }

  #define(statement: Nodes, { evaluator }: Flow): boolean {
    const [first] = statement;
    const [{ path = [], signature, category } = {}] = readDefinitions(statement);
    if (category !== "function") return false;
    const body = isGroup(first, "function")
      ? statementsOf(first.children).slice(1)
      : [cutAt(statement, "=")[1] ?? []];
    const routine = { parameters: signature?.arguments ?? [], body, evaluator };
    this.#routines.set(path.join("."), routine);
    this.#uncalled.add(routine);
    return true;
  }

  #enter({ parameters, body, evaluator }: Routine, given: readonly Value[], certain: boolean): void {
    const bound = parameters.flatMap((parameter, at) => {
      const fallback = cutAt(parameter, "=")[1];
      const value =
        given[at] ??
        (fallback ? evaluator.evaluate(fallback) : { ...evaluator.placeOf(parameter), ...COMPUTED });
      return parameter[0] ? bindParameter(parameter[0], value) : [];
    });
    this.#depth++;
    this.#variables.within(bound, () => this.#body(body, { evaluator, certain }));
    this.#depth--;
  }

  #findCalls(nodes: Nodes, outer: Flow): void {
    const isChoice = nodes.some(({ text }) => ["&&", "||", "?"].includes(text));
    const flow = isChoice ? { ...outer, certain: false } : outer;
    nodes.forEach((node, at) => {
      const [callee, before, after] = [nodes[at - 2], nodes[at - 1], nodes[at + 1]];
      if (node.kind !== "group" || NEVER_RUN.has(node.text)) return;
      const [head = [], ...body] = statementsOf(node.children);
      const [element, loop] = node.text === "[" || node.text === "(" ? cutAt(node.children, "for") : [];
      if (node.text === "(" && !node.spaced && before?.kind === "name")
        this.#call(before.text, [before, isGroup(after, "do") ? after : node], node, flow);
      else if (node.text === "if") this.#branch(node, flow);
      else if (node.text === "for") this.#loop(splitAt(head, ","), body, flow);
      else if (element && loop) this.#loop(splitAt(loop, ","), [element], flow);
      else if (node.text === "do" && isGroup(before, "(") && /^(foreach|map)$/.test(callee?.text ?? ""))
        this.#rounds(head[0], flow.evaluator.evaluate(before.children), flow, (inner) =>
          this.#body(body, inner),
        );
      else if (node.text === "while") this.#perhaps(flow, (inner) => this.#body(body, inner));
      else this.#body([head, ...body], flow);
    });
  }

  #perhaps(flow: Flow, run: (flow: Flow) => void): void {
    this.#variables.perhaps(() => run({ ...flow, certain: false }));
  }

  /** Each of `heads` is `name in collection`. */
  #loop([head, ...inner]: readonly Nodes[], body: readonly Nodes[], flow: Flow): void {
    this.#findCalls(head ?? [], flow);
    if (!head) this.#body(body, flow);
    else
      this.#rounds(head[0], flow.evaluator.evaluate(head.slice(2)), flow, (round) =>
        this.#loop(inner, body, round),
      );
  }

  #rounds(
    parameter: Nodes[number] | undefined,
    collection: Value,
    flow: Flow,
    run: (flow: Flow) => void,
  ): void {
    const items =
      collection.kind === "list" && this.#statements < MOST_STATEMENTS ? collection.items : undefined;
    for (const item of items ?? [{ ...collection, ...COMPUTED }]) {
      this.#statements++;
      const round = (inner: Flow): void =>
        this.#variables.within(parameter ? bindParameter(parameter, item) : [], () => run(inner));
      if (item.kind === "computed" || this.#statements >= MOST_STATEMENTS) this.#perhaps(flow, round);
      else round(flow);
      if (this.#statements >= MOST_STATEMENTS) return;
    }
  }

  #branch(block: Group, flow: Flow): void {
    let isDecided = true;
    for (const { condition, statements } of branchesOf(block)) {
      const truth = condition ? truthOf(flow.evaluator.evaluate(condition)) : true;
      isDecided &&= truth !== undefined;
      if (truth === false) continue;
      if (isDecided) this.#body(statements, flow);
      else this.#perhaps(flow, (inner) => this.#body(statements, inner));
      if (truth) return;
    }
  }

  #call(name: string, nodes: Nodes, brackets: Group, flow: Flow): void {
    const { evaluator, certain } = flow;
    this.#findCalls(brackets.children, flow);
    const call: Call = { kind: "call", name, ...evaluator.arguments(brackets), ...evaluator.placeOf(nodes) };
    const routine = this.#routines.get(name);
    if (routine && this.#depth < DEEPEST_CALL && this.#statements < MOST_STATEMENTS) {
      this.#uncalled.delete(routine);
      this.#enter(routine, call.items, certain);
      // It may also be another module's function of the same name.
      if (!/^(makedocs|deploydocs|markdown|doctest)$/.test(name)) return;
    }
    this.calls.push(call);
    this.parameters.set(call, this.#variables.parameters);
    if (name === "include") {
      const path = repositoryPath(textOf(call.items[0]) ?? "/", call.file);
      const file = path === undefined ? undefined : this.folders?.read(path);
      if (file) this.read(file, certain);
    } else if (name.endsWith("!"))
      this.#variables.mutate(
        brackets.children.find(({ kind }) => kind !== "newline")?.text ?? "",
        call,
        certain,
      );
  }
}

/** Whether a statement may end its round or function before the statements below it. */
const leavesEarly = (statement: Nodes): boolean =>
  statement.some((node) =>
    isGroup(node, "if") ? leavesEarly(node.children) : /^(continue|break|return)$/.test(node.text),
  );

export function readScript(file: SourceFile, folders: Folders | undefined): Script {
  const reader = new ScriptReader(folders);
  reader.read(file, true);
  reader.readUncalled();
  return reader;
}
