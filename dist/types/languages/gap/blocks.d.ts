import { type CodeBlock } from "../../doctest/model.js";
import type { SourceFile } from "../../source/source-file.js";
import type { ReadContext } from "../language.js";
export declare const isTestFile: ({ path }: SourceFile) => boolean;
/** A test file is one block; in any other file, each `<Example>` of the `##` comments is one. */
export declare function findBlocks(file: SourceFile, context: ReadContext): CodeBlock[];
