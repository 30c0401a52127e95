import type { Root } from "mdast";
import type { Findings } from "../diagnostics/diagnostic.js";
import { MappedText } from "../source/mapped-text.js";
import type { SourceFile } from "../source/source-file.js";
import { type MarkdownOptions } from "./parse.js";
/** A Markdown file as it is written, before anything is expanded. */
export interface ParsedPage {
    text: MappedText;
    tree: Root;
    frontMatter: Record<string, unknown>;
}
export declare const PAGE_ENDING: RegExp;
export declare const isPage: (path: string) => boolean;
/** Reports a tree that is empty because its text is past a limit. */
export declare function reportRefusal({ data }: Root, text: MappedText, findings: Findings): void;
export declare function pageOf(text: MappedText, tree: Root, findings: Findings): Promise<ParsedPage>;
export declare function parsePage(file: SourceFile, options: MarkdownOptions, findings: Findings): Promise<ParsedPage>;
