// Looks inside zod schemas by their definitions, which also works for a plugin's own copy of zod.
import type * as z from "zod";

export type Schema = z.core.$ZodType;

export const definitionOf = (schema: Schema) => (schema as z.core.$ZodTypes)._zod.def;

/** The schema that decides an input's shape: without `optional`, `default`, `lazy` or a transform. */
export function unwrap(schema: Schema): Schema {
  const definition = definitionOf(schema);
  if ("innerType" in definition) return unwrap(definition.innerType);
  if (definition.type === "lazy") return unwrap(definition.getter());
  return definition.type === "pipe" ? unwrap(definition.in) : schema;
}

/** The members of a union, or else the schema alone. */
export function optionsOf(schema: Schema): Schema[] {
  const inner = unwrap(schema);
  const definition = definitionOf(inner);
  return definition.type === "union" ? definition.options.flatMap(optionsOf) : [inner];
}

/** The named keys of a mapping's schema. */
export function shapeOf(schema: Schema): Record<string, Schema> {
  const definition = definitionOf(unwrap(schema));
  return definition.type === "object" ? definition.shape : {};
}

/** The path of every named key, at any depth. */
export const keysOf = (schema: Schema): string[][] =>
  Object.entries(shapeOf(schema)).flatMap(([key, inner]) => [
    [key],
    ...keysOf(inner).map((path) => [key, ...path]),
  ]);

/** The fixed words that a schema accepts. */
export const choicesOf = (schema: Schema): string[] =>
  optionsOf(schema).flatMap((option) =>
    [...(option._zod.values ?? [])].filter((choice) => typeof choice === "string"),
  );

/** Whether the schema takes values of this one's kind (text, list, mapping…), whatever else it requires. */
export function takesKindOf(schema: Schema, value: unknown): boolean {
  const kind = Array.isArray(value) ? "array" : value === null ? "null" : typeof value;
  return optionsOf(schema).some((option) => {
    const { type } = definitionOf(option);
    const choices = [...(option._zod.values ?? [])];
    return (
      type === kind || (type === "record" && kind === "object") || choices.some((c) => typeof c === kind)
    );
  });
}
