import { type Call } from "../../languages/julia/values/value.js";
import { MappedText } from "../../source/mapped-text.js";
import type { SourceFile } from "../../source/source-file.js";
/** The rest of the repository, by paths relative to it. */
export interface Folders {
    /** Undefined if there is no such folder. */
    readdir(path: string): string[] | undefined;
    /** A file that make.jl includes. */
    read(path: string): SourceFile | undefined;
}
export interface Script {
    /** In order, with the values that their arguments have there. */
    calls: Call[];
    texts: Map<string, MappedText>;
}
export declare function readScript(file: SourceFile, folders: Folders | undefined): Script;
