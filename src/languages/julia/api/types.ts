// Types as far as their text shows them, in the form and order in which Julia prints them.
import { compareText } from "../../../text/diagnostics/diagnostic.js";
import { readName, variablesOf } from "../syntax/heads.js";
import { cutAt, descendantsOf, isGroup, type Nodes, splitAt } from "../syntax/tree.js";
import { isBaseBits, isBaseFamily, isBaseSingleton } from "./base.js";
import { type Binding, type Bindings, definitionOf, fullNameOf } from "./bindings.js";
import type { Module } from "./module.js";

export interface Type {
  /** A `bound` is `<:Real`. What is `other`, such as the `2` of `Val{2}`, is only its name. */
  kind: "named" | "union" | "variable" | "bound" | "other";
  /** As Julia prints it in `Main`. */
  name: string;
  /** For a union its members, and for a variable or a bound its upper limit. */
  parameters: Type[];
  binding?: Binding;
}

export const named = (name: string, ...parameters: Type[]): Type => ({ kind: "named", name, parameters });
export const ANY = named("Any");

const SYNONYMS: Record<string, string> = {
  Int: "Int64",
  UInt: "UInt64",
  Cvoid: "Nothing",
  Cint: "Int32",
  Cdouble: "Float64",
};
const DIMENSIONS: Record<string, string> = { 1: "Vector", 2: "Matrix" };
// Aliases of aliases can double a type at each step.
const MOST_EXPANSIONS = 64;

const holdsVariable = ({ kind, parameters }: Type): boolean =>
  kind === "variable" || parameters.some(holdsVariable);

export function printType({ kind, name, parameters }: Type): string {
  const all = kind === "variable" ? [] : parameters.map(printType);
  if (kind === "bound") return name + all.join("");
  if (name === "Tuple" && all.length > 3 && all.every((each) => each === all[0]))
    return `NTuple{${all.length}, ${all[0]}}`;
  if (name === "Tuple" && all.join() === "Vararg{Any}") return "Tuple";
  // Julia finds no short name for an array of a type that holds a variable.
  const [, prefix, shape] = /^(Abstract|)(Vector|Matrix)$/.exec(name) ?? [];
  if (shape && parameters[0]?.kind === "named" && holdsVariable(parameters[0]))
    return `${prefix}Array{${all[0]}, ${shape === "Vector" ? 1 : 2}}`;
  return all.length > 0 || name === "Tuple" || kind === "union" ? `${name}{${all.join(", ")}}` : name;
}

/** Whether it has free parameters, as `Vector` and `Vector{<:Real}` have. */
function isFamily({ kind, name, parameters, binding }: Type): boolean {
  if (kind !== "named" || parameters.some((each) => each.kind === "bound")) return true;
  const declared = binding && definitionOf(binding)?.header?.[1];
  if (isGroup(declared, "{")) return parameters.length < splitAt(declared.children, ",").length;
  return isBaseFamily(name) && parameters.length < (/(Array|Dict|Pair)$/.test(name) ? 2 : 1);
}

function compareNames(a: Type, b: Type): number {
  const ownerOf = ({ name, binding }: Type): string =>
    /^(Abstract)?(Vector|Matrix)$/.test(name) ? "Core" : (binding?.owner.split(".").at(-1) ?? "Core");
  const ownName = ({ name, binding }: Type): string =>
    (binding?.name ?? name).replace(/^(Abstract|)(Vector|Matrix)$/, "$1Array");
  let order = compareText(ownerOf(a), ownerOf(b)) || compareText(ownName(a), ownName(b));
  order ||= a.parameters.length - b.parameters.length;
  a.parameters.slice(0, 3).forEach((left, at) => {
    const right = b.parameters[at];
    if (left.kind === "named" && right?.kind === "named" && isFamily(left) === isFamily(right))
      order ||= compareNames(left, right);
  });
  return order;
}

function rankOf(type: Type): number {
  if (isFamily(type)) return type.kind === "variable" ? 4 : 3;
  if (isBaseSingleton(type.name) || printType(type) === "Tuple{}") return 0;
  return isBaseBits(type.name) ? 1 : 2;
}

export function unionOf(types: readonly Type[]): Type {
  const flat = types.flatMap((type) => (type.kind === "union" ? type.parameters : [type]));
  const members = [...new Map(flat.map((type) => [printType(type), type])).values()];
  members.sort((a, b) => rankOf(a) - rankOf(b) || (rankOf(a) === 4 ? 0 : compareNames(a, b)));
  return members.length === 1 && members[0]
    ? members[0]
    : { kind: "union", name: "Union", parameters: members };
}

/** Julia prints some of Base's types in another form than they may be written in. */
function normalized(type: Type, hasBraces: boolean): Type {
  const { name, parameters } = type;
  const [first = ANY, second = ANY] = parameters;
  if (name === "Union" && hasBraces) return unionOf(parameters);
  if (name === "Tuple" && !hasBraces && parameters.length === 0)
    return { ...type, parameters: [named("Vararg", ANY)] };
  if (
    name === "NTuple" &&
    /^\d\d?$/.test(first.name) &&
    parameters.length === 2 &&
    second.parameters.length === 0
  )
    return named("Tuple", ...Array.from({ length: Number(first.name) }, () => second));
  if (/^(Abstract)?Array$/.test(name) && Object.hasOwn(DIMENSIONS, second.name))
    return { ...type, name: name.replace("Array", DIMENSIONS[second.name] ?? ""), parameters: [first] };
  if (name === "BitArray" && Object.hasOwn(DIMENSIONS, first.name))
    return { ...type, name: `Bit${DIMENSIONS[first.name]}`, parameters: [] };
  const trailing = parameters.findLastIndex((each) => printType(each) !== "<:Any") + 1;
  return Object.hasOwn(SYNONYMS, name)
    ? named(SYNONYMS[name] ?? "")
    : { ...type, parameters: parameters.slice(0, trailing) };
}

/** Reads the types of one signature. */
export class TypeReader {
  readonly #variables = new Map<string, Type>();

  constructor(
    private readonly bindings: Bindings,
    private readonly scope: Module,
    private readonly expansions = { left: MOST_EXPANSIONS },
  ) {}

  /** Declares the variables of `where`, and gives the clause as Julia prints it. */
  declare(variables: readonly Nodes[]): { types: Type[]; clause: string } {
    const types = variables.map((nodes): Type => {
      const [name, limit] = splitAt(nodes, "<:").slice(-2);
      const parameters = [limit && this.read(limit)]
        .filter((each) => each !== undefined)
        .filter(({ name }) => name !== "Any");
      const type: Type = { kind: "variable", name: name?.[0]?.text ?? "", parameters };
      this.#variables.set(type.name, type);
      return type;
    });
    const all = types.map(({ name, parameters: [limit] }) => (limit ? `${name}<:${printType(limit)}` : name));
    return {
      types,
      clause: all.length === 0 ? "" : ` where ${all.length > 1 ? `{${all.join(", ")}}` : all[0]}`,
    };
  }

  read(written: Nodes): Type {
    const [nodes = [], ...clauses] = splitAt(written, "where");
    const [first, ...operand] = nodes;
    if (clauses.length > 0) {
      const { clause } = this.declare(variablesOf(clauses));
      return { kind: "other", name: printType(this.read(nodes)) + clause, parameters: [] };
    }
    if (first?.text === "<:" && operand[0]?.text !== "<:")
      return { kind: "bound", name: "<:", parameters: [this.read(operand)] };
    if (isGroup(first, "(") && operand.length === 0) return this.read(first.children);
    const { path, rest = [] } = (first?.kind === "name" && readName(nodes)) || {};
    const [braces] = rest;
    if (path?.[0] === "typeof" && isGroup(braces, "("))
      return { kind: "other", name: `typeof(${printType(this.read(braces.children))})`, parameters: [] };
    if (!path || rest.length > (isGroup(braces, "{") ? 1 : 0))
      return {
        kind: "other",
        name: descendantsOf(nodes)
          .map(({ text }) => text)
          .join(""),
        parameters: [],
      };
    const parameters = isGroup(braces, "{")
      ? splitAt(braces.children, ",").map((each) => this.read(each))
      : [];
    return (
      this.#variables.get(path.join(".")) ?? normalized(this.#named(path, parameters), braces !== undefined)
    );
  }

  /** The type of an argument as written in a definition: `x`, `x::T = 1`, `xs...`, `@nospecialize(x::T)`. */
  readArgument(written: Nodes): Type {
    const [first, second] = written;
    const [nodes] = cutAt(first?.kind === "macro" && isGroup(second, "(") ? second.children : written, "=");
    const spreads = nodes.at(-1)?.text === "...";
    const [, annotation] = cutAt(spreads ? nodes.slice(0, -1) : nodes, "::");
    const type = annotation ? this.read(annotation) : ANY;
    return spreads ? named("Vararg", type) : type;
  }

  #named(path: readonly string[], parameters: Type[]): Type {
    const binding = this.bindings.resolve(path, this.scope);
    if (!binding) return named(path.join("."), ...parameters);
    const { value } = definitionOf(binding) ?? {};
    const inSight = this.bindings.resolve([binding.name], this.bindings.program.main);
    const isShort = inSight !== undefined && fullNameOf(inSight) === fullNameOf(binding);
    if (value && binding.home && this.expansions.left-- > 0) {
      const type = new TypeReader(this.bindings, binding.home, this.expansions).read(value);
      if (type.kind !== "other") return { ...type, parameters: [...type.parameters, ...parameters] };
    }
    return { ...named(isShort ? binding.name : fullNameOf(binding), ...parameters), binding };
  }
}
