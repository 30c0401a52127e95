import { format, type InspectOptions, inspect, types } from "node:util";
import type { Outcome } from "../../../model/example.js";
import type { Observation, PropertyRead, Question } from "../steps.js";
import { equal } from "./equal.js";
import { asPlainData, asVariant, converted, ownWords, printInNotation } from "./notations.js";

const IN_FULL: InspectOptions = { depth: 100, maxArrayLength: null, maxStringLength: null, breakLength: 72 };
const ISO_DATE = /('(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*")|(?:[+-]\d\d)?\d{4}-\d\d-\d\dT[\d:.]{12}Z/g;
// Tracking which step a callback belongs to puts these on promises.
const TRACKING = /,\s+\[?Symbol\((?:async_id_symbol|trigger_async_id_symbol|kResourceStore)\)\]?: \w+/g;

/** The arguments of a `console.log` that an assertion follows. */
export class Logged {
  constructor(
    readonly values: unknown[],
    readonly method: string,
    /** What the calls right above it printed. */
    readonly above: string[],
  ) {}
}

/** As Node prints a value, but without stack frames, which differ from machine to machine. */
export function print(value: unknown, options?: InspectOptions): string {
  return inspect(value, options)
    .replace(/\n +(?:at .*?|\.\.\. \d+ lines matching cause stack trace \.\.\.)( \{|,)?$/gm, "$1")
    .replace(TRACKING, "");
}

function inLocalTime(printed: string): string {
  return printed.replace(ISO_DATE, (text, quoted) => {
    if (quoted !== undefined) return quoted;
    const date = new Date(text);
    const fraction = `.${String(date.getMilliseconds()).padStart(3, "0")}`;
    return String(date).replace(" GMT", `${fraction} GMT`);
  });
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Undefined where that is how Node prints the value too. */
function printedIn(notation: typeof ownWords, value: unknown, printed: string): string | undefined {
  const inFull = (part: unknown): string => print(part, IN_FULL);
  const text = attempt(() => printInNotation(value, notation, inFull));
  return text === printed ? undefined : text;
}

/** Whether `holder.key` is undefined because there is no such property. */
function lacks({ holder, key, isKnown }: PropertyRead, evaluate: (code: string) => unknown): boolean {
  const value = evaluate(`(${holder}\n)`);
  const isInstance = ![Object.prototype, null].includes(Object.getPrototypeOf(value));
  return !(key in Object(value)) && (isInstance || !isKnown);
}

/** Everything about a value that comparing and correcting need, taken before later code can change it. */
export function observe(
  seen: unknown,
  { expression, state, read, showsVariant }: Question,
  evaluate: (code: string) => unknown,
): Observation {
  const logged = seen instanceof Logged ? seen.values : undefined;
  const value = logged ? (logged.length === 1 ? logged[0] : format(...logged)) : seen;
  const printed = print(value, IN_FULL);
  const dated = inLocalTime(printed);
  const observation: Observation = {
    printed,
    // Older versions of Node gave no size after a class's name.
    variants: [print(value), printed.replace(/(?<=\w)\(\d+\)(?= [[{])/g, "")].filter(
      (variant) => variant !== printed,
    ),
    dated: dated === printed ? undefined : dated,
    worded: /\w \{/.test(printed) ? printedIn(ownWords, value, printed) : undefined,
    plain: printedIn(asPlainData, value, printed),
    variant: showsVariant ? printedIn(asVariant, value, printed) : undefined,
    lacks: read && value === undefined && attempt(() => lacks(read, evaluate)) ? read.key : undefined,
    state:
      state === undefined ? undefined : attempt(() => observe(evaluate(state), { expression }, evaluate)),
    text: typeof value === "string" ? value : undefined,
    converted: converted(value),
    lastArgument:
      logged?.length === 2 && typeof logged[0] === "string" && !logged[0].includes("%")
        ? observe(logged[1], { expression, showsVariant }, evaluate)
        : undefined,
    logged:
      seen instanceof Logged && seen.above.length > 0 ? [...seen.above, format(...seen.values)] : undefined,
  };
  // The assertion has seen this promise, so its rejection is not a stray one.
  if (types.isPromise(value)) value.catch(() => undefined);
  if (expression === undefined) return observation;
  const compared = attempt(() => ({ expression, equal: equal(value, evaluate(`(${expression}\n)`)) }));
  return { ...observation, compared };
}

function classNames(error: object): string[] {
  const names: string[] = [];
  for (let at = Object.getPrototypeOf(error); at && at !== Object.prototype; at = Object.getPrototypeOf(at))
    names.push(String(at.constructor?.name));
  return names;
}

/** The frames above the example's own. */
function traceOf({ stack }: Error): string {
  const lines = String(stack).split("\n");
  const isFrame = (line: string): boolean => /^\s+at /.test(line);
  const end = lines.findIndex((line) => isFrame(line) && /\[(example|session)\]/.test(line));
  return lines
    .slice(0, end < 0 ? undefined : end)
    .filter((line) => !(isFrame(line) && /\bnode:|<anonymous>\)?$/.test(line)))
    .join("\n");
}

export function failure(thrown: unknown): Pick<Outcome, "error" | "trace"> & { data: Observation } {
  if (!(thrown instanceof Error || types.isNativeError(thrown))) {
    const message = print(thrown, IN_FULL);
    return { error: message, data: { thrown: { names: [], message } } };
  }
  const classes = classNames(thrown);
  // A subclass that does not set `name` still prints under its own.
  const name = thrown.name === "Error" && classes[0] ? classes[0] : String(thrown.name);
  const message = String(thrown.message);
  const error = message === "" ? name : `${name}: ${message}`;
  const trace = traceOf(thrown);
  return {
    error,
    trace: trace.includes("\n") ? trace : undefined,
    data: { thrown: { names: [name, String(thrown.name), ...classes], message } },
  };
}
