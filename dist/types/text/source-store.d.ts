import type { Diagnostic } from "./diagnostics/diagnostic.js";
import { UsageError } from "./diagnostics/usage-error.js";
import { SourceFile } from "./source-file.js";
export declare const toPosix: (path: string) => string;
export declare function isInside(folder: string, path: string): boolean;
/** Reads each file of a repository once. A file that cannot be read becomes a diagnostic in `problems`. */
export declare class SourceStore {
    #private;
    readonly top: string;
    readonly problems: Diagnostic[];
    /** `top` is the repository's real path; every path here is relative to it, with `/`. */
    constructor(top: string);
    absolute(path: string): string;
    relative(absolutePath: string): string;
    /** Where a file that was read really is, links followed. Absolute. */
    realPath(path: string): string;
    /** A file that was read before, as it was then. */
    get(path: string): SourceFile | undefined;
    read(path: string): Promise<SourceFile | undefined>;
    /** As `read`, but a file that is missing or outside the repository is no problem: the caller says so. */
    readIfPresent(path: string): Promise<SourceFile | undefined>;
    /** The error for a file that `read` did not give, where the run cannot go on without it. */
    cannotRead(path: string): UsageError;
}
