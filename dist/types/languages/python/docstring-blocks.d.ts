import { type CodeBlock } from "../../doctest/model.js";
import type { SourceFile } from "../../source/source-file.js";
import type { ReadContext } from "../language.js";
export interface DocstringBlock extends CodeBlock {
    /** Its definition may be dead when the module runs: it stands under `if` or `try`, or its name is defined again. */
    doubtful?: boolean;
}
/**
 * Each docstring with a prompt is one block, with its indentation, as `doctest` sees it.
 * Any other string with a prompt is a tentative block, since code may make it a docstring.
 */
export declare function docstringBlocks(file: SourceFile, context: ReadContext): DocstringBlock[];
