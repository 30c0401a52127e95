// Julia files a method's docstring under the types of its arguments.
import type { Signature } from "../syntax/heads.js";
import { cutAt, splitAt } from "../syntax/tree.js";
import { BASE_SUPERTYPES } from "./base.js";
import { type Bindings, definitionOf } from "./bindings.js";
import type { Module } from "./module.js";
import { ANY, named, printType, type Type, TypeReader, unionOf } from "./types.js";

export interface Method {
  /** The argument types of each way to call it: an optional argument adds one. */
  calls: Type[][];
  /** Its type variables. Julia also files the docstring under each of these alone. */
  variables: Type[];
  /** The type that Julia files it under, as printed. */
  printed: string;
  /** Documenter leaves a plain union out of the anchor, and then labels it as the whole function. */
  isPlainUnion: boolean;
}

export function readMethod(signature: Signature, scope: Module, bindings: Bindings): Method {
  const reader = new TypeReader(bindings, scope);
  const { types: variables, clause } = reader.declare(signature.variables);
  const types = signature.arguments.map((argument) => reader.readArgument(argument));
  const optional = signature.arguments.flatMap((argument, at) => (cutAt(argument, "=")[1] ? [at] : []));
  const calls = [...optional.map((count) => types.slice(0, count)), types];
  const tuples = [...calls, ...variables.toReversed().map((variable) => [variable])];
  const type = unionOf(tuples.map((each) => named("Tuple", ...each)));
  return {
    calls,
    variables,
    printed: printType(type) + clause,
    isPlainUnion: type.kind === "union" && clause === "",
  };
}

/** How sure it is that one type is a subtype of another. Larger is surer. */
export const FIT = { no: 0, maybe: 1, yes: 2 } as const;
const least = (fits: readonly number[]): number => fits.reduce((a, b) => Math.min(a, b), FIT.yes);
const most = (fits: readonly number[]): number => fits.reduce((a, b) => Math.max(a, b), FIT.no);
const limitOf = (type: Type): Type => type.parameters[0] ?? ANY;
const isOpen = ({ kind }: Type): boolean => kind === "variable" || kind === "bound";

/** Undefined where the declaration is out of sight. */
function supertypeOf({ name, binding }: Type, bindings: Bindings): Type | undefined {
  const header = binding && definitionOf(binding)?.header;
  if (!header || !binding.home)
    return BASE_SUPERTYPES.has(name) ? named(BASE_SUPERTYPES.get(name) ?? "") : undefined;
  const [, declared] = splitAt(header, "<:");
  return declared ? new TypeReader(bindings, binding.home).read(declared) : ANY;
}

function parameterFit(given: Type | undefined, wanted: Type, bindings: Bindings): number {
  // A parameter that is left out keeps the limit that its type declares.
  if (isOpen(wanted)) return given ? typeFit(given, wanted, bindings) : FIT.yes;
  return given && printType(given) === printType(wanted) ? FIT.yes : FIT.no;
}

function typeFit(given: Type, wanted: Type, bindings: Bindings): number {
  if (wanted.name === "Any" || printType(given) === printType(wanted)) return FIT.yes;
  if (isOpen(wanted)) return typeFit(given, limitOf(wanted), bindings);
  if (isOpen(given)) return typeFit(limitOf(given), wanted, bindings);
  if (given.kind === "union") return least(given.parameters.map((each) => typeFit(each, wanted, bindings)));
  if (wanted.kind === "union") return most(wanted.parameters.map((each) => typeFit(given, each, bindings)));
  if (given.name === "Tuple" && wanted.name === "Tuple")
    return callFit(given.parameters, wanted.parameters, bindings);
  if (given.name === wanted.name)
    return least(wanted.parameters.map((each, at) => parameterFit(given.parameters[at], each, bindings)));

  const seen = new Set<string>();
  let ancestor: Type | undefined = given;
  for (
    ;
    ancestor && ancestor.name !== "Any" && !seen.has(ancestor.name);
    ancestor = supertypeOf(ancestor, bindings)
  ) {
    if (ancestor.name === wanted.name) return FIT.yes;
    seen.add(ancestor.name);
  }
  // A type whose declaration is out of sight may be an alias or a union.
  return ancestor && (given.name === "Any" || supertypeOf(wanted, bindings)) ? FIT.no : FIT.maybe;
}

function callFit(given: readonly Type[], wanted: readonly Type[], bindings: Bindings): number {
  const last = wanted.at(-1);
  const fixed = last?.name === "Vararg" ? wanted.slice(0, -1) : wanted;
  const spread = last?.name === "Vararg" ? limitOf(last) : undefined;
  if (given.length < fixed.length || (!spread && given.length > fixed.length)) return FIT.no;
  return least(
    given.map((type, at) => {
      if (type.name !== "Vararg") return typeFit(type, fixed[at] ?? spread ?? ANY, bindings);
      return spread && at >= fixed.length ? typeFit(limitOf(type), spread, bindings) : FIT.no;
    }),
  );
}

/** Whether `method` accepts every call that `query` stands for. */
export function methodFit(query: Method, { calls, variables }: Method, bindings: Bindings): number {
  const fitOf = (call: readonly Type[]): number =>
    most([
      ...calls.map((each) => callFit(call, each, bindings)),
      ...variables.map((variable) => Math.min(callFit(call, [variable], bindings), FIT.maybe)),
    ]);
  return least(query.calls.map(fitOf));
}
