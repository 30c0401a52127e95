import { MappedText } from "../../source/mapped-text.js";
import type { SourceFile } from "../../source/source-file.js";
/** The runs of `##` lines that may hold GAPDoc, without their marks. GAPDoc lets a blank line lack them. */
export declare function documentationComments(file: SourceFile): MappedText[];
