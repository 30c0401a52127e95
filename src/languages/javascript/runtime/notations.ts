// Docs seldom show an instance as Node prints it. These copies of a value print in the notations that they do use.
import { inspect, types } from "node:util";

/** What to print in place of an object; undefined to leave it as it is. `inner` prints a part of it. */
type Notation = (value: object, inner: (part: unknown) => string) => string | undefined;

const MOST_OBJECTS = 10_000;
const TAG_KEY = /^_{0,2}(tag|kind|type|variant)$/;
/** Fields that only repeat which variant this is. */
const FLAG_KEY = /^_{0,2}(is[A-Z]\w*|URI|ok|success)$|^@@|^_$/;

const isPlain = (value: object): boolean =>
  [Array.prototype, Object.prototype, null].includes(Object.getPrototypeOf(value));
const isBuiltIn = (value: object): boolean =>
  types.isDate(value) || types.isNativeError(value) || ArrayBuffer.isView(value) || types.isPromise(value);
const isTag = (value: unknown): value is string => typeof value === "string" && /^[A-Z]\w*$/.test(value);

/** What `String` gives, where the value's class defines that. */
export function converted(value: unknown): string | undefined {
  if (typeof value !== "bigint" && (Object(value) !== value || Array.isArray(value))) return undefined;
  try {
    const text = String(value);
    return text.startsWith("[object ") ? undefined : text;
  } catch {
    return undefined;
  }
}

/** As the instance describes itself. */
export const ownWords: Notation = (value) =>
  isPlain(value) || isBuiltIn(value) ? undefined : converted(value);

/** `Ok(2)` for an instance of `Ok` that holds 2, for `{ _tag: "Ok", value: 2 }`, and for `{ repr: ["Ok", 2] }`. */
export const asVariant: Notation = (value, inner) => {
  if (types.isNativeError(value)) return value.constructor.name;
  if (isBuiltIn(value) || Array.isArray(value) || types.isMap(value) || types.isSet(value)) return undefined;
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).flatMap(
    ([key, { enumerable, ...field }]): [string, unknown][] =>
      enumerable && "value" in field && typeof field.value !== "function" ? [[key, field.value]] : [],
  );
  const tag = fields.find(([key, field]) => TAG_KEY.test(key) && isTag(field));
  if (isPlain(value) && !tag) return undefined;
  const held = fields.filter((each) => each !== tag && !FLAG_KEY.test(each[0])).map(([, field]) => field);
  const [only] = held;
  const isTuple = !tag && held.length === 1 && Array.isArray(only) && isTag(only[0]) && only.length <= 2;
  const [name, ...parts] = isTuple ? only : [tag?.[1] ?? value.constructor?.name, ...held];
  // An instance without fields keeps what it holds in private ones.
  if (!isTag(name) || (fields.length === 0 && converted(value) !== undefined)) return undefined;
  return parts.length === 0 ? name : `${name}(${parts.map(inner).join(", ")})`;
};

/** A version, an address or a decimal as its string, and a collection as the data that `toJSON` gives. */
export const asPlainData: Notation = (value, inner) => {
  if (isPlain(value) || isBuiltIn(value) || types.isRegExp(value) || types.isBoxedPrimitive(value))
    return undefined;
  const data = Reflect.get(value, "toJSON")?.call(value);
  if (typeof data === "object" && data && isPlain(data)) return inner(data);
  const text = converted(value);
  return text === undefined ? undefined : inner(text);
};

/** Undefined where the notation has nothing to say of the value. Getters are not called. */
export function printInNotation(
  root: unknown,
  notation: Notation,
  print: (value: unknown) => string,
): string | undefined {
  const open = new Set<unknown>();
  let [count, isUsed] = [0, false];
  const partsOf = (value: object): unknown => {
    const properties = Object.getOwnPropertyDescriptors(value);
    for (const property of Object.values(properties))
      if ("value" in property) property.value = copyOf(property.value);
    return Object.defineProperties(Array.isArray(value) ? [] : {}, properties);
  };
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== "object" || !value || open.has(value) || ++count > MOST_OBJECTS) return value;
    open.add(value);
    const text = notation(value, (part) => print(copyOf(part)));
    isUsed ||= text !== undefined;
    const copy =
      text !== undefined ? { [inspect.custom]: () => text } : isPlain(value) ? partsOf(value) : value;
    open.delete(value);
    return copy;
  };
  const copy = copyOf(root);
  return isUsed ? print(copy) : undefined;
}
