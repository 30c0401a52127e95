import { type Diagnostic } from "../../text/diagnostics/diagnostic.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import type { Location, SourceFile } from "../../text/source-file.js";
import type { SourceStore } from "../../text/source-store.js";
import type { Fault } from "./validate.js";
export type Locate = (key: readonly PropertyKey[], options?: {
    inKey?: boolean;
}) => Location;
export declare const placeFaults: (faults: readonly Fault[], locate: Locate) => Diagnostic[];
/** The one error that carries every problem of a configuration. */
export declare function refusal(problems: readonly Diagnostic[], file: SourceFile | undefined): UsageError;
/** Where the configuration is written, for errors. */
export interface ConfigPlace {
    locate: Locate;
    sources: SourceStore;
}
