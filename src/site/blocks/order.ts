import type { DocstringKind } from "../../model/api.js";
import { suggest } from "../../text/diagnostics/nearest.js";
import { report } from "../passage.js";
import type { Settings } from "./settings.js";

/** Documenter's five categories cover the kinds that Julia lacks. */
const CATEGORIES: Record<DocstringKind, string> = {
  module: "module",
  constant: "constant",
  property: "constant",
  type: "type",
  class: "type",
  interface: "type",
  function: "function",
  method: "function",
  macro: "macro",
};

export const DEFAULT_ORDER: readonly string[] = [...new Set(Object.values(CATEGORIES))];

export function readOrder(settings: Settings): string[] | undefined {
  const known = Object.keys(CATEGORIES);
  return settings
    .list("Order", "kinds, such as [:type, :function]", settings.syntax.readName)
    ?.map((item) => {
      if (!known.includes(item.text)) {
        report(settings.spotOf(item), {
          rule: "block-setting",
          severity: "warning",
          message: `no docstring is of the kind "${item.text}"`,
          help: suggest(item.text, known, `The kinds are ${known.join(", ")}.`),
        });
      }
      return item.text;
    });
}

/** The place of a kind in `order`, or -1. */
export const rankIn = (order: readonly string[], kind: DocstringKind): number =>
  order.indexOf(order.includes(kind) ? kind : CATEGORIES[kind]);

/** Compares lists of sort keys. */
export function byKeys(a: readonly (number | string)[], b: readonly (number | string)[]): number {
  const at = a.findIndex((key, index) => key !== b[index]);
  return at < 0 ? 0 : (a[at] ?? 0) < (b[at] ?? 0) ? -1 : 1;
}
