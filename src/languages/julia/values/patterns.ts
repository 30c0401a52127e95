// Julia's regular expressions are PCRE's; ours are JavaScript's.
import { plainValue } from "../syntax/strings.js";
import { itemsOf, textOf, type Value } from "./value.js";

export interface WrittenFilter {
  match: string;
  replace: string;
}

const POSIX_CLASSES: Record<string, string> = {
  alnum: "a-zA-Z0-9",
  alpha: "a-zA-Z",
  blank: " \\t",
  digit: "0-9",
  lower: "a-z",
  space: "\\s",
  upper: "A-Z",
  word: "\\w",
  xdigit: "0-9a-fA-F",
};
const CHARACTER_CLASS = /\[(?:\\.|[^\]\\]){0,1000}\]/.source;
// JavaScript would refuse these, or read them as something else.
const ONLY_PCRE = /^(\\[GKNQX]|\(\?[>|(#R\d]|\(\?[a-z-]+[):]|\(\*|[*+?}]\+)$/;
const CONSTRUCT = new RegExp(
  String.raw`\\.|${CHARACTER_CLASS}|\(\?[a-z-]{1,8}[):]|\(\?.|\(\*|[*+?}]\+`,
  "gs",
);
const LAYOUT = new RegExp(String.raw`(\\[\s\S]|${CHARACTER_CLASS})|\s+|#.*`, "g");

/** `r"…"` as a pattern of the configuration; undefined if JavaScript has no equal. */
export function patternOf(value: Value): string | undefined {
  if (value.kind !== "prefixed" || value.literal.prefix !== "r") return undefined;
  const written = plainValue(value.literal) ?? "";
  const [opening = "", inline = ""] = /^\(\?([imsx]+)\)/.exec(written) ?? [];
  const flags = [...new Set(value.literal.flags + inline)].join("");
  const body = written
    .slice(opening.length)
    .replace(/\[:([a-z]+):\]/g, (all, name: string) =>
      Object.hasOwn(POSIX_CLASSES, name) ? `${POSIX_CLASSES[name]}` : all,
    )
    .replace(/\\(?:x(\{\w+\})|[\s\S])/g, (all, code?: string) =>
      code ? `\\u${code}` : all === "\\e" ? "\\x1b" : all,
    );
  const source = flags.includes("x") ? body.replace(LAYOUT, "$1") : body;
  if (source.match(CONSTRUCT)?.some((construct) => ONLY_PCRE.test(construct))) return undefined;
  const kept = flags.replace(/[^ims]/g, "");
  return kept ? `(?${kept})${source}` : source;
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
