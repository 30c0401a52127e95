import type { ConfigInput } from "../config/schema.js";
import type { SourceFile } from "../source/source-file.js";
/** Reads the settings of mkdocs.yml that docmend also has. Tags that need Python are passed over. */
export declare class MkDocsReader {
    #private;
    /** What could not be carried over. */
    readonly notes: string[];
    constructor(file: SourceFile);
    /** `folder` holds mkdocs.yml, and is relative to the project's root. */
    read(folder: string): ConfigInput;
}
