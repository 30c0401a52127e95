import { type CodeBlock } from "../../../doctest/model.js";
import type { SourceFile } from "../../../source/source-file.js";
import type { ReadContext } from "../../language.js";
/** The `jldoctest` fences of a file's docstrings. */
export declare function docstringBlocks(file: SourceFile, context: ReadContext): Promise<CodeBlock[]>;
