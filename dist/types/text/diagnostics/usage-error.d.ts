import { UserError } from "../../base/errors.js";
import type { SourceFile } from "../source-file.js";
import type { Diagnostic } from "./diagnostic.js";
/** Bad usage or configuration: exit status 2. `diagnostics` holds the faults that have a place in a file. */
export declare class UsageError extends UserError {
    readonly diagnostics: readonly Diagnostic[];
    /** The files that the diagnostics are in, so that their lines can be shown. */
    readonly files: readonly SourceFile[];
    constructor(message: string, help: string, diagnostics?: readonly Diagnostic[], 
    /** The files that the diagnostics are in, so that their lines can be shown. */
    files?: readonly SourceFile[]);
}
