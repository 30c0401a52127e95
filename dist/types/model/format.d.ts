import type { Root } from "mdast";
import type { Extension as NodeExtension } from "mdast-util-from-markdown";
import type { Extension as TokenExtension } from "micromark-util-types";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import type { MappedText } from "../text/mapped-text.js";
import type { Fence } from "../text/markup/fences.js";
import type { SourceFile } from "../text/source-file.js";
import type { Dialect } from "./dialect.js";
/** A block of code in a page. Its texts are mapped to the file that they are written in, which may be an included one. */
export interface PageBlock {
    /** The name of its language as the page gives it, in lower case; "" if it gives none. */
    tag: string;
    /** Options written beside the tag, such as `name=stack skip`. */
    readonly info?: MappedText;
    readonly content: MappedText;
    /** Where the block is a Markdown fence, which a fix may have to lengthen. */
    fence?: Fence;
    /** Where the block is a directive: its name, argument and options, for the toolchain that knows them. */
    directive?: {
        name: string;
        argument: string;
        options: Readonly<Record<string, string>>;
    };
}
/** A page as it is written, before anything is expanded. */
export interface Document {
    text: MappedText;
    /** In reading order, with those of included files in their place. */
    readonly blocks: readonly PageBlock[];
    /** Its headings, links and other content, with offsets in `text`. Without it, only its examples are checked. */
    tree?: Root;
    frontMatter: Record<string, unknown>;
}
export type ParsedPage = Document & {
    tree: Root;
};
export declare const hasTree: (document: Document) => document is ParsedPage;
/** What remark plugins add to a Markdown parser. */
export interface AddedSyntax {
    tokens: TokenExtension[];
    nodes: (NodeExtension | NodeExtension[])[];
}
export interface FormatContext extends Findings {
    dialect: Dialect;
    added?: AddedSyntax;
    /** For includes. `path` is relative to the repository. Undefined if the file is missing, or is outside it. */
    readFile(path: string): Promise<SourceFile | undefined>;
}
/** What reading many pages at once may use. */
export interface BulkContext extends FormatContext {
    /** Kept between runs. A key is a digest of all that its value depends on. */
    store: {
        get(key: string): string | undefined;
        set(key: string, value: () => string): void;
    };
    /** Threads at most. */
    jobs: number;
    /** To be called with the number of pages that are read so far. */
    onProgress(done: number): void;
}
/** What a format finds in a text. It gives a `text` of its own if it parsed a changed one. */
export type Reading = Pick<Document, "blocks" | "tree"> & Partial<Pick<Document, "frontMatter" | "text">>;
/** A markup language for pages. */
export interface Format {
    name: string;
    /** Endings of its files, in lower case with the dot. A toolchain may also name it for other files. */
    extensions: readonly string[];
    /** Its files in the folder of pages become pages of the site, so `read` gives a whole `tree`. */
    makesPages?: boolean;
    /** Pure: it is run again to verify fixes. */
    read(text: MappedText, context: FormatContext): Reading | Promise<Reading>;
    /** The same as `read` for each text, where that is faster. */
    readAll?(texts: readonly MappedText[], context: BulkContext): Promise<Reading[]>;
}
