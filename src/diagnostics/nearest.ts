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
