import { isDeepStrictEqual, types } from "node:util";

type Pairs = Map<object, Set<object>>;

const kindOf = (value: object): string => Object.prototype.toString.call(value);
const isPlain = (value: object): boolean => [Object.prototype, null].includes(Object.getPrototypeOf(value));
const keysOf = (value: object): PropertyKey[] =>
  Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));

function sameMembers(actual: unknown[], expected: unknown[], open: Pairs): boolean {
  const unmatched = [...actual];
  return (
    actual.length === expected.length &&
    expected.every((wanted) => {
      const at = unmatched.findIndex((member) => equal(member, wanted, open));
      return at >= 0 && unmatched.splice(at, 1);
    })
  );
}

function sameContent(actual: object, expected: object, open: Pairs): boolean {
  if (Array.isArray(expected)) {
    if (!Array.isArray(actual) || actual.length !== expected.length) return false;
    return Array.from(expected).every((item, at) => equal(actual[at], item, open));
  }
  if (types.isMap(expected)) return types.isMap(actual) && sameMembers([...actual], [...expected], open);
  if (types.isSet(expected)) return types.isSet(actual) && sameMembers([...actual], [...expected], open);
  if (types.isDate(expected)) return types.isDate(actual) && Object.is(actual.getTime(), expected.getTime());
  if (!isPlain(expected)) return isDeepStrictEqual(actual, expected) && sameHiddenState(actual, expected);
  if (kindOf(actual) !== kindOf(expected) && !types.isModuleNamespaceObject(actual)) return false;
  const keys = keysOf(expected);
  // Libraries keep their own notes under symbols.
  const showsSymbols = keys.some((key) => typeof key === "symbol");
  const present = new Set(keysOf(actual).filter((key) => showsSymbols || typeof key !== "symbol"));
  return (
    keys.length === present.size &&
    keys.every((key) => present.has(key) && equal(Reflect.get(actual, key), Reflect.get(expected, key), open))
  );
}

/** Private fields are out of reach, but what they make a value say of itself is not. */
const sameHiddenState = (actual: object, expected: object): boolean =>
  !types.isPromise(actual) && String(actual) === String(expected);

/**
 * Whether a value has the structure that the text shows. Unlike Node's own comparison, an object literal stands
 * for an instance of any class, the properties of an array are left out, and so is the order of keys.
 */
export function equal(actual: unknown, expected: unknown, open: Pairs = new Map()): boolean {
  if (Object.is(actual, expected)) return true;
  if (typeof actual !== "object" || typeof expected !== "object" || !actual || !expected) return false;
  // A pair that is being compared already is part of a cycle.
  const partners = open.get(actual) ?? new Set();
  if (partners.has(expected)) return true;
  open.set(actual, partners.add(expected));
  const same = sameContent(actual, expected, open);
  partners.delete(expected);
  return same;
}
