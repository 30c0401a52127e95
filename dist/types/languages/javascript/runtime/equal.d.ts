type Pairs = Map<object, Set<object>>;
/**
 * Whether a value has the structure that the text shows. Unlike Node's own comparison, an object literal stands
 * for an instance of any class, the properties of an array are left out, and so is the order of keys.
 */
export declare function equal(actual: unknown, expected: unknown, open?: Pairs): boolean;
export {};
