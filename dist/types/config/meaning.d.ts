import type { Language } from "../languages/language.js";
import type { Writer } from "../writers/writer.js";
import type { Fault } from "./validate.js";
export declare function patternFaults(config: unknown): Fault[];
/** Formats and languages that neither docmend nor a plugin has. */
export declare function nameFaults(config: unknown, added?: {
    languages: readonly Language[];
    writers: readonly Writer[];
}): Fault[];
