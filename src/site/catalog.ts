import type { Docstring, Found } from "../model/api.js";
import type { DocstringNode } from "../model/nodes.js";
import type { PageDraft } from "./draft.js";
import type { Spot } from "./passage.js";

/** A heading or `@id` that `@ref` can name. */
export interface Label {
  page: string;
  id: string;
  title: string;
  spot: Spot;
  /** From `@id`. It wins over headings that merely have that title. */
  explicit: boolean;
}

/** One item of the API in a page: the docstrings that one line of `@docs` names. */
export interface Entry {
  docstrings: [Docstring, ...Docstring[]];
  key: string;
  anchor: string;
  draft: PageDraft;
  /** The line that asks for it. */
  spot: Spot;
  canonical: boolean;
  node: DocstringNode;
}

export const keyOf = ({ language, key, name }: Docstring, own?: string): string =>
  `${language} ${own ?? key ?? name}`;

/** One docstring for each thing that was found; several mean that the query is ambiguous. */
export const rivalsOf = ({ found }: Found): Docstring[] => [
  ...new Map(found.map((docstring) => [`${docstring.language} ${docstring.name}`, docstring])).values(),
];

/** All that can be referred to by name. */
export class Catalog {
  /** Several under one name mean that it is ambiguous. */
  readonly labels = new Map<string, Label[]>();
  /** The canonical entries, by key. */
  readonly entries = new Map<string, Entry>();
  /** The entries of blocks with `canonical=false`. */
  readonly repeats: Entry[] = [];
  /** Docstrings that count as being in the manual. */
  readonly covered = new Set<Docstring>();
  /** Docstrings whose text is in some page, and so has been checked. */
  readonly shown = new Set<Docstring>();
  readonly #homes = new Map<Docstring, Entry>();

  constructor(
    /** A block or a generated page includes docstrings that only running code could list. */
    public incomplete: boolean,
  ) {}

  addLabel(name: string, label: Label): void {
    const known = this.labels.get(name);
    if (!known || (label.explicit && !known[0]?.explicit)) this.labels.set(name, [label]);
    else if (!known[0]?.explicit) known.push(label);
  }

  addEntry(entry: Entry): void {
    this.entries.set(entry.key, entry);
    for (const docstring of entry.docstrings) {
      this.covered.add(docstring);
      if (!this.#homes.has(docstring)) this.#homes.set(docstring, entry);
    }
  }

  /** Where a reference to what was found leads. */
  entryFor({ found, key }: Found): Entry | undefined {
    const exact = found[0] && this.entries.get(keyOf(found[0], key));
    return exact ?? found.map((docstring) => this.#homes.get(docstring)).find((entry) => entry !== undefined);
  }
}
