import type { Extension } from "micromark-util-types";
import { watcher } from "./guards.js";

/** The labels that a text defines, in lower case; those of footnotes start with `^`. */
export type Labels = ReadonlySet<string>;

/** A likely superset, which saves parsing most segments twice. */
export function guessLabels(text: string): Labels {
  const definitions = text.matchAll(/^ {0,3}\[([^[\]\n]{1,999})\]:/gm);
  return new Set(
    Array.from(definitions, ([, label = ""]) =>
      label.trim().replace(/\s+/g, " ").toUpperCase().toLowerCase(),
    ),
  );
}

/** Answers the parser's questions about labels from those of the whole text, and remembers the answers. */
export class LabelOracle {
  readonly #answers = new Map<string, boolean>();
  readonly extension: Extension;

  constructor(labels: Labels) {
    const listFor = (prefix: string): string[] =>
      Object.assign([], {
        includes: (label: string): boolean => {
          const key = prefix + label.toLowerCase();
          this.#answers.set(key, labels.has(key));
          return labels.has(key);
        },
      });
    const lists = { defined: listFor(""), gfmFootnotes: listFor("^") };
    this.extension = { text: watcher("[]", ({ parser }) => Object.assign(parser, lists)) };
  }

  agreesWith(labels: Labels): boolean {
    return [...this.#answers].every(([key, answer]) => labels.has(key) === answer);
  }
}
