import type { Findings } from "../diagnostics/diagnostic.js";
import type { DoctestSupport } from "../languages/language.js";
import { type ParsedPage } from "../markdown/page.js";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../source/source-file.js";
import type { CodeBlock, Example } from "./model.js";
/** A block with at least one example. */
export interface Doctest {
    block: CodeBlock;
    support: DoctestSupport;
    examples: Example[];
}
/** The doctests of a page or a source file, in order. Pass `page` if the file is parsed already. */
export declare function discover(file: SourceFile, project: Project, findings: Findings, page?: ParsedPage): Promise<Doctest[]>;
