import type * as z from "zod";
import type { SourceFile } from "../source/source-file.js";
import { type Locate } from "./refusal.js";
import { configSchema } from "./schema.js";
/** Throws a `UsageError` that holds every fault, each at its place. */
export declare function readYamlConfig(file: SourceFile): {
    values: z.output<typeof configSchema>;
    locate: Locate;
};
