import { format, type InspectOptions, inspect, types } from "node:util";
import type { Outcome } from "../../../model/example.js";
import type { Observation } from "../steps.js";
import { equal } from "./equal.js";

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
    const date = new Date(text);
    const fraction = `.${String(date.getMilliseconds()).padStart(3, "0")}`;
    return quoted ?? String(date).replace(" GMT", `${fraction} GMT`);
  });
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function converted(value: unknown): string | undefined {
  const isWorded = typeof value === "bigint" || (Object(value) === value && !Array.isArray(value));
  const text = isWorded ? attempt(() => String(value)) : undefined;
  return text?.startsWith("[object ") ? undefined : text;
}

const MOST_WORDED = 10_000;

/** A copy in which each instance prints as it describes itself. Getters are not called. */
function withOwnWords(value: unknown, seen: Set<unknown>): unknown {
  if (typeof value !== "object" || !value || seen.has(value) || seen.size > MOST_WORDED) return value;
  const prototype = Object.getPrototypeOf(value);
  if (![Array.prototype, Object.prototype, null].includes(prototype)) {
    const isBuiltIn = types.isDate(value) || types.isNativeError(value) || ArrayBuffer.isView(value);
    const text = isBuiltIn ? undefined : converted(value);
    return text === undefined ? value : { [inspect.custom]: () => text };
  }
  seen.add(value);
  const properties = Object.getOwnPropertyDescriptors(value);
  for (const property of Object.values(properties))
    if ("value" in property) property.value = withOwnWords(property.value, seen);
  return Object.defineProperties(Array.isArray(value) ? [] : {}, properties);
}

/** Everything about a value that comparing and correcting need, taken before later code can change it. */
export function observe(
  seen: unknown,
  expression: string | undefined,
  evaluate: (code: string) => unknown,
  state?: string,
): Observation {
  const logged = seen instanceof Logged ? seen.values : undefined;
  const value = logged ? (logged.length === 1 ? logged[0] : format(...logged)) : seen;
  const printed = print(value, IN_FULL);
  const dated = inLocalTime(printed);
  const worded = /\w \{/.test(printed)
    ? attempt(() => print(withOwnWords(value, new Set()), IN_FULL))
    : undefined;
  const observation: Observation = {
    printed,
    // Older versions of Node gave no size after a class's name.
    variants: [print(value), printed.replace(/(?<=\w)\(\d+\)(?= [[{])/g, "")].filter(
      (variant) => variant !== printed,
    ),
    dated: dated === printed ? undefined : dated,
    worded: worded === printed ? undefined : worded,
    state: state === undefined ? undefined : attempt(() => observe(evaluate(state), expression, evaluate)),
    text: typeof value === "string" ? value : undefined,
    converted: converted(value),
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
