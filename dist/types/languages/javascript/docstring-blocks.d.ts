import { type CodeBlock } from "../../doctest/model.js";
import { MappedText } from "../../source/mapped-text.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Range } from "../../source/text.js";
import type { ReadContext } from "../language.js";
/** A part of a comment, without the indentation that it has under its tag. */
export declare function sectionText(comment: MappedText, { start, end }: Range): MappedText;
/** Each `@example` and each fence in a doc comment. A file that does not parse still gives its comments. */
export declare function docstringBlocks(file: SourceFile, context: ReadContext): Promise<CodeBlock[]>;
