import { posix } from "node:path";
import { LIMITS } from "../../../base/limits.js";
import type { Range } from "../../../text/text.js";
import { readName } from "../syntax/heads.js";
import { plainValue } from "../syntax/strings.js";
import type { Literal } from "../syntax/tokens.js";
import {
  branchesOf,
  cutAt,
  descendantsOf,
  type Group,
  isGroup,
  type Nodes,
  parseExpression,
  spanOf,
  splitAt,
  statementsOf,
} from "../syntax/tree.js";
import { callFunction } from "./functions.js";
import { choose, operate } from "./operators.js";
import {
  absolutePath,
  bindParameter,
  type Call,
  COMPUTED,
  type Content,
  isTooLarge,
  repositoryPath,
  textOf,
  truthOf,
  type Value,
} from "./value.js";

export interface Environment {
  /** The file's path in the repository, and the text that the nodes are in. */
  path: string;
  text: string;
  variable?(name: string): Value | undefined;
  /** The names in a folder of the repository. */
  readdir?(path: string): string[] | undefined;
}

const SCALARS = new Map([
  ["true", true],
  ["false", false],
  ["nothing", null],
]);
// Loops and variables can multiply the work, so it is counted, in characters.
const MOST_WORK = LIMITS.fileBytes;
const NODE_WORK = 32;

/** Reads the values of expressions that need no Julia: literals, variables, and simple ways to join them. */
export class Evaluator {
  #locals = new Map<string, Value>();
  #depth = 0;
  #work = 0;

  constructor(private readonly environment: Environment) {}

  evaluate(written: Nodes): Value {
    const nodes = written.filter((node) => node.kind !== "newline");
    if (this.#depth >= LIMITS.nestingDepth || this.#work > MOST_WORK)
      return { ...this.placeOf(nodes), ...COMPUTED };
    this.#depth++;
    this.#work += NODE_WORK * nodes.length;
    const content = operate(nodes, (part) => this.evaluate(part)) ?? this.#primary(nodes);
    this.#depth--;

    this.#work += "text" in content ? content.text.length : 0;
    // A variable's value keeps the place where it is written.
    return { ...this.placeOf(nodes), ...(isTooLarge(content) ? COMPUTED : content) };
  }

  placeOf(nodes: Nodes): Range & { file: string } {
    return { ...spanOf(nodes), file: this.environment.path };
  }

  /** The arguments in a call's brackets. `f(; pages)` passes the variable of that name. */
  arguments({ children }: Group): Pick<Call, "items" | "keywords"> {
    const [before, after = []] = cutAt(children, ";");
    const keywords = new Map<string, Value>();
    const positional: Nodes[] = [];
    for (const part of splitAt(before, ",")) {
      if (part[1]?.text === "=") keywords.set(part[0]?.text ?? "", this.evaluate(part.slice(2)));
      else positional.push(part);
    }
    for (const part of splitAt(after, ",", ";")) {
      const key = part.at(-1)?.text === "..." ? "..." : (part[0]?.text ?? "");
      keywords.set(key, this.evaluate(part[1]?.text === "=" ? part.slice(2) : part));
    }
    return { items: this.#items(positional), keywords };
  }

  #primary(nodes: Nodes): Content {
    const [first, second] = nodes;
    if (first?.text === ":" && nodes.length === 2 && isGroup(second, "(")) return this.#code(second);
    if (nodes.length === 1 && first?.kind === "group") return this.#group(first);
    if (nodes.length === 1 && first?.kind === "string") return this.#literal(first);
    if (nodes.length === 1 && first?.kind === "symbol") return { kind: "symbol", text: first.text.slice(1) };
    if (nodes.length === 1 && first?.kind === "number") return { kind: "scalar", value: Number(first.text) };
    const item = this.#indexed(nodes);
    if (item) return item;

    const { path, rest = [] } = readName(nodes) ?? {};
    const [brackets, ...more] = isGroup(rest[0], "{") ? rest.slice(1) : rest;
    if (!path || more.length > 0) return COMPUTED;
    const name = path.join(".");
    if (name === "@__FILE__") return { kind: "string", text: absolutePath(this.environment.path) };
    if (name === "@__DIR__")
      return { kind: "string", text: absolutePath(posix.dirname(this.environment.path)) };
    if (isGroup(brackets, "("))
      return this.#call({
        kind: "call",
        name: path.at(-1) ?? "",
        ...this.arguments(brackets),
        ...this.placeOf(nodes),
      });
    const variable = this.#locals.get(name) ?? this.environment.variable?.(name);
    // `Any[…]` is a vector; `ENV[…]` and `pages[…]` are not.
    if (isGroup(brackets, "[") && !variable && /^[A-Z].*[a-z]/.test(path.at(-1) ?? ""))
      return this.#group(brackets);
    if (brackets) return COMPUTED;
    const scalar = SCALARS.get(name);
    return scalar === undefined
      ? (variable ?? { kind: "name", text: name })
      : { kind: "scalar", value: scalar };
  }

  /** `parts[1]` or `parts[end]`. */
  #indexed(nodes: Nodes): Value | undefined {
    const last = nodes.at(-1);
    const [index, more] = isGroup(last, "[") && !last.spaced && nodes.length > 1 ? last.children : [];
    if (more || !/^([1-9]\d*|end)$/.test(index?.text ?? "")) return undefined;
    const list = this.evaluate(nodes.slice(0, -1));
    const items = "items" in list && list.kind !== "call" ? list.items : [];
    return items.some(({ kind }) => kind === "computed")
      ? undefined
      : items.at(index?.text === "end" ? -1 : Number(index?.text) - 1);
  }

  #literal(literal: Literal): Content {
    if (!literal.quote.startsWith('"')) return COMPUTED;
    if (!["", "raw"].includes(literal.prefix)) return { kind: "prefixed", literal };
    const text = plainValue(literal, (code) => {
      this.#work += NODE_WORK * code.length;
      const value = this.evaluate(parseExpression(code));
      return value.kind === "symbol" ? value.text : textOf(value);
    });
    return text === undefined ? COMPUTED : { kind: "string", text };
  }

  #code({ children }: Group): Content {
    if (descendantsOf(children).some(({ text }) => text === "$")) return COMPUTED;
    const { start, end } = spanOf(children);
    return { kind: "code", text: this.environment.text.slice(start, end).trim() };
  }

  #group(group: Group): Content {
    const { text, children } = group;
    if (text === "quote") return this.#code(group);
    if (text === "if")
      return choose(
        branchesOf(group).map(({ statements, ...rest }) => ({ ...rest, body: statements.at(-1) ?? [] })),
        (nodes) => this.evaluate(nodes),
      );
    if (text !== "(" && text !== "[") return COMPUTED;
    const [body, loop] = cutAt(children, "for");
    if (loop) return this.comprehension(body, loop);
    const hasCommas = children.some((node) => node.text === ",");
    if (text === "(" && !hasCommas) return this.evaluate(children);
    if (hasCommas) return { kind: "list", items: this.#items(splitAt(children, ",")) };
    const rows = this.#items(statementsOf(children).filter((row) => row.length > 0));
    // Rows are joined as by `vcat`.
    return {
      kind: "list",
      items: rows.flatMap((row) => (row.kind === "list" && rows.length > 1 ? row.items : [row])),
    };
  }

  #items(parts: readonly Nodes[]): Value[] {
    return parts.flatMap((part) => {
      const value = this.evaluate(part.at(-1)?.text === "..." ? part.slice(0, -1) : part);
      if (part.at(-1)?.text !== "...") return [value];
      return value.kind === "list" ? value.items : [{ ...this.placeOf(part), ...COMPUTED }];
    });
  }

  /** The values of `body` for a `loop` such as `name in names`. */
  comprehension(body: Nodes, loop: Nodes): Content {
    const [parameter, collection, ...more] = splitAt(loop, "in", "=", "∈", "for", "if");
    if (!parameter || !collection || more.length > 0) return COMPUTED;
    return this.#map(parameter, body, this.evaluate(collection));
  }

  #map([parameter]: Nodes, body: Nodes, collection: Value | undefined): Content {
    if (!parameter || collection?.kind !== "list") return COMPUTED;
    const outer = this.#locals;
    const items = collection.items.map((item) => {
      this.#locals = new Map([...outer, ...bindParameter(parameter, item)]);
      return this.evaluate(body);
    });
    this.#locals = outer;
    return { kind: "list", items };
  }

  /** `test` is a function, or `endswith(".jl")`. */
  #filter(test: Value, list: Extract<Value, { kind: "list" }>): Content | undefined {
    const mapped = test.kind === "lambda" ? this.#map(test.parameter, test.body, list) : undefined;
    const truths = list.items.map((item, at) => {
      if (mapped?.kind === "list") return truthOf(mapped.items[at]);
      return test.kind === "call"
        ? truthOf({ ...item, ...this.#call({ ...test, items: [item, ...test.items] }) })
        : undefined;
    });
    return truths.includes(undefined)
      ? undefined
      : { kind: "list", items: list.items.filter((_item, at) => truths[at]) };
  }

  #call(call: Call): Content {
    const [first, second] = call.items;
    if (call.name === "map" && first?.kind === "lambda")
      return this.#map(first.parameter, first.body, second);
    if (call.name === "filter" && first && second?.kind === "list")
      return this.#filter(first, second) ?? call;
    const { path, readdir } = this.environment;
    const list = (folder: string): string[] | undefined => {
      const inside = repositoryPath(folder, path);
      return inside === undefined ? undefined : readdir?.(inside);
    };
    return callFunction(call, list) ?? call;
  }
}
