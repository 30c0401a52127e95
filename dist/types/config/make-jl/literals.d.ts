import { type Call, type Value } from "../../languages/julia/values/value.js";
import type { Convert } from "./settings.js";
export declare const symbolOf: Convert<string>;
export declare const nameOf: Convert<string>;
export declare const numberOf: Convert;
export declare const isCall: (value: Value | undefined, name: string) => value is Call;
/** The entries of `Dict(…)` whose keys are symbols or strings. */
export declare function entriesOf(value: Value | undefined): Map<string, Value>;
