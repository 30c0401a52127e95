import type { Range } from "../../../../text/text.js";
import { fold, partsOf, wordsOf } from "../../search/words.js";
import { element } from "../dom.js";

const LENGTH = 170;
const LEAD = 40;
const MOST_MATCHES = 200;

type Match = Range & { stem: string };

/** The words of the text, and parts of names, that start with one of these stems. */
function matchesIn(text: string, stems: readonly string[]): Match[] {
  const matches: Match[] = [];
  const stemIn = (word: string): string | undefined => stems.find((stem) => fold(word).startsWith(stem));
  let done = 0;
  for (const word of wordsOf(text)) {
    const wordStart = text.indexOf(word, done);
    done = wordStart;
    for (const part of stemIn(word) ? [word] : partsOf(word)) {
      const start = text.indexOf(part, done);
      const stem = stemIn(part);
      done = start + part.length;
      if (stem) matches.push({ start, end: done, stem });
    }
    done = wordStart + word.length;
    if (matches.length >= MOST_MATCHES) break;
  }
  return matches;
}

/** The text, with what matches in `<mark>`. */
export function marked(text: string, stems: readonly string[]): (Node | string)[] {
  let done = 0;
  const pieces = matchesIn(text, stems).flatMap(({ start, end }) => {
    const before = text.slice(done, start);
    done = end;
    return [before, element("mark", {}, text.slice(start, end))];
  });
  return [...pieces, text.slice(done)];
}

/** The stretch of the text that has the most of these stems, cut between words. */
export function excerpt(text: string, stems: readonly string[]): string {
  const matches = matchesIn(text, stems);
  const variety = ({ start }: Range): number =>
    new Set(
      matches
        .filter((match) => match.start >= start && match.end < start + LENGTH - LEAD)
        .map(({ stem }) => stem),
    ).size;
  const at = matches.toSorted((a, b) => variety(b) - variety(a))[0]?.start ?? 0;
  const space = text.indexOf(" ", at - LEAD);
  const start = at < 2 * LEAD ? 0 : space >= 0 && space < at ? space + 1 : at;
  const lastSpace = text.lastIndexOf(" ", start + LENGTH);
  const end = text.length <= start + LENGTH || lastSpace <= at ? start + LENGTH : lastSpace;
  return `${start > 0 ? "… " : ""}${text.slice(start, end)}${end < text.length ? " …" : ""}`;
}
