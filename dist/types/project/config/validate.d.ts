import * as z from "zod";
import { type Schema } from "./schema-parts.js";
type Path = readonly PropertyKey[];
/** One unmet requirement. */
export interface Fault {
    path: Path;
    /** The key is at fault, and not its value. */
    inKey?: boolean;
    message: string;
    help: string;
}
/**
 * Checks a value against a zod schema, and words every fault from the schema itself.
 * `name` starts each key in the messages. `spellingOf` gives a scalar as its file spells it.
 */
export declare function validate<S extends Schema>(schema: S, value: unknown, name?: string, spellingOf?: (path: Path) => string | undefined): {
    values: z.output<S>;
} | {
    faults: Fault[];
};
export {};
