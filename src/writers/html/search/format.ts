// The files of the search index, below assets/search/. The browser's code shares this module.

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

export const WEIGHTS = 16;

/** `kind` is a docstring's label; for other sections it is "". */
export type SectionRow = [address: string, title: string, page: string, kind: string, text: string];

// No word starts with these marks, so whole names share the index with words.
export const exactKey = (name: string): string => `=${name}`;
export const foldedKey = (name: string): string => `~${name.toLowerCase()}`;
