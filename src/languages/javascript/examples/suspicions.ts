import type { Outcome } from "../../../model/example.js";
import type { Suspicion } from "../../../model/language.js";
import { claimOf, observationOf } from "../values/compare.js";
import type { JsExample } from "./example.js";

const CLASS = /^(?:Uncaught:? |Thrown:\s+)?((?:an? |new )?`?(?:[A-Z][\w$]*)?(?:Error|Exception)\b.*)/m;

const PENDING = /Promise \{\s+<pending>|^'?\w+\.Pending\b/;

/** A change of kind, which is more likely a fault of the code or the example than a stale text. */
export function suspicionOf({ expected, expectsError }: JsExample, outcome: Outcome): Suspicion | undefined {
  const { thrown, pending, printed = "", lacks } = observationOf(outcome);
  if (outcome.error !== undefined) {
    const { name } = claimOf(CLASS.exec(expected)?.[1] ?? expected.split("\n", 1)[0] ?? "");
    if (!expectsError || name === undefined || thrown?.names.includes(name)) return undefined;
    const actual = thrown?.names[0] ?? "a value that is no error";
    return { reason: `the code throws ${actual} where the docs say ${name}`, acceptable: true };
  }
  if (lacks !== undefined)
    return {
      reason: `the example reads the property ${lacks}, which the object does not have`,
      acceptable: true,
    };
  if (/^\[(Async)?Function\b/.test(printed) && !/function|=>/i.test(expected))
    return { reason: "the result is a function, so the example may lack a call", acceptable: true };
  if (pending || (PENDING.test(printed) && !/pending/i.test(expected)))
    return {
      reason: "a timer or a promise of the example is still pending, so the docs may show a later moment",
      acceptable: false,
    };
  return undefined;
}
