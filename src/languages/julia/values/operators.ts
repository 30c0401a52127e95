// The operators with which scripts choose between values and put them together.
import { cutAt, type Nodes, splitAt } from "../syntax/tree.js";
import { COMPUTED, type Content, joinedText, scalar, textOf, truthOf, type Value } from "./value.js";

type Evaluate = (nodes: Nodes) => Value;

/** From the operators that bind most loosely. */
const LEVELS = [["->", "=>", "?"], ["||"], ["&&"], ["==", "!=", "===", "!==", "in", "∈", "∉"], ["*"]];

/** The value of the first branch whose condition holds. If that is not known, the branches that may be taken. */
export function choose(branches: readonly { condition?: Nodes; body: Nodes }[], evaluate: Evaluate): Content {
  const values: Value[] = [];
  for (const { condition, body } of branches) {
    const truth = condition ? truthOf(evaluate(condition)) : true;
    if (truth === false) continue;
    const value = evaluate(body);
    if (truth && values.length === 0) return value;
    values.push(value);
    if (truth) break;
  }
  return { kind: "computed", branches: values };
}

/** Undefined unless both values are literals. */
function areEqual(left: Value, right: Value): boolean | undefined {
  const [a, b] = [left, right].map((value) =>
    value.kind === "scalar"
      ? `${value.value}`
      : value.kind === "string" || value.kind === "symbol"
        ? `${value.kind} ${value.text}`
        : undefined,
  );
  return a === undefined || b === undefined ? undefined : a === b;
}

function isAmong(item: Value, list: Value): boolean | undefined {
  // The script is read as if it were run without arguments.
  if (list.kind === "name" && list.text === "ARGS") return false;
  const answers = list.kind === "list" ? list.items.map((each) => areEqual(item, each)) : [undefined];
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}

const truthContent = (truth: boolean | undefined, negated = false): Content =>
  truth === undefined ? COMPUTED : scalar(truth !== negated);

/** Undefined if the nodes have no operator that is known here. */
export function operate(nodes: Nodes, evaluate: Evaluate): Content | undefined {
  const operator = LEVELS.map((level) => nodes.find(({ text }) => level.includes(text))?.text).find(Boolean);
  if (operator === undefined)
    return nodes[0]?.text === "!" ? truthContent(truthOf(evaluate(nodes.slice(1))), true) : undefined;
  const [left, right = []] = cutAt(nodes, operator);
  if (operator === "->") return { kind: "lambda", parameter: left, body: right };
  if (operator === "=>") return { kind: "pair", items: [evaluate(left), evaluate(right)] };
  if (operator === "?") {
    const [yes, no = []] = cutAt(right, ":");
    return choose([{ condition: left, body: yes }, { body: no }], evaluate);
  }
  if (operator === "*") return joinedText(splitAt(nodes, "*").map((part) => textOf(evaluate(part))));
  if (operator === "||" || operator === "&&") {
    const decisive = operator === "||";
    const truths = splitAt(nodes, operator).map((part) => truthOf(evaluate(part)));
    return truths.includes(decisive)
      ? scalar(decisive)
      : truthContent(truths.includes(undefined) ? undefined : !decisive);
  }
  const compare = operator.endsWith("=") ? areEqual : isAmong;
  return truthContent(compare(evaluate(left), evaluate(right)), /^[!∉]/.test(operator));
}
