import type { Location, SourceFile } from "../text/source-file.js";
import type { SourceStore } from "../text/source-store.js";
import type { Outcome } from "./example.js";
import type { ReadContext } from "./language.js";
/** What a reader of a builder's log may use. Its findings usually have the rule `builder`. */
export interface LogContext extends ReadContext {
    /** The project's folder, in which the command ran, relative to the repository. */
    rootPath: string;
    /** Every file of the project that git does not ignore, relative to the repository. */
    paths: readonly string[];
    sources: SourceStore;
    /** The command ended with an error, or ran out of time. */
    failed: boolean;
    /** What the command got as `DOCMEND_BASE_PATH`. */
    basePath: string;
    /** Where `builder` is configured, for a message that belongs to no file. */
    builderPlace: Location;
    /**
     * The file that the log names: by an absolute path, or relative to one of `folders` (which are relative to the
     * repository) or to the project's folder. Undefined if the repository has no such file.
     */
    fileNamed(name: string, folders?: readonly string[]): Promise<SourceFile | undefined>;
}
/** A doctest that a generator ran, and found fault with. */
export interface LoggedDoctest {
    /** An absolute path, or one relative to the project's folder. */
    file: string;
    /** Where the generator thinks that the block starts. Of equal blocks, it may name the first. */
    line?: number;
    /** The code of the block. */
    block: string;
    /** Undefined where it refused the whole block, which `readLog` reports. */
    example?: {
        input: string;
        expected: string;
        outcome: Outcome;
    };
}
/** What a log says of the blocks that have the generator's title as their `runBy`. */
export interface DoctestLog {
    failures: LoggedDoctest[];
    /** Every example that is not among the failures has passed. */
    isComplete: boolean;
}
/** A program that builds the project's site, which `builder` in the configuration can run. */
export interface Generator {
    /** Its name in messages, such as "Sphinx". */
    title: string;
    /** The values of `builder` to suggest. Both are taken from the project's folder. */
    command: string;
    output: string;
    /** docmend cannot build this site faithfully. A run without `builder` says so first, and `init` sets it. */
    needsBuilder?: boolean;
    /** docmend can build the site, but without its own theme, so `init` sets `builder`. */
    hasOwnTheme?: boolean;
    /** For `init`: the language whose packages bring the generator, and the folder that lists them. */
    installedWith?: {
        language: string;
        folder: string;
        /** The command that installs it, if none of the project's lists names it. */
        unlisted?(): string | undefined;
    };
    /** Its settings, relative to the repository. The links of a theme's menus are written there. */
    settingsFile?: string;
    /** Links that it makes itself for a fault that its log names, and that lead nowhere. */
    ownLinks?: RegExp;
    /** A sentence that says how to make the generator use `DOCMEND_BASE_PATH`, if its links depend on it. */
    basePathHelp?: string;
    /** Texts by their paths in the repository. Each is written for the time of a command that names it. */
    helperFiles?: Readonly<Record<string, string>>;
    /** Files of the site that only the generator's own way of deploying adds, so that a link to one is no fault. */
    filesOfItsDeploy?: readonly string[];
    /**
     * Reports what the generator said, with fixes where it can. The log has both output streams, LF line endings and
     * no colours. Resolves to the lines that it did not use, which are then searched for `file:line: message`.
     */
    readLog?(log: string, context: LogContext): Promise<string>;
    /** For a generator that runs doctests itself, in docmend's place. Undefined if it ran none this time. */
    readDoctests?(log: string): Promise<DoctestLog | undefined>;
    /** The source of a built page such as `guide/index.html`, where the names alone would not tell. */
    sourceOf?(builtPath: string): string | undefined;
}
