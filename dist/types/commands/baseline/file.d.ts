import { UsageError } from "../../text/diagnostics/usage-error.js";
import type { SourceStore } from "../../text/source-store.js";
export declare const BASELINE_FILE = "docmend-baseline.json";
/** One known finding. It holds no line number, so that moving text changes nothing here. */
export interface Entry {
    /** Relative to the project's root. */
    file: string;
    rule: string;
    /** The start of the example or the faulty text, for people to read. */
    text: string;
    /** A digest of the rule and of all that text. */
    id: string;
    /** A digest of what the example gives, where that is the same on every run. */
    output?: string | undefined;
    /** Digests of the lines before and after it, which tell it from a later copy. */
    near?: string | undefined;
    /** The configuration that found it, unless that is the default one. */
    config?: string | undefined;
}
/** A file that `docmend baseline` may replace, unlike one from a newer version. */
export declare class DamagedBaseline extends UsageError {
}
/** Undefined if there is no such file. `path` is relative to the repository. */
export declare function readEntries(sources: SourceStore, path: string): Promise<Entry[] | undefined>;
/** Sorted, with one entry on each line, so that git merges changes to different entries. */
export declare function textOf(entries: readonly Entry[]): string;
/** Replaces the file in one step. */
export declare function writeBaseline(path: string, text: string): void;
