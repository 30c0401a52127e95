import { exactKey, foldedKey, WEIGHTS } from "./format.js";
import type { SearchSection } from "./sections.js";
import { fold, partsOf, wordsOf } from "./words.js";

// Together they stay below WEIGHTS.
const IN_TEXT = 6;
const IN_TITLE = 7;
const IN_TITLE_OF_PAGE = 2;
const USUAL_WORDS = 120;

const PLAIN_WORD = /^[a-z\d]{1,64}$/;

class Term {
  readonly postings: number[] = [];
  /** The section of its latest posting. */
  latest = 0;
  /** In the section that is being read: how often its text has the term, and what its titles add. */
  count = 0;
  bonus = 0;
}

/** `pkg.Box.lid` is also named by `Box.lid` and `lid`, and `Base.:+` by `+`. */
function shortNames(name: string): string[] {
  const tails = Array.from(name.matchAll(/\.:?(?=.)/g), (dot) => name.slice(dot.index + dot[0].length));
  return tails.slice(-4);
}

/** Whole names and titles, whose weights rank them: an API's before a page's before a heading's. */
function nameKeys({ title, kind, anchor }: SearchSection): [string, number][] {
  if (kind === undefined) return [[foldedKey(title), anchor === undefined ? 2 : 1]];
  const names = [...shortNames(title).map((name) => [name, 3] as const), [title, 4] as const];
  return names.flatMap(([name, weight]) => [
    [exactKey(name), weight],
    [foldedKey(name), weight],
  ]);
}

/** Each word is looked up once where it occurs, and split and folded only where it first does. */
class Index {
  readonly terms = new Map<string, Term>();
  readonly #byWord = new Map<string, Term[]>();
  /** Those of the section that is being read. */
  #present: Term[] = [];

  #term(text: string): Term {
    const known = this.terms.get(text);
    if (known) return known;
    const term = new Term();
    this.terms.set(text, term);
    return term;
  }

  #termsOf(word: string): Term[] {
    const known = this.#byWord.get(word);
    if (known) return known;
    const texts = PLAIN_WORD.test(word) ? [word] : [word, ...partsOf(word)].map(fold);
    const terms: Term[] = [];
    for (const text of texts) terms.push(this.#term(text));
    this.#byWord.set(word, terms);
    return terms;
  }

  #count(words: readonly string[]): void {
    for (const word of words)
      for (const term of this.#termsOf(word)) if (term.count++ === 0) this.#present.push(term);
  }

  #raise(term: Term, by: number): void {
    if (term.count === 0 && term.bonus === 0) this.#present.push(term);
    term.bonus += by;
  }

  #raiseWords(title: string, by: number): void {
    const terms = new Set<Term>();
    for (const word of wordsOf(title)) for (const term of this.#termsOf(word)) terms.add(term);
    for (const term of terms) this.#raise(term, by);
  }

  /** Posts how well each term describes the section, from 1 to 15. */
  add(section: SearchSection, number: number): void {
    const words = wordsOf(section.text);
    this.#count(words);
    this.#raiseWords(section.title, IN_TITLE);
    this.#raiseWords(section.page.title, section.anchor === undefined ? IN_TITLE_OF_PAGE : 1);
    for (const [key, weight] of new Map(nameKeys(section))) this.#raise(this.#term(key), weight);
    // As in BM25, a repeated word counts for ever less, and for less in a long text.
    const damping = 0.6 + (0.9 * words.length) / USUAL_WORDS;
    for (const term of this.#present) {
      const weight = Math.ceil((IN_TEXT * term.count) / (term.count + damping)) + term.bonus;
      term.postings.push((number - term.latest) * WEIGHTS + weight);
      term.latest = number;
      term.count = 0;
      term.bonus = 0;
    }
    this.#present = [];
  }
}

export interface Inverted {
  /** Sorted. */
  terms: string[];
  /** For each term, its postings joined by commas. The sections count from 0. */
  postings: string[];
}

/** The costly step of indexing. */
export function invert(sections: readonly SearchSection[]): Inverted {
  const index = new Index();
  for (const [number, section] of sections.entries()) index.add(section, number);
  const terms = [...index.terms.keys()].sort();
  // One call spells all the numbers.
  const spelled = JSON.stringify(terms.map((term) => index.terms.get(term)?.postings));
  return { terms, postings: spelled.slice(2, -2).split("],[") };
}

/** Each term of these batches in order, and its row as JSON. `start` is the number of a batch's first section. */
export function merge(batches: readonly (Inverted & { start: number })[]): {
  terms: string[];
  rows: string[];
} {
  const cursors = batches.map(({ terms, postings, start }) => ({
    terms,
    postings,
    opening: `,[${start},`,
    at: 0,
  }));
  const [terms, rows]: [string[], string[]] = [[], []];
  // The sort is quick, since it finds each batch in order.
  for (const term of ([] as string[]).concat(...batches.map((batch) => batch.terms)).sort()) {
    if (term === terms[terms.length - 1]) continue;
    let row = `[${JSON.stringify(term)}`;
    for (const cursor of cursors)
      if (cursor.terms[cursor.at] === term) row += `${cursor.opening}${cursor.postings[cursor.at++]}]`;
    terms.push(term);
    rows.push(`${row}]`);
  }
  return { terms, rows };
}
