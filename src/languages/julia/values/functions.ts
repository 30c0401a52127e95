// The few functions of Base with which scripts put paths and lists of pages together.
import { posix } from "node:path";
import { compareText } from "../../../text/diagnostics/diagnostic.js";
import { type Call, type Content, itemsOf, textOf, type Value } from "./value.js";

type OnTexts = (...texts: string[]) => string;

const joinpath: OnTexts = (...parts) =>
  parts.slice(Math.max(parts.findLastIndex(posix.isAbsolute), 0)).join("/");
const normpath: OnTexts = (...parts) => posix.normalize(joinpath(...parts));

const ON_TEXTS = new Map<string, OnTexts>([
  ["joinpath", joinpath],
  ["normpath", normpath],
  ["abspath", normpath],
  ["dirname", (path = "") => posix.dirname(path)],
  ["basename", (path = "") => posix.basename(path)],
  ["string", (...parts) => parts.join("")],
]);

const textsOf = (values: readonly Value[]): string[] | undefined => {
  const texts = values.map(textOf);
  return texts.every((text) => text !== undefined) ? texts : undefined;
};

/** The result of a call, or undefined if the function is not one of these or an argument is not known. */
export function callFunction(
  call: Call,
  readdir: (path: string) => string[] | undefined,
): Content | undefined {
  const { name, items, keywords, file, start, end } = call;
  const [first] = items;
  const texts = textsOf(first?.kind === "list" && name === "sort" ? first.items : items);
  const listOf = (all: readonly string[] | undefined): Content | undefined =>
    all && {
      kind: "list",
      items: all.toSorted(compareText).map((text) => ({ kind: "string", text, file, start, end })),
    };
  if (keywords.size > 0) return undefined;
  if (name === "vcat") return { kind: "list", items: items.flatMap(itemsOf) };
  if (!texts) return undefined;
  if (name === "sort") return listOf(texts);
  if (name === "readdir") return listOf(texts[0]?.startsWith("/") ? readdir(texts[0]) : undefined);
  const text = ON_TEXTS.get(name)?.(...texts);
  return text === undefined ? undefined : { kind: "string", text };
}
