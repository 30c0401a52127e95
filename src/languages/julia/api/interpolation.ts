// The text for `$(…)` in a docstring, where the source shows it.

import { LIMITS } from "../../../base/limits.js";
import { compareText } from "../../../text/diagnostics/diagnostic.js";
import { codeBlock } from "../../../text/markup/code-block.js";
import { plainValue } from "../syntax/strings.js";
import type { Literal } from "../syntax/tokens.js";
import { cutAt, isGroup, type Nodes, parseExpression, spanOf, statementsOf } from "../syntax/tree.js";
import { Evaluator } from "../values/evaluate.js";
import { textOf, type Value } from "../values/value.js";
import { type Binding, type Bindings, definitionOf } from "./bindings.js";
import type { Defined, Module } from "./module.js";

/** What a docstring is attached to. */
export interface Subject {
  binding: Binding;
  module: Module;
  definition: Defined | undefined;
}

export interface Field {
  name: string;
  declaration: Nodes;
  doc: Literal | undefined;
}

/** The fields of a struct, each with the string above it. */
export function fieldsOf({ block, header = [] }: Defined): Field[] {
  const body = isGroup(block, "struct")
    ? block.children.filter((node) => node.start >= spanOf(header).end)
    : [];
  const fields: Field[] = [];
  let doc: Literal | undefined;
  for (const statement of statementsOf(body).filter((each) => each.length > 0)) {
    if (statement[0]?.kind === "string") doc = statement[0];
    const start = statement.findIndex(
      (node) => !["string", "macro"].includes(node.kind) && node.text !== "const",
    );
    if (start < 0) continue;
    const [declaration] = cutAt(statement.slice(start), "=");
    const [name, next] = declaration;
    if (name?.kind === "name" && (next?.text ?? "::") === "::")
      fields.push({ name: name.text, declaration, doc });
    doc = undefined;
  }
  return fields;
}

function written({ source }: Defined, nodes: Nodes): string {
  const { start, end } = spanOf(nodes);
  return source.text.text.slice(start, end);
}

const juliaBlock = (code: string): string => `\n${codeBlock(code, "julia")}\n`;
const list = (items: readonly string[]): string =>
  `\n${items.map((item) => `  - ${item.trim().replaceAll("\n", "\n    ")}\n`).join("")}`;

/** A method's docstring shows that method, and a function's all of them. */
function signatures({ binding, definition }: Subject): string {
  const all = definition?.signature ? [definition] : (binding.home?.definitions.get(binding.name) ?? []);
  const heads = all.flatMap((each) => {
    const head = each.signature && each.header ? written(each, each.header) : undefined;
    return head === undefined ? [] : [each.category === "macro" ? `@${head}` : head];
  });
  return heads.length > 0 ? juliaBlock(heads.join("\n")) : "";
}

function typeDeclaration({ binding }: Subject): string {
  const type = definitionOf(binding);
  return type?.category === "type" && type.block
    ? juliaBlock(`${type.keywords} ${written(type, type.header ?? [])}`)
    : "";
}

function fieldList({ binding }: Subject, typed: boolean): string {
  const type = definitionOf(binding);
  if (!type) return "";
  return list(
    fieldsOf(type).map(({ name, declaration, doc }) => {
      const text = doc && plainValue(doc, placeholder);
      return `\`${typed ? written(type, declaration) : name}\`${text ? `: ${text}` : ""}`;
    }),
  );
}

/** The abbreviations of DocStringExtensions that the source alone can fill. */
const ABBREVIATIONS = new Map<string, (subject: Subject) => string>([
  ["SIGNATURES", signatures],
  ["TYPEDSIGNATURES", signatures],
  ["METHODLIST", signatures],
  ["TYPEDEF", typeDeclaration],
  ["FIELDS", (subject) => fieldList(subject, false)],
  ["TYPEDFIELDS", (subject) => fieldList(subject, true)],
  ["FUNCTIONNAME", ({ binding }) => binding.name],
  ["EXPORTS", ({ module }) => list([...module.exported].sort(compareText).map((name) => `\`${name}\``))],
]);

/** Shown where the text is not known. It holds nothing that Markdown would act on. */
export const placeholder = (code: string): string =>
  `⟨${/^\p{L}[\p{L}\p{N}_.]{0,60}(?<!_)$/u.test(code) ? code : "…"}⟩`;

export class Interpolations {
  readonly #constants = new Map<Defined, Value | undefined>();
  #depth = 0;

  constructor(private readonly bindings: Bindings) {}

  /** Undefined if only a running Julia could tell. */
  textOf(code: string, subject: Subject): string | undefined {
    const value = this.#evaluate(parseExpression(code), subject.module, "", code);
    if (value.kind === "scalar" && Number.isSafeInteger(value.value)) return String(value.value);
    if (value.kind !== "name") return textOf(value);
    return ABBREVIATIONS.get(value.text.replace(/^DocStringExtensions\./, ""))?.(subject);
  }

  #evaluate(nodes: Nodes, scope: Module, path: string, text: string): Value {
    return new Evaluator({ path, text, variable: (name) => this.#constant(name, scope) }).evaluate(nodes);
  }

  #constant(name: string, scope: Module): Value | undefined {
    const binding = this.bindings.resolve(name.split("."), scope);
    // A variable that is set twice has no one value.
    const [defined, again] = binding?.home?.definitions.get(binding.name) ?? [];
    if (!binding?.home || !defined?.value || again || this.#depth > LIMITS.nestingDepth / 10)
      return undefined;
    if (!this.#constants.has(defined)) {
      const { text, file } = defined.source.text;
      this.#constants.set(defined, undefined);
      this.#depth++;
      this.#constants.set(defined, this.#evaluate(defined.value, binding.home, file.path, text));
      this.#depth--;
    }
    return this.#constants.get(defined);
  }
}
