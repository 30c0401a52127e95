import { exactKey, foldedKey, WEIGHTS } from "./format.js";
import type { SearchSection } from "./sections.js";
import { fold, partsOf, wordsOf } from "./words.js";

// Together they stay below WEIGHTS.
const IN_TEXT = 6;
const IN_TITLE = 7;
const IN_TITLE_OF_PAGE = 2;
const USUAL_WORDS = 120;

const PLAIN_WORD = /^[a-z\d]{1,64}$/;

function countTerms(words: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  const add = (term: string): unknown => counts.set(term, (counts.get(term) ?? 0) + 1);
  for (const word of words) {
    if (PLAIN_WORD.test(word)) add(word);
    else for (const each of [word, ...partsOf(word)]) add(fold(each));
  }
  return counts;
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

/** How well each term describes a section, from 1 to 15. */
function weighTerms(section: SearchSection): Map<string, number> {
  const words = wordsOf(section.text);
  const weights = countTerms(words);
  // As in BM25, a repeated word counts for ever less, and for less in a long text.
  const damping = 0.6 + (0.9 * words.length) / USUAL_WORDS;
  weights.forEach((count, term) => {
    weights.set(term, Math.ceil((IN_TEXT * count) / (count + damping)));
  });
  const raise = (title: string, by: number): void => {
    for (const term of countTerms(wordsOf(title)).keys()) weights.set(term, (weights.get(term) ?? 0) + by);
  };
  raise(section.title, IN_TITLE);
  raise(section.page.title, section.anchor === undefined ? IN_TITLE_OF_PAGE : 1);
  for (const [key, weight] of nameKeys(section)) weights.set(key, weight);
  return weights;
}

/**
 * Each term of these sections, with its postings joined by commas; the sections count from 0.
 * It is pure, and the costly step of indexing.
 */
export function invert(sections: readonly SearchSection[]): [term: string, postings: string][] {
  const found = new Map<string, { latest: number; postings: number[] }>();
  for (const [number, section] of sections.entries()) {
    weighTerms(section).forEach((weight, term) => {
      const known = found.get(term);
      if (known) {
        known.postings.push((number - known.latest) * WEIGHTS + weight);
        known.latest = number;
      } else found.set(term, { latest: number, postings: [number * WEIGHTS + weight] });
    });
  }
  return Array.from(found, ([term, { postings }]) => [term, postings.join()]);
}
