// `setdocmeta!(Module, :DocTestSetup, …)` and its kin: what the doctests in a module's docstrings get.
import { COMPUTED_CODE, codeOf } from "../../../languages/julia/settings-syntax.js";
import { tokensOf } from "../../../languages/julia/syntax/tokens.js";
import type { WrittenFilter } from "../../../languages/julia/values/patterns.js";
import { type Call, itemsOf, truthOf, type Value } from "../../../languages/julia/values/value.js";
import { nameOf, symbolOf } from "./literals.js";
import { readFilters, usableFilter } from "./options.js";
import type { Script } from "./script.js";
import type { Settings } from "./settings.js";

/** One call. `module` is undefined where it is computed, and the call is then taken to hold for all. */
export interface Docmeta {
  module: string | undefined;
  recursive: boolean;
  setup?: string;
  teardown?: string;
  filters?: WrittenFilter[];
}

const CODE_KEYS = { DocTestSetup: "setup", DocTestTeardown: "teardown" } as const;

/** Code that is no literal is left for the driver to compute, with the loop's or function's variables that it names. */
export function setupCode(value: Value, call: Call, script: Script): string {
  const literal = codeOf(value);
  if (literal !== undefined) return literal;
  const sourceOf = ({ file, start, end }: Value): string =>
    script.texts.get(file)?.text.slice(start, end) ?? "";
  const source = sourceOf(value);
  const names = new Set(Array.from(tokensOf(source), ({ text }) => text));
  const bound = (script.parameters.get(call) ?? [])
    .filter(([name]) => names.has(name))
    .map(([name, given]) => `${name} = ${sourceOf(given)}`);
  return COMPUTED_CODE.meta + (bound.length > 0 ? `let ${bound.join(", ")}\n${source}\nend` : source);
}

/** What is the same for all modules becomes a setting. The rest is returned. */
export function readDocmeta(script: Script, settings: Settings): Docmeta[] {
  const callsFor = (key: string): { call: Call; value: Value; scope: Docmeta }[] =>
    script.calls.flatMap((call) => {
      const [module, name, value] = call.name === "setdocmeta!" ? call.items : [];
      if (!module || !name || !value || symbolOf(name) !== key) return [];
      const written = call.keywords.get("recursive");
      const recursive = written !== undefined && truthOf(written) !== false;
      return [{ call, value, scope: { module: nameOf(module), recursive } }];
    });
  const differing: Docmeta[] = [];
  for (const [name, key] of Object.entries(CODE_KEYS)) {
    const calls = callsFor(name);
    const codes = calls.map(({ call, value }) => setupCode(value, call, script));
    if (new Set(codes).size === 1) settings.set(`julia.docstring_${key}`, codes[0], calls[0]?.value);
    else differing.push(...calls.map(({ scope }, at) => ({ ...scope, [key]: codes[at] })));
  }
  const calls = callsFor("DocTestFilters");
  const lists = calls.map(({ value }) => itemsOf(value).map(usableFilter));
  const isShared = new Set(lists.map((list) => JSON.stringify(list))).size === 1;
  const shared = isShared ? calls[0] : calls[lists.findIndex((list) => list.includes(undefined))];
  if (shared) readFilters("julia.docstring_filters", shared.value, settings);
  else
    differing.push(
      ...calls.map(({ scope }, at) => ({ ...scope, filters: lists[at]?.flatMap((it) => it ?? []) })),
    );
  return differing;
}
