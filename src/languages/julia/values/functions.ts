// The few functions of Base with which scripts put paths and lists of pages together.
import { posix } from "node:path";
import { compareText } from "../../../text/diagnostics/diagnostic.js";
import { type Call, type Content, itemsOf, scalar, textOf, truthOf, type Value } from "./value.js";

type OnTexts = (...texts: string[]) => string | string[] | boolean;

/** The names in a folder, by its absolute path. Undefined if it is not a folder of the repository. */
type ReadFolder = (path: string) => string[] | undefined;

const joinpath = (...parts: string[]): string =>
  parts.slice(Math.max(parts.findLastIndex(posix.isAbsolute), 0)).join("/");
const normpath: OnTexts = (...parts) => posix.normalize(joinpath(...parts));

const ON_TEXTS = new Map<string, OnTexts>([
  ["joinpath", joinpath],
  ["normpath", normpath],
  ["abspath", normpath],
  ["realpath", normpath],
  ["dirname", (path = "") => posix.dirname(path)],
  ["basename", (path = "") => posix.basename(path)],
  ["splitext", (path = "") => [path.slice(0, path.length - posix.extname(path).length), posix.extname(path)]],
  ["string", (...parts) => parts.join("")],
  ["split", (text = "", separator = " ") => text.split(separator)],
  ["lowercase", (text = "") => text.toLowerCase()],
  ["startswith", (text = "", start = "") => text.startsWith(start)],
  ["endswith", (text = "", end = "") => text.endsWith(end)],
]);

/** A script is read as if it ran in GitHub Actions, where the published site is built. */
const SET_TO_TRUE = ["CI", "GITHUB_ACTIONS"];

const textsOf = (values: readonly Value[]): string[] | undefined => {
  const texts = values.map(textOf);
  return texts.every((text) => text !== undefined) ? texts : undefined;
};

function contentOf(result: ReturnType<OnTexts> | undefined, { file, start, end }: Call): Content | undefined {
  if (typeof result === "boolean") return scalar(result);
  if (typeof result === "string") return { kind: "string", text: result };
  return (
    result && { kind: "list", items: result.map((text) => ({ kind: "string", text, file, start, end })) }
  );
}

function onValues({ name, items }: Call): Content | undefined {
  const [first, second] = items;
  if (name === "vcat") return { kind: "list", items: items.flatMap(itemsOf) };
  if (first?.kind === "name" && first.text === "ENV" && SET_TO_TRUE.includes(textOf(second) ?? ""))
    return name === "haskey" ? scalar(true) : name === "get" ? { kind: "string", text: "true" } : undefined;
  if (first?.kind === "list" && !second && (name === "Set" || name === "collect")) return first;
  if ((first?.kind === "list" || first?.kind === "pair") && !second && (name === "first" || name === "last"))
    return first.items.every(({ kind }) => kind !== "computed")
      ? first.items.at(name === "first" ? 0 : -1)
      : undefined;
  const [text, old, anew] = (second?.kind === "pair" && textsOf([items[0] ?? second, ...second.items])) || [];
  if (name !== "replace" || items.length > 2 || !old) return undefined;
  return { kind: "string", text: text?.split(old).join(anew) ?? "" };
}

function listFolder({ items: [folder], keywords }: Call, readdir: ReadFolder): string[] | undefined {
  const path = textOf(folder);
  const names = path?.startsWith("/") ? readdir(path)?.toSorted(compareText) : undefined;
  return truthOf(keywords.get("join")) ? names?.map((name) => `${path}/${name}`) : names;
}

/** The result of a call, or undefined if the function is not one of these or an argument is not known. */
export function callFunction(call: Call, readdir: ReadFolder): Content | undefined {
  const { name, items, keywords } = call;
  const [first] = items;
  if (name === "readdir") return contentOf(listFolder(call, readdir), call);
  if (keywords.size > 0) return undefined;
  if (name === "sort")
    return contentOf(first?.kind === "list" ? textsOf(first.items)?.toSorted(compareText) : undefined, call);
  const texts = textsOf(items);
  // With one argument these two make a function.
  const isWhole = texts && (texts.length > 1 || !name.endsWith("swith"));
  return onValues(call) ?? contentOf(isWhole ? ON_TEXTS.get(name)?.(...texts) : undefined, call);
}
