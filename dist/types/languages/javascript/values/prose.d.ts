import type { Observation } from "../steps.js";
import type { Token } from "./tokens.js";
/** A text without quotes or brackets. After `console.log` that is the usual form of output, so less counts. */
export declare function describes(text: string, printed: boolean): boolean;
/** `function` or `identity` after a function: a word that is no value in the example. */
export declare const describesFunction: (text: string, { printed, compared }: Observation) => boolean;
/** `[Bass, Trout]` after a list of objects: words that stand for them, and are no variables of the example. */
export declare const namesObjects: (text: string, { printed, compared }: Observation) => boolean;
/** A remark that makes the value before it one of several: `0 or 1`, `4 (random)`. */
export declare const makesVague: (remark: string) => boolean;
/** `string[]`, `Promise<Box>`, `{ id: number }`, `"a" | "b"`. */
export declare function isType(tokens: readonly Token[]): boolean;
