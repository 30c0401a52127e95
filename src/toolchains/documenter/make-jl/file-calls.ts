// The calls with which a script reads and writes files.
import { posix } from "node:path";
import { withoutEnding } from "../../../base/paths.js";
import { type Call, textOf, truthOf } from "../../../languages/julia/values/value.js";
import type { LiterateOptions } from "../literate.js";
import { isCall } from "./literals.js";

/** The functions that write files, with the place of the argument that says where. Others may write anywhere. */
export const DESTINATIONS = new Map(
  Object.entries({
    write: 0,
    touch: 0,
    open: 0,
    cp: 1,
    mv: 1,
    symlink: 1,
    download: 1,
    notebook: 1,
    script: 1,
    markdown: 1,
    generate: 2,
  }),
);
const MAY_WRITE =
  /^(run|weave|makedemos|savefig|save|build_notebooks|convert_file|.*(generate|write|render|export|download|copy).*)$/i;

export const READS = /^(read|readlines|eachline|open)$/;

export function isWriting({ name, items, keywords }: Call): boolean {
  if (name === "open") return /[wa]/.test(textOf(items[1]) ?? "") || keywords.has("write");
  return DESTINATIONS.has(name) || MAY_WRITE.test(name);
}

export function literateOptions({ keywords }: Call, source: string): Omit<LiterateOptions, "addresses"> {
  const name = textOf(keywords.get("name")) ?? withoutEnding(posix.basename(source));
  const [fence, flavor] = [keywords.get("codefence"), keywords.get("flavor")];
  const isPlain =
    (keywords.has("execute") && truthOf(keywords.get("execute")) !== false) ||
    truthOf(keywords.get("documenter")) === false ||
    (flavor !== undefined && !isCall(flavor, "DocumenterFlavor"));
  const given =
    fence && (textOf(fence.kind === "pair" ? fence.items[0] : undefined)?.replace(/^`+/, "") ?? "julia");
  return {
    name,
    fence: given ?? (isPlain ? "julia" : `@example ${name.replace(/\s/g, "_")}`),
    mdstrings: truthOf(keywords.get("mdstrings")) === true,
  };
}
