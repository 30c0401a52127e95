import { distance } from "fastest-levenshtein";

/** The candidate that `word` is most likely a slip for. A poor guess is worse than none. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(word.length > 3 ? 2 : 1, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const steps = distance(lower, candidate.toLowerCase());
    if (steps < bestDistance) [best, bestDistance] = [candidate, steps];
  }
  return best;
}

/** `The closest is "x".`, or else the fallback. */
export function suggest(word: string, candidates: Iterable<string>, fallback: string): string {
  const closest = nearest(word, candidates);
  return closest === undefined ? fallback : `The closest is "${closest}".`;
}

/** Whether one letter was added, dropped or changed, or two neighbours were swapped. */
export function isOneSlip(word: string, meant: string): boolean {
  if (word === meant || Math.abs(word.length - meant.length) > 1) return false;
  let at = 0;
  while (word[at] === meant[at]) at++;
  const swapped = word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2);
  return swapped === meant || distance(word, meant) === 1;
}

const digitsOf = (word: string): string => word.replace(/\D/g, "");

/** Stricter than `nearest`, since a fix is written from it. `step-2` is no typo for `step-3`, nor `api` for `app`. */
function isTypo(word: string, meant: string): boolean {
  if (Math.abs(word.length - meant.length) > 2 || digitsOf(word) !== digitsOf(meant)) return false;
  const [written, wanted] = [word.toLowerCase(), meant.toLowerCase()];
  const { length } = wanted.replace(/\.\w+$/, "");
  if (written === wanted || (length > 3 && isOneSlip(written, wanted))) return true;
  // Two letters at the start make another word, as in `install` and `uninstall`.
  return length > 9 && written[0] === wanted[0] && distance(written, wanted) <= 2;
}

/** Finds near names until a run's allowance is spent, so that many misses among many names cost linear time. */
export class Hints {
  #allowance = 2_000_000;

  nearest(word: string, candidates: Iterable<string>): string | undefined {
    return nearest(word, this.#within(candidates));
  }

  suggest(word: string, candidates: Iterable<string>, fallback: string): string {
    return suggest(word, this.#within(candidates), fallback);
  }

  /** The candidate that `word` is a typo for, if there is just one. */
  onlyMatch(word: string, candidates: Iterable<string>): string | undefined {
    const [first, second] = new Set([...this.#within(candidates)].filter((each) => isTypo(word, each)));
    return second === undefined && this.#allowance > 0 ? first : undefined;
  }

  *#within(candidates: Iterable<string>): Iterable<string> {
    for (const candidate of candidates) {
      if (this.#allowance-- <= 0) return;
      yield candidate;
    }
  }
}
