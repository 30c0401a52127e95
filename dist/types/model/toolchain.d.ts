import type { Diagnostic, Findings } from "../text/diagnostics/diagnostic.js";
import type { MappedText } from "../text/mapped-text.js";
import type { Location, SourceFile } from "../text/source-file.js";
import type { SourceStore } from "../text/source-store.js";
import type { ConfigInput } from "./config/schema.js";
import type { Dialect } from "./dialect.js";
import type { CodeBlock } from "./example.js";
import type { Document } from "./format.js";
import type { Generator } from "./generator.js";
import type { ReadContext } from "./language.js";
/** What a toolchain may look at. Paths are relative to the repository, with `/`. */
export interface ToolContext extends Findings {
    /** The project's folder; "" at the top of the repository. */
    rootPath: string;
    /** Every file of the project that git does not ignore, sorted. */
    paths: readonly string[];
    sources: SourceStore;
    /** Whether docmend.yml sets a key such as `["html", "assets"]`, and so overrules the tool. */
    isConfigured(key: readonly PropertyKey[]): boolean;
}
/** A file that is read for its examples and checked, whether or not it is a page of the site. */
export interface ToolDocument {
    path: string;
    /** The name of its format. Default: by its ending. */
    format?: string;
    dialect?: Dialect;
    /** The tool makes a page of it, with this path in the repository. The path is in the folder of pages. */
    page?: string;
    /** The markup that the tool makes of the file's text. Pure: it is run again to verify fixes. */
    convert?(text: MappedText): MappedText;
}
/** A page or a source file whose blocks are being collected. */
export interface BlockSource {
    file: SourceFile;
    /** Undefined for a source file. */
    document?: Document;
    /** Another file of the repository. While a fix is verified, it has the fix made. */
    readFile(path: string): Promise<SourceFile | undefined>;
}
/** A link or an image that names no host. */
export interface LinkQuery {
    /** Decoded, without its query and anchor. */
    path: string;
    /** The file that holds it. */
    from: string;
    isImage: boolean;
}
/** The file that a link leads to. It is `unknown` where the tool serves more than its files show. */
export type LinkLead = {
    file: string;
} | "unknown" | "missing";
/** What a tool's settings mean for one project. Of two tools that set the same thing, the earlier one wins. */
export interface Conventions {
    /** Settings beneath those of docmend.yml, and where the tool's files have them. */
    config?: {
        values: ConfigInput;
        locate?(key: readonly PropertyKey[]): Location | undefined;
    };
    /** The folder of pages, unless the configuration names one. */
    sourceFolder?: string;
    /** That of the site's pages, unless docmend.yml names one. */
    dialect?: Dialect;
    documents?: readonly ToolDocument[];
    /** Source files that the tool reads, beyond those that docmend finds by itself. */
    code?: readonly string[];
    /**
     * Which examples of a file the tool runs, and how. It gets the blocks found so far, and returns those to use:
     * it may set `runBy`, options and `sessionData`, and add or drop blocks. Pure: it is run again to verify fixes.
     */
    adapt?(blocks: CodeBlock[], source: BlockSource, context: ReadContext): CodeBlock[] | Promise<CodeBlock[]>;
    /** Where the tool builds a site: how to run it as the `builder`, and how to read its log. */
    generator?: Generator;
    /** Where a link leads on the tool's site. Unless that is a file, the link may still name one by its path. */
    findLink?(link: LinkQuery): LinkLead | undefined;
    /** Whether the tool finds this anchor from a page, although the page has no such heading. */
    knowsAnchor?(anchor: string, page: string): boolean;
    /** Pages in which the tool runs the examples of other files. They are read where only such a file is to be checked. */
    includingPages?: readonly string[];
    /**
     * Faults in spite of which the tool builds its site, so that they are warnings: names of rules, and `anchor`
     * (a link to a missing one), `html-link` (a dead link in raw HTML) and `unshown-docstring` (any fault in one).
     */
    tolerated?: readonly string[];
    /** The script that builds the site. What depends on a file that it may write is at most a warning. */
    script?: {
        name: string;
        writesPages: boolean;
        mayWrite(path: string): boolean;
    };
    /** `@example` runs in a copy of the pages that stands at `folder`, or else in `cwd`. Both are paths of the repository. */
    examples?: {
        folder: string;
        cwd?: string;
    };
    /** For `docmend init`: the tool's settings as a docmend.yml, the file that they are from, and remarks for the user. */
    translate?(): {
        values: ConfigInput;
        from: string;
        notes: string[];
    };
    /** For `docmend init`: matches a workflow that publishes the tool's site. */
    deployedBy?: RegExp;
    /** Whether the tool itself fails on this finding. Otherwise, in a file that only it names, that is a warning. */
    failsOn?(diagnostic: Diagnostic): boolean;
}
/** A documentation generator or a test runner. Its settings are read, and never run. */
export interface Toolchain {
    name: string;
    /** Whether a file may hold its settings. `path` is relative to the project's folder. It must be quick. */
    recognizes(path: string): boolean;
    /** Called if any file was recognized, with those files. Undefined if the project does not use the tool. */
    read(settingsFiles: readonly string[], context: ToolContext): Conventions | undefined | Promise<Conventions | undefined>;
}
