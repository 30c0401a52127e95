import * as z from "zod";
import { isMapping } from "../../base/untyped.js";
import { listWords, quote } from "../../base/words.js";
import { nearest, suggest } from "../../text/diagnostics/nearest.js";
import { describeKey, describeSchema, describeValue, jsonSchemaOf } from "./describe.js";
import {
  choicesOf,
  definitionOf,
  keysOf,
  optionsOf,
  type Schema,
  shapeOf,
  takesKindOf,
  unwrap,
} from "./schema-parts.js";

type Path = readonly PropertyKey[];

/** One unmet requirement. */
export interface Fault {
  path: Path;
  /** The key is at fault, and not its value. */
  inKey?: boolean;
  message: string;
  help: string;
}

/** Stands for zod's own wording, so that a message which the schema's author wrote can be told from it. */
const UNWORDED = "\0";

const parse = <S extends Schema>(schema: S, value: unknown) =>
  z.safeParse(schema, value, { error: () => UNWORDED });

/** The condition that failed, where the value is of the right kind. */
function unmetCondition(issue: z.core.$ZodIssue): string | undefined {
  if (issue.code === "invalid_type") return issue.expected === "int" ? "not whole" : undefined;
  if (issue.code === "too_big") return issue.origin === "number" ? "too large" : "too long";
  if (issue.code !== "too_small" || issue.origin !== "number") return undefined;
  return issue.minimum === 0 && !issue.inclusive ? "not positive" : "too small";
}

/** zod's issue for a URL does not say that only its scheme is wrong. */
function wrongScheme(schema: Schema, value: unknown): string | undefined {
  const { protocol } = definitionOf(schema) as { protocol?: RegExp };
  if (!protocol || typeof value !== "string" || !URL.canParse(value)) return undefined;
  if (protocol.test(new URL(value).protocol.slice(0, -1))) return undefined;
  return protocol.source === "^https?$" ? "not http or https" : `not of a scheme that matches ${protocol}`;
}

class FaultFinder {
  constructor(
    private readonly top: Schema,
    private readonly name: string,
    private readonly spellingOf: (path: Path) => string | undefined,
  ) {}

  find(schema: Schema, value: unknown, path: Path): Fault[] {
    const issues = parse(schema, value).error?.issues;
    if (!issues) return [];
    const options = optionsOf(schema);
    const fitting = options.filter((option) => takesKindOf(option, value));
    const inside = this.#inside(this.#likeliest(fitting, value), value, path);
    if (inside.length > 0) return inside;
    // A union's own issue hides which condition failed; its one fitting member tells.
    const [only] = options.length > 1 && fitting.length === 1 ? fitting : [];
    const own = (only && parse(only, value).error?.issues) ?? issues;
    const worded = own.filter(({ message }) => message !== UNWORDED);
    if (worded.length > 0 && fitting.length > 0)
      return worded.map((issue) => this.#worded(issue, value, path));
    const condition = [...own.map(unmetCondition), ...fitting.map((it) => wrongScheme(it, value))].find(
      Boolean,
    );
    const requirement = `must be ${describeSchema(jsonSchemaOf(schema))}`;
    const message = `${this.#subject(path)} ${requirement}, but is ${this.#found(value, path)}`;
    const help = this.#help(schema, value, path);
    return [{ path, message: condition ? `${message}, which is ${condition}` : message, help }];
  }

  #subject(path: Path): string {
    return describeKey(this.name === "" ? path : [this.name, ...path]) || "the configuration";
  }

  #found(value: unknown, path: Path): string {
    return value === undefined ? "missing" : describeValue(value, this.spellingOf(path));
  }

  /** Of several kinds of mapping, the one that names a key of the value, else the one that takes any key. */
  #likeliest(options: readonly Schema[], value: unknown): Schema | undefined {
    const keys = isMapping(value) ? Object.keys(value) : [];
    return (
      options.find((option) => keys.some((key) => Object.hasOwn(shapeOf(option), key))) ??
      options.find((option) => definitionOf(option).type === "record") ??
      options[0]
    );
  }

  #inside(schema: Schema | undefined, value: unknown, path: Path): Fault[] {
    const definition = schema && definitionOf(schema);
    if (definition?.type === "array" && Array.isArray(value))
      return value.flatMap((item, index) => this.find(definition.element, item, [...path, index]));
    if (!isMapping(value)) return [];
    if (definition?.type === "record") {
      return Object.entries(value).flatMap(([key, item]) => [
        ...this.find(definition.keyType, key, [...path, key]).map((fault) => ({ ...fault, inKey: true })),
        ...this.find(definition.valueType, item, [...path, key]),
      ]);
    }
    if (definition?.type !== "object") return [];
    const { shape, catchall } = definition;
    const named = Object.entries(shape).flatMap(([key, inner]) =>
      value[key] === undefined && inner._zod.optin ? [] : this.find(inner, value[key], [...path, key]),
    );
    const others = Object.keys(value).flatMap((key) => {
      if (!catchall || Object.hasOwn(shape, key)) return [];
      return definitionOf(catchall).type === "never"
        ? [this.#unknownKey(key, Object.keys(shape), path)]
        : this.find(catchall, value[key], [...path, key]);
    });
    return [...named, ...others];
  }

  #unknownKey(key: string, known: readonly string[], path: Path): Fault {
    const elsewhere = keysOf(this.top).filter((other) => other.at(-1) === key);
    const places = elsewhere.map((other) =>
      other.length > 1 ? `under ${this.#subject(other.slice(0, -1))}` : "at the top level",
    );
    const fallback =
      places.length > 0
        ? `It belongs ${listWords(places, "or")}; check its indentation.`
        : `The keys here are ${listWords(known, "and") || "none"}.`;
    const message = `${this.#subject([...path, key])} is not a known key`;
    return { path: [...path, key], inKey: true, message, help: suggest(key, known, fallback) };
  }

  /** A message from a refinement completes the key's name: "must end in .css". */
  #worded(issue: z.core.$ZodIssue, value: unknown, outer: Path): Fault {
    const path = [...outer, ...issue.path];
    const isOpen =
      issue.path.length === 0 && /^must /.test(issue.message) && !issue.message.includes(", but ");
    const message = `${this.#subject(path)} ${issue.message}${isOpen ? `, but is ${this.#found(value, path)}` : ""}`;
    return { path, message, help: "Correct the value." };
  }

  #help(schema: Schema, value: unknown, path: Path): string {
    const written = this.spellingOf(path) ?? (typeof value === "object" ? "" : String(value));
    const accepts = (other: unknown): boolean => parse(schema, other).success;
    if (value === undefined) return "Add it.";
    if (value === null) return "Give it a value, or leave the key out.";
    if (typeof value !== "object" && accepts(written)) return `Put it in quotes: ${quote(written)}.`;
    if (typeof value === "string") {
      const closest = nearest(value, choicesOf(schema));
      if (closest !== undefined) return `The closest is "${closest}".`;
      const bare = /^(true|false)$/.test(value) ? value === "true" : Number.parseFloat(value);
      if (accepts(bare)) return `Write ${bare}, with no quotes or unit.`;
      if (/^(yes|no|on|off)$/i.test(value) && accepts(true)) return `Write ${/^(yes|on)$/i.test(value)}.`;
    }
    if (accepts([value])) return `Make it a list${typeof value === "string" ? `: [${quote(value)}]` : ""}.`;
    const purpose = jsonSchemaOf(schema).description ?? jsonSchemaOf(unwrap(schema)).description;
    return purpose ? `${purpose}.` : "Correct the value.";
  }
}

/**
 * Checks a value against a zod schema, and words every fault from the schema itself.
 * `name` starts each key in the messages. `spellingOf` gives a scalar as its file spells it.
 */
export function validate<S extends Schema>(
  schema: S,
  value: unknown,
  name = "",
  spellingOf: (path: Path) => string | undefined = () => undefined,
): { values: z.output<S> } | { faults: Fault[] } {
  const result = parse(schema, value);
  if (result.success) return { values: result.data };
  return { faults: new FaultFinder(schema, name, spellingOf).find(schema, value, []) };
}
