// Words for what a schema requires and for what a value is. Errors and the manual both use them.

import * as z from "zod";
import { isMapping } from "../../base/untyped.js";
import { listWords, quote } from "../../base/words.js";
import { plural } from "../../text/text.js";

/** JSON Schema. `unit` and `expected` come from a key's `.meta()`; `expected` replaces the derived words. */
export type JsonSchema = z.core.JSONSchema.JSONSchema & { unit?: string; expected?: string };

const FORMATS: Record<string, string> = { uri: "a URL with its scheme", email: "an email address" };

export const jsonSchemaOf = (schema: z.core.$ZodType): JsonSchema =>
  z.toJSONSchema(schema, { io: "input", unrepresentable: "any", target: "draft-7" });

function describeNumber(schema: JsonSchema): string {
  // A whole number's own range is no condition worth naming.
  const stated = (bound: unknown): boolean =>
    typeof bound === "number" && Math.abs(bound) < Number.MAX_SAFE_INTEGER;
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, unit, type } = schema;
  const bounds = [
    stated(minimum) && `at least ${minimum}`,
    stated(exclusiveMinimum) && exclusiveMinimum !== 0 && `above ${exclusiveMinimum}`,
    stated(maximum) && `at most ${maximum}`,
    stated(exclusiveMaximum) && `below ${exclusiveMaximum}`,
  ].filter((bound) => bound !== false);
  const noun = `a ${exclusiveMinimum === 0 ? "positive " : ""}${type === "integer" ? "whole " : ""}number`;
  return `${noun}${unit ? ` of ${unit}` : ""}${bounds.length > 0 ? ` that is ${bounds.join(" and ")}` : ""}`;
}

function describeText({ format, pattern, minLength }: JsonSchema): string {
  const named = format && FORMATS[format];
  if (named) return named;
  if (pattern) return `text that matches /${pattern}/`;
  return minLength ? `text of at least ${plural(minLength, "character")}` : "text";
}

function describeList({ items, minItems }: JsonSchema): string {
  const noun = isMapping(items) && alternatives(items).join() === "text" ? "text" : "item";
  if (minItems) return `a list of ${minItems === 1 ? "one" : minItems} or more ${noun}s`;
  return noun === "text" ? "a list of texts" : "a list";
}

function alternatives(schema: JsonSchema): string[] {
  const { expected, type, anyOf, oneOf, required = [] } = schema;
  if (expected) return [expected];
  const choices = "const" in schema ? [schema.const] : schema.enum;
  if (choices) return choices.map((choice) => JSON.stringify(choice));
  if (Array.isArray(type)) return type.flatMap((each) => alternatives({ ...schema, type: each }));
  switch (type) {
    case "string":
      return [describeText(schema)];
    case "number":
    case "integer":
      return [describeNumber(schema)];
    case "boolean":
      return ["true", "false"];
    case "null":
      return ["null"];
    case "array":
      return [describeList(schema)];
    case "object":
      return [required.length > 0 ? `a mapping with ${listWords(required.map(quote), "and")}` : "a mapping"];
    default:
      return (anyOf ?? oneOf)?.flatMap(alternatives) ?? ["any value"];
  }
}

/** "a positive number of seconds". */
export function describeSchema(schema: JsonSchema): string {
  // Lists come last, or "a list of texts or true" would read as a list of either.
  const isList = (words: string): number => Number(words.startsWith("a list"));
  const words = [...new Set(alternatives(schema))].sort((a, b) => isList(a) - isList(b));
  const hasAnyMapping = words.includes("a mapping");
  return listWords(
    words.filter((each) => !(hasAnyMapping && each.startsWith("a mapping with"))),
    "or",
  );
}

/** `the text "fast"`. `written` is a number's own spelling, such as `1.10`. */
export function describeValue(value: unknown, written?: string): string {
  if (value === undefined || value === null) return "empty";
  if (typeof value === "string") return value === "" ? "an empty text" : `the text ${quote(value)}`;
  if (typeof value === "number") return `the number ${written ?? value}`;
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : "a list";
  return isMapping(value) ? "a mapping" : String(value);
}

/** `doctest.filters[1].match`. */
export function describeKey(path: readonly PropertyKey[]): string {
  const steps = path.map((step) => {
    if (typeof step === "number") return `[${step}]`;
    return /^[\w-]+$/.test(String(step)) ? `.${String(step)}` : `[${quote(String(step))}]`;
  });
  return steps.join("").replace(/^\./, "");
}
