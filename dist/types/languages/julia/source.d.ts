import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { MappedText } from "../../source/mapped-text.js";
import type { Location, SourceFile } from "../../source/source-file.js";
import type { SourceStore } from "../../source/source-store.js";
import { type Item } from "./syntax/outline.js";
export interface JuliaSource {
    text: MappedText;
    items: Item[];
    includes: ReadonlyMap<Item, string[] | undefined>;
    /** A warning that the file's nesting does not work out. */
    flaw: Diagnostic | undefined;
}
/** Says that only a running Julia could know something. That is never an error. */
export declare const needsJulia: (place: Location, message: string, help: string) => Diagnostic;
/** The doctests and the API of a file share one reading of it. */
export declare function readSource(file: SourceFile): JuliaSource;
/** The items of a file, those in its modules too. */
export declare const allItems: (items: readonly Item[]) => Item[];
export declare const includedPaths: ({ includes }: JuliaSource) => string[];
/** An included file that is not there is no fault: a build step may write it. */
export declare const readIfPresent: (path: string, sources: SourceStore) => Promise<SourceFile | undefined>;
