import { lastAtOrBefore } from "../../../../text/text.js";
import {
  exactKey,
  foldedKey,
  type Manifest,
  type SectionRow,
  type TermRow,
  WEIGHTS,
} from "../../search/format.js";
import { fold, wordsOf } from "../../search/words.js";
import { load } from "../load.js";

/** By section number. */
type Scores = Map<number, number>;

const MOST_WORDS = 10;
const MOST_SHARDS_A_WORD = 4;
// Each outranks any sum of what follows it.
const EXACT_NAME = 1e7;
const FOLDED_NAME = 1e5;
// Of a whole word's score: a longer word that starts with it, and another form of it.
const COMPLETION = 0.6;
const OTHER_FORM = 0.4;

// The time keeps a browser from pairing an old manifest with new files.
const manifestPath = `search/index.js?${Date.now()}`;
export const loadManifest = (): Promise<Manifest> => load(manifestPath);

const loadShard = <Row>(manifest: Manifest, name: string, number: number): Promise<Row[]> =>
  load(`search/${name}-${number}.js?${manifest.revision}`);

/** The rows of the terms from `first` to `last`. */
async function termsBetween(manifest: Manifest, first: string, last: string): Promise<TermRow[]> {
  const shardOf = (term: string): number => manifest.terms.findLastIndex((start) => start <= term);
  const from = Math.max(0, shardOf(first));
  const length = Math.min(shardOf(last) - from + 1, MOST_SHARDS_A_WORD);
  const shards = await Promise.all(
    Array.from({ length }, (_, at) => loadShard<TermRow>(manifest, "terms", from + at)),
  );
  return shards.flat().filter(([term]) => term >= first && term <= last);
}

function raise(scores: Scores, [, ...runs]: TermRow, factor: number): Scores {
  for (const [start, ...postings] of runs) {
    let section = start;
    for (const posting of postings) {
      section += Math.floor(posting / WEIGHTS);
      scores.set(section, Math.max(scores.get(section) ?? 0, (posting % WEIGHTS) * factor));
    }
  }
  return scores;
}

/** What "deploying" and "deploys" share with "deploy". English only; elsewhere it costs a few weak results. */
export const stemOf = (word: string): string => /^([a-z]{4,}?)(?:ing|ed|es|ies|s)$/.exec(word)?.[1] ?? word;

async function scoreWord(manifest: Manifest, word: string): Promise<Scores> {
  const stem = stemOf(word);
  const scores: Scores = new Map();
  for (const row of await termsBetween(manifest, stem, `${stem}\uffff`))
    raise(scores, row, row[0] === word ? 1 : row[0].startsWith(word) ? COMPLETION : OTHER_FORM);
  // A word that few sections have says more about them.
  const rarity = Math.log(1 + manifest.sections / scores.size);
  for (const [section, score] of scores) scores.set(section, score * rarity);
  return scores;
}

async function scoreName(manifest: Manifest, key: string, factor: number): Promise<Scores> {
  const [row] = await termsBetween(manifest, key, key);
  return raise(new Map(), row ?? [key], factor);
}

export const queryWords = (query: string): string[] =>
  [...new Set(wordsOf(query).map(fold))].slice(0, MOST_WORDS);

/** The sections that have this name or all of these words, best first. */
export async function findSections(query: string): Promise<number[]> {
  const manifest = await loadManifest();
  const name = query.trim().replace(/(?<=.)\(\)$/, "");
  const [exact, folded, first = new Map<number, number>(), ...others] = await Promise.all([
    scoreName(manifest, exactKey(name), EXACT_NAME),
    scoreName(manifest, foldedKey(name), FOLDED_NAME),
    ...queryWords(query).map((word) => scoreWord(manifest, word)),
  ]);
  const withAllWords = [...first.keys()].filter((section) => others.every((scores) => scores.has(section)));
  const every = [exact, folded, first, ...others];
  const ranked = Array.from(new Set([...folded.keys(), ...withAllWords]), (section) => ({
    section,
    score: every.reduce((sum, scores) => sum + (scores.get(section) ?? 0), 0),
  }));
  return ranked.sort((a, b) => b.score - a.score || a.section - b.section).map(({ section }) => section);
}

export async function loadSection(number: number): Promise<SectionRow | undefined> {
  const manifest = await loadManifest();
  const starts = manifest.firstSections;
  const shard = lastAtOrBefore(starts.length, (at) => starts[at] ?? 0, number);
  return (await loadShard<SectionRow>(manifest, "sections", shard))[number - (starts[shard] ?? 0)];
}
