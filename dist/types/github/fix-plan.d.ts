import { type Fix } from "../source/fix.js";
import type { SourceFile } from "../source/source-file.js";
import { type Suggestion } from "./suggestions.js";
/** How the fixes of one file reach the author. Suggestions and patch can be applied in either order. */
export interface FilePlan {
    file: SourceFile;
    suggested: Map<Fix, Suggestion[]>;
    /** For the patch, whose context must leave out the suggestions' lines. */
    rest: Fix[];
}
type Permit = (suggestion: Suggestion) => boolean;
export declare const suggestionsOf: ({ suggested }: FilePlan) => Suggestion[];
/** `patches` holds GitHub's diff of each changed file. With none, every fix goes to the patch. */
export declare function planFixes(fixes: ReadonlyMap<SourceFile, Fix[]>, patches?: ReadonlyMap<string, string | undefined>, permit?: Permit): FilePlan[];
export {};
