import { type Call, textOf, type Value } from "../../../languages/julia/values/value.js";
import type { Convert } from "./settings.js";

export const symbolOf: Convert<string> = (value) => (value.kind === "symbol" ? value.text : undefined);
export const nameOf: Convert<string> = (value) =>
  value.kind === "name" ? value.text.replace(/^Main\./, "") : extensionOf(value);

/** `Base.get_extension(Shapes, :ShapesPlots)`, also as a branch of a condition. */
function extensionOf(value: Value): string | undefined {
  const call = [value, ...((value.kind === "computed" && value.branches) || [])].find((each) =>
    isCall(each, "get_extension"),
  );
  return call?.items[1] && symbolOf(call.items[1]);
}

export const numberOf: Convert = (value) => (value.kind === "scalar" ? value.value : undefined);

export const isCall = (value: Value | undefined, name: string): value is Call =>
  value?.kind === "call" && value.name === name;

/** The entries of `Dict(…)` whose keys are symbols or strings. */
export function entriesOf(value: Value | undefined): Map<string, Value> {
  const pairs = isCall(value, "Dict") ? value.items : [];
  return new Map(
    pairs.flatMap((pair) => {
      const key = pair.kind === "pair" ? (symbolOf(pair.items[0]) ?? textOf(pair.items[0])) : undefined;
      return pair.kind === "pair" && key !== undefined ? [[key, pair.items[1]]] : [];
    }),
  );
}
