// Documenter's filters, as those of our configuration.
import { plainValue } from "../syntax/strings.js";
import { translatePcre } from "./pcre.js";
import { itemsOf, textOf, type Value } from "./value.js";

export interface WrittenFilter {
  match: string;
  replace: string;
}

/** `r"…"` as a pattern of the configuration; undefined if JavaScript has no equal. */
export function patternOf(value: Value): string | undefined {
  if (value.kind !== "prefixed" || value.literal.prefix !== "r") return undefined;
  return translatePcre(plainValue(value.literal) ?? "", value.literal.flags);
}

function replacementOf(value: Value): string | undefined {
  if (value.kind !== "prefixed" || value.literal.prefix !== "s")
    return textOf(value)?.replaceAll("$", "$$$$");
  return plainValue(value.literal)?.replace(
    /\$|\\g<(\w+)>|\\([\s\S])/g,
    (token, name?: string, letter?: string) => {
      const group = name ?? (letter && /\d/.test(letter) ? letter : undefined);
      if (group === "0") return "$&";
      if (group) return /^\d+$/.test(group) ? `$${group.padStart(2, "0")}` : `$<${group}>`;
      const plain = letter === "n" ? "\n" : letter === "t" ? "\t" : (letter ?? token);
      return plain === "$" ? "$$" : plain;
    },
  );
}

/** A pattern, a plain text, or either with `=>` and a replacement. */
export function filterOf(value: Value): WrittenFilter | undefined {
  const [left, right] = value.kind === "pair" ? value.items : [value];
  const match = patternOf(left) ?? textOf(left)?.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const replace = right ? replacementOf(right) : "";
  return match === undefined || replace === undefined ? undefined : { match, replace };
}

/** One filter, a vector of them, or `nothing`. Undefined if any of them needs Julia. */
export function filtersOf(value: Value): WrittenFilter[] | undefined {
  if (value.kind === "scalar" && value.value === null) return [];
  const filters = itemsOf(value).map(filterOf);
  return filters.every((filter) => filter !== undefined) ? filters : undefined;
}
