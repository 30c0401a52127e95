import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Location, SourceFile } from "../source/source-file.js";
type Path = readonly PropertyKey[];
/** A YAML file that knows where each key is written, and refuses what is past the limits. */
export declare class YamlFile {
    #private;
    readonly file: SourceFile;
    /** Undefined if a problem made the file unreadable. */
    readonly value: unknown;
    readonly problems: Diagnostic[];
    /** With `foreignTags`, a tag such as `!ENV` is passed over instead of being a problem. */
    constructor(file: SourceFile, { foreignTags }?: {
        foreignTags?: boolean | undefined;
    });
    /** Where a value is written; if it is missing or empty, the nearest key above it. */
    locate(path: Path, { inKey }?: {
        inKey?: boolean | undefined;
    }): Location;
    /** A scalar as it is written: `1.10` for the number 1.1. */
    spelling(path: Path): string | undefined;
    /** The tag that a value is written with, such as `!ENV`. */
    tag(path: Path): string | undefined;
}
export {};
