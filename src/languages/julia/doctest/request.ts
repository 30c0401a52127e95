// A request as driver.jl reads it: nested lists of texts, since Julia comes with no JSON parser.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { groupBy } from "../../../base/collections.js";
import type { DriverContext } from "../../../model/language.js";
import type { SessionRequest, Step } from "../../../model/protocol.js";
import { COMPUTED_CODE } from "../settings-syntax.js";
import { tokensOf } from "../syntax/tokens.js";
import { packageOf } from "./environment.js";
import { preludeOf } from "./prelude.js";

/** What a toolchain may add to a block's `sessionData`. */
export interface ToolData {
  /** It runs in the folder of `julia.script`, and not in the project's. */
  runsBesideScript?: boolean;
  /** Its set-up is all that it gets, so it does not start with `using` its package. */
  isPrepared?: boolean;
}

type Wire = string | number | readonly Wire[];

const encode = (value: Wire): string =>
  typeof value === "object"
    ? `L${value.length}\n${value.map(encode).join("")}`
    : `T${Buffer.byteLength(String(value))}\n${value}`;

function endsWithSemicolon(code: string): boolean {
  let last = "";
  for (const { kind, text } of tokensOf(code)) if (kind !== "newline") last = text;
  return last === ";";
}

/** The mode in driver.jl, and the code. A semicolon hides a value at the prompt, but not in a script. */
function stepOf({ mode, code, data }: Step): Wire {
  if (mode === "display") return ["display", code];
  if (mode === "script") {
    const mark = Object.values(COMPUTED_CODE).find((each) => code.startsWith(each));
    return mark ? [mark.slice(1).trim(), code.slice(mark.length)] : ["setup", code];
  }
  if ((data as { script?: boolean } | undefined)?.script) return ["script", code];
  return [endsWithSemicolon(code) ? "quiet" : "prompt", code];
}

const juliaString = (text: string): string => `"${text.replace(/[\\"$]/g, "\\$&")}"`;

/** What runs in `Main`, once in a process: the place of each piece, its code, and advice if it must not fail. */
function preparationsOf(
  { file, root }: SessionRequest,
  script: string | undefined,
  project?: string,
): Wire[] {
  const own = packageOf(file, root);
  const prelude = (script ? preludeOf(script) : []).map(
    (each): Wire => [each.file, each.line, each.code, ""],
  );
  if (!own) return prelude;
  // What `Main` uses decides how types are printed, and that is the script's choice where there is one.
  const load = `${script ? "import" : "using"} ${own.name}`;
  const repeat = `To repeat it, run: julia ${project ? `--project=${JSON.stringify(project)} ` : ""}-e '${load}'`;
  return [
    ["none", 1, `push!(LOAD_PATH, ${juliaString(own.folder)})`, ""],
    ...prelude,
    ["none", 1, load, repeat],
  ];
}

export function encodeRequest(request: SessionRequest, { config }: DriverContext, project?: string): string {
  const { marker, outputLimit, root, cwd, file, origin, scopes, steps } = request;
  const { script: named, docstring_setup: setup } = config.julia;
  const script = named !== undefined && existsSync(join(root, named)) ? named : undefined;
  const name = origin === "code" && setup === undefined ? packageOf(file, root)?.name : undefined;
  const dataOf = (scope = 0): ToolData => scopes?.[scope]?.data ?? {};
  return encode([
    marker,
    outputLimit,
    scopes ? "doctest" : "example",
    root,
    script && dataOf().runsBesideScript ? join(cwd, dirname(script)) : cwd,
    preparationsOf(request, script && join(root, script), project),
    Array.from(
      groupBy(steps, ({ scope }) => scope),
      ([scope, own]) => [name && !dataOf(scope).isPrepared ? `using ${name}` : "", own.map(stepOf)],
    ),
  ]);
}
