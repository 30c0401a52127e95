import type { MappedText } from "../../../text/mapped-text.js";
import { stringValue } from "../literals.js";
import type { Token } from "../tokens.js";
import { dottedName, spell, splitAt } from "./signatures.js";

export interface Import {
  module: string;
  /** Undefined where the module itself is imported. */
  name: string | undefined;
  /** `import x as x`, by which typed packages mark a re-export. */
  explicit: boolean;
}

/** A module, as far as its import statements and `__all__` describe it. */
export interface Importer {
  readonly source: MappedText;
  readonly name: string;
  readonly isPackage: boolean;
  readonly imports: Map<string, Import[]>;
  readonly stars: string[];
  all?: (string | { path: string[] } | { module: string })[];
  allIsComputed: boolean;
}

/** `from . import x` in `a.b.c` imports from `a.b`; in the package `a.b` it does so too. */
function absoluteName(written: string, module: Importer): string {
  const rest = written.replace(/^\.+/, "");
  const dots = written.length - rest.length;
  if (dots === 0) return written;
  const parts = module.name.split(".");
  const kept = Math.max(0, parts.length - dots + (module.isPackage ? 1 : 0));
  return [...parts.slice(0, kept), rest].filter(Boolean).join(".");
}

const aliasOf = (clause: readonly Token[]): string | undefined =>
  clause.at(-2)?.text === "as" ? clause.at(-1)?.text : undefined;

export function readImport(tokens: readonly Token[], module: Importer): void {
  const keyword = tokens.findIndex(({ text }) => text === "import");
  const from = absoluteName(spell(tokens.slice(1, Math.max(1, keyword))).replaceAll(" ", ""), module);
  const listed = tokens.slice(keyword + 1).filter(({ text }) => text !== "(" && text !== ")");
  for (const clause of splitAt(listed, ",")) {
    const path = dottedName(clause);
    const [first] = path;
    const alias = aliasOf(clause);
    if (first === undefined) module.stars.push(from);
    else if (first === "__all__" && !alias) module.all = [{ module: from }];
    else {
      const name = keyword === 0 ? undefined : first;
      const source = keyword > 0 ? from : alias ? path.join(".") : first;
      const imports = module.imports.get(alias ?? first) ?? [];
      imports.push({ module: source, name, explicit: alias === first });
      module.imports.set(alias ?? first, imports);
    }
  }
}

const LITERAL_PARTS = new Set(["[", "]", "(", ")", ",", "+", "*", "list", "tuple", "sorted"]);

/** `__all__ = …`, `+= …`, `.extend(…)`, `.append(…)` and `.remove(…)`, of literals and other modules' `__all__`. */
export function readAll(tokens: readonly Token[], module: Importer): void {
  const method = tokens[1]?.text === "." ? tokens[2]?.text : undefined;
  const operator = method ? 2 : tokens.findIndex(({ text }) => text === "=" || text === "+=");
  if (operator < 0) return;
  const entries: NonNullable<Importer["all"]> = [];
  let keepsOld = tokens[operator]?.text !== "=";
  for (let at = operator + 1; at < tokens.length; at++) {
    const token = tokens[at];
    if (!token || LITERAL_PARTS.has(token.text)) continue;
    const path = dottedName(tokens.slice(at, at + 20));
    at += Math.max(0, 2 * path.length - 2);
    if (token.kind === "string") entries.push(stringValue(module.source, [token]).text);
    else if (path.join() === "__all__") keepsOld = true;
    else if (path.at(-1) === "__all__") entries.push({ path: path.slice(0, -1) });
    else module.allIsComputed = true;
  }
  const old = keepsOld ? (module.all ?? []) : [];
  if (method === "remove") module.all = old.filter((entry) => !entries.includes(entry));
  else {
    for (const entry of entries) old.push(entry);
    module.all = old;
  }
}
