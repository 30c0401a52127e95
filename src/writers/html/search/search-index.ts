import { createHash } from "node:crypto";
import type { Page } from "../../../site/model.js";
import type { SiteUrls } from "../../../site/urls.js";
import type { WriterContext } from "../../writer.js";
import { dataScript } from "../data-script.js";
import { type Manifest, type SectionRow, type TermRow, WEIGHTS } from "./format.js";
import { sectionsOf } from "./sections.js";
import { weighTerms } from "./terms.js";

/** A search loads a file of terms for each word, and a file of sections for each result that it shows. */
const SHARD_CHARACTERS = 32_000;

/** Writes rows to numbered files of about equal size. */
class Shards<Key> {
  /** The key of each file's first row. */
  readonly firstKeys: Key[] = [];
  #rows = "";

  constructor(private readonly write: (number: number, json: string) => void) {}

  add(key: Key, row: TermRow | SectionRow): void {
    if (this.#rows === "") this.firstKeys.push(key);
    this.#rows += (this.#rows && ",\n") + JSON.stringify(row);
    if (this.#rows.length >= SHARD_CHARACTERS) this.flush();
  }

  flush(): void {
    if (this.#rows !== "") this.write(this.firstKeys.length - 1, `[${this.#rows}]`);
    this.#rows = "";
  }
}

interface Postings {
  latest: number;
  values: number[];
}

export function writeSearchIndex(pages: readonly Page[], urls: SiteUrls, emit: WriterContext["emit"]): void {
  const hash = createHash("sha1");
  const writerOf = (name: string) => (number: number, json: string) => {
    const bytes = Buffer.from(dataScript(json));
    hash.update(bytes);
    emit(`assets/search/${name}-${number}.js`, bytes);
  };
  const sections = new Shards<number>(writerOf("sections"));
  const postings = new Map<string, Postings>();
  let number = 0;
  const post = (weight: number, term: string): void => {
    const known = postings.get(term);
    if (known) {
      known.values.push((number - known.latest) * WEIGHTS + weight);
      known.latest = number;
    } else postings.set(term, { latest: number, values: [number * WEIGHTS + weight] });
  };
  for (const page of pages) {
    for (const section of sectionsOf(page)) {
      const { anchor, title, kind = "", text } = section;
      sections.add(number, [
        urls.address({ page: page.path, anchor }),
        title,
        anchor ? page.title : "",
        kind,
        text,
      ]);
      weighTerms(section, page.title).forEach(post);
      number++;
    }
  }
  sections.flush();

  const terms = new Shards<string>(writerOf("terms"));
  for (const term of [...postings.keys()].sort()) terms.add(term, [term, postings.get(term)?.values ?? []]);
  terms.flush();

  const manifest: Manifest = {
    revision: hash.digest("hex").slice(0, 10),
    sections: number,
    terms: terms.firstKeys,
    firstSections: sections.firstKeys,
  };
  emit("assets/search/index.js", dataScript(JSON.stringify(manifest)));
}
