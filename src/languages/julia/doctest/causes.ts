// What Julia's errors say of why an example failed.
import type { Outcome } from "../../../model/example.js";
import type { Cause, Suspicion } from "../../../model/language.js";
import type { JuliaExample } from "./session.js";

const UNDEFINED = /^(?:LoadError: )*UndefVarError: `?([^`\s]+)`? not defined(?: in `([^`]+)`)?/;
const NOT_INSTALLED =
  /^(?:LoadError: )*ArgumentError: Package (\S+) (?:not found in current path|\[[\w-]+\] is required but does not seem to be installed)/;
const INSTALL =
  "Install the environment of the docs in an earlier step: julia --project=docs -e 'using Pkg; Pkg.develop(path=\".\"); Pkg.instantiate()'";

export function causeOf({ error = "" }: Outcome, example: JuliaExample | undefined): Cause | undefined {
  if (example?.expectsError) return undefined;
  const missing = NOT_INSTALLED.exec(error)?.[1];
  if (missing) return { kind: "missing-dependency", name: missing, help: INSTALL };
  // A name that another module lacks is a fault of that module, or of the example's `Module.name`.
  const [, name, module = "Main"] = UNDEFINED.exec(error) ?? [];
  const isBare = name !== undefined && !example?.input.includes(`.${name}`);
  return isBare && module === "Main" ? { kind: "unknown-name", name } : undefined;
}

/** `ErrorException` shows only its message, so it has no name here. */
const classOf = (message: string): string | undefined =>
  /^(?:LoadError: )*(\w*(?:Error|Exception|Mismatch))\b/.exec(message)?.[1];

export function suspicionOf({ expected }: JuliaExample, { error }: Outcome): Suspicion | undefined {
  const written = /ERROR: (.*)/.exec(expected)?.[1];
  if (error === undefined || written === undefined || classOf(written) === classOf(error)) return undefined;
  return { reason: "the error is of another type than the docs show", acceptable: true };
}
