/** `index.js`: which other file holds a term or a section. */
export interface Manifest {
    /** Changes with the other files, so that a browser never mixes two builds. */
    revision: string;
    sections: number;
    /** The first term of each `terms-N.js`. */
    terms: string[];
    /** The number of the first section of each `sections-N.js`. */
    firstSections: number[];
}
/** Each posting is `distance from the previous section's number * WEIGHTS + weight`, the first from `start`. */
export type Run = [start: number, ...postings: number[]];
export type TermRow = [term: string, ...runs: Run[]];
export declare const WEIGHTS = 16;
/** `kind` is a docstring's label; for other sections it is "". */
export type SectionRow = [address: string, title: string, page: string, kind: string, text: string];
export declare const exactKey: (name: string) => string;
export declare const foldedKey: (name: string) => string;
