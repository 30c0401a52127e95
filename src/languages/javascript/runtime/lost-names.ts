// Tells a name that the project's own package lacks from one that nothing defines.
import type { Cause } from "../../../model/language.js";
import { isRelative } from "../packages.js";
import type { CompiledRequest } from "../steps.js";
import type { AssumedNames } from "./assumed-names.js";
import { causeOf } from "./causes.js";
import type { Modules } from "./modules.js";
import type { Scope } from "./scope.js";

/** The error to report, and why it happened. */
export interface Explained {
  error: unknown;
  cause: Cause | undefined;
}

interface Surroundings {
  request: CompiledRequest;
  modules: Modules;
  scope: Scope;
  assumed: AssumedNames;
}

const NOT_CALLABLE = /^([\w$]+)(?:\.([\w$]+))? is not a (?:function|constructor)\b/;

/** The name behind `R.gone()`, or behind `gone()` after `const { gone } = require("box")`. */
function lostInCall(error: unknown, { request, modules, scope, assumed }: Surroundings): string | undefined {
  const [, name = "", member] = (error instanceof TypeError && NOT_CALLABLE.exec(error.message)) || [];
  if (!scope.has(name)) return undefined;
  const value = scope.peek(name);
  const { specifier = ".", imported } = request.imports.findLast(({ local }) => local === name) ?? {};
  const isOwn = !isRelative(specifier) && modules.locate(specifier, "import") !== undefined;
  const isWhole = imported === "*" || imported === "default";
  if (member === undefined) return isOwn && !isWhole && value === undefined ? imported : undefined;
  const isLibrary = value !== undefined && ((isOwn && isWhole) || assumed.libraries.has(value));
  return isLibrary && !(member in Object(value)) ? member : undefined;
}

/** For a name that the package might have given, the error is the one that kept the package from loading. */
export function explain(error: unknown, surroundings: Surroundings): Explained {
  const { file } = surroundings.request;
  const cause = causeOf(error, file);
  const meaning = cause?.kind === "unknown-name" ? surroundings.assumed.meaningOf(cause.name) : undefined;
  if (meaning && "error" in meaning) return { error: meaning.error, cause: causeOf(meaning.error, file) };
  const name = meaning && "lost" in meaning ? meaning.lost : lostInCall(error, surroundings);
  return { error, cause: name === undefined ? cause : { kind: "lost-name", name } };
}
