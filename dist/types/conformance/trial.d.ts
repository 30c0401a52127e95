import type { Report } from "../diagnostics/diagnostic.js";
import type { Options } from "../project/options.js";
import type { ConformanceSubject, Sample } from "./subject.js";
export declare const PAGE = "docs/index.md";
/** A temporary project for one case. */
export declare class Trial {
    readonly subject: ConformanceSubject;
    readonly root: string;
    constructor(subject: ConformanceSubject);
    /** Frozen, so that a run which changed its options would throw. */
    options(files?: readonly string[]): Options;
    write(files: Record<string, string>): void;
    read(path?: string): string;
    /** The text of a page of blocks, each with its options. */
    page(...blocks: [options: string, ...samples: Sample[]][]): string;
    /** The text of each line that has a finding. */
    failingLines({ diagnostics }: Report): string[];
    remove(): void;
}
