import type { SourceFile } from "../source/source-file.js";
import type { Diagnostic } from "./diagnostic.js";
/** A failure that the user can mend. It is shown as a message and a remedy, never with a stack trace. */
export declare class UserError extends Error {
    readonly help: string;
    constructor(message: string, help: string);
}
/** Bad usage or configuration: exit status 2. `diagnostics` holds the faults that have a place in a file. */
export declare class UsageError extends UserError {
    readonly diagnostics: readonly Diagnostic[];
    /** The files that the diagnostics are in, so that their lines can be shown. */
    readonly files: readonly SourceFile[];
    constructor(message: string, help: string, diagnostics?: readonly Diagnostic[], 
    /** The files that the diagnostics are in, so that their lines can be shown. */
    files?: readonly SourceFile[]);
}
export declare const messageOf: (error: unknown) => string;
/** "permission denied" for EACCES, without the call and the absolute path that Node adds. */
export declare function describeSystemError(error: unknown): string;
