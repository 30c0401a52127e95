import type { DocstringKind } from "../../languages/api.js";
import { type Settings } from "./settings.js";
export declare const DEFAULT_ORDER: readonly string[];
export declare function readOrder(settings: Settings): string[] | undefined;
/** The place of a kind in `order`, or -1. */
export declare const rankIn: (order: readonly string[], kind: DocstringKind) => number;
/** Compares lists of sort keys. */
export declare function byKeys(a: readonly (number | string)[], b: readonly (number | string)[]): number;
