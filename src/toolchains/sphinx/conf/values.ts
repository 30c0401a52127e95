// The values that conf.py can have without running it, and the few functions that settings are made with.
import { basename, dirname, join, normalize, resolve } from "node:path";
import { FLAGS } from "../../../model/config/python-flags.js";
import { dedent } from "../../../text/gutters.js";
import { MappedText } from "../../../text/mapped-text.js";
import { SourceFile } from "../../../text/source-file.js";

/** A path is a text, doctest's flags are a set of names, and undefined is what only running could give. */
export type Value = string | number | boolean | null | undefined | Value[] | Map<string, Value> | Set<string>;

export const isText = (value: Value): value is string => typeof value === "string";

/** A flag's own name, as in `doctest.ELLIPSIS`. Those that only change reports mean nothing here. */
export function flagNamed(name: string): Value {
  if (/^(REPORT_\w+|FAIL_FAST)$/.test(name)) return new Set();
  return FLAGS.some((flag) => flag === name) ? new Set([name]) : undefined;
}

export function combine(left: Value, operator: string, right: Value): Value {
  if (operator === "/") return isText(left) && isText(right) ? join(left, right) : undefined;
  if (operator === "+" && isText(left) && isText(right)) return left + right;
  // A list with an unknown part still has the items that are known.
  if (operator === "+" && (Array.isArray(left) || Array.isArray(right))) return [left, right].flat();
  const [ours, theirs] = [left, right].map((side) => (side === 0 ? new Set<string>() : side));
  return ours instanceof Set && theirs instanceof Set ? new Set([...ours, ...theirs]) : undefined;
}

export function attribute(value: Value, name: string, folder: string): Value {
  if (!isText(value)) return undefined;
  if (name === "parent") return dirname(value);
  if (name !== "parents") return undefined;
  const parents = [dirname(resolve(folder, value))];
  for (let last = parents[0] ?? ""; dirname(last) !== last; last = dirname(last)) parents.push(dirname(last));
  return parents;
}

/** A function, by the last part of its name. Sphinx runs conf.py in `folder`. */
export function call(name: string, args: readonly Value[], folder: string): Value {
  const [first] = args;
  if (name === "list" || name === "tuple") return Array.isArray(first) ? first : undefined;
  if (!args.every(isText)) return undefined;
  const [text = ""] = args;
  switch (name) {
    case "abspath":
    case "realpath":
    case "resolve":
    case "absolute":
    case "getcwd":
    case "cwd":
      return resolve(folder, text);
    case "join":
    case "joinpath":
    case "Path":
    case "PurePath":
      return join(...args);
    case "dirname":
      return dirname(text);
    case "split":
      return [dirname(text), basename(text)];
    case "normpath":
      return normalize(text);
    case "str":
    case "fspath":
    case "as_posix":
      return text;
    case "dedent":
      return dedent(MappedText.of(new SourceFile("", text))).text;
    case "register_optionflag":
      return new Set([text]);
    default:
      return undefined;
  }
}

export function method(value: Value, name: string, args: readonly Value[], folder: string): Value {
  const [first] = args;
  if (!isText(value)) return undefined;
  if (name === "join") return Array.isArray(first) && first.every(isText) ? first.join(value) : undefined;
  if (/^[lr]?strip$/.test(name)) return first === undefined ? value.trim() : undefined;
  if (name === "split") return args.length === 0 ? value.trim().split(/\s+/) : undefined;
  return call(name, [value, ...args], folder);
}
