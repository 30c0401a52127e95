import type { SearchSection } from "./sections.js";
/**
 * Each term of these sections, with its postings joined by commas; the sections count from 0.
 * It is pure, and the costly step of indexing.
 */
export declare function invert(sections: readonly SearchSection[]): [term: string, postings: string][];
