import { type Diagnostic } from "../diagnostics/diagnostic.js";
import { UsageError } from "../diagnostics/errors.js";
import type { Location, SourceFile } from "../source/source-file.js";
import type { Fault } from "./validate.js";
export type Locate = (key: readonly PropertyKey[], options?: {
    inKey?: boolean;
}) => Location;
export declare const placeFaults: (faults: readonly Fault[], locate: Locate) => Diagnostic[];
/** The one error that carries every problem of a configuration. */
export declare function refusal(problems: readonly Diagnostic[], file: SourceFile | undefined): UsageError;
