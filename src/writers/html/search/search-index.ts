import { createHash } from "node:crypto";
import type { Page } from "../../../model/site.js";
import type { WriterContext } from "../../../model/writer.js";
import type { SiteUrls } from "../../../site/urls.js";
import { dataScript } from "../data-script.js";
import type { Manifest, SectionRow } from "./format.js";
import { type SearchSection, sectionsOf } from "./sections.js";
import { invert } from "./terms.js";

/** A search loads a file of terms for each word, and a file of sections for each result that it shows. */
const SHARD_CHARACTERS = 32_000;
/** An edit has its batch indexed again. Smaller batches would take longer to merge. */
const PAGES_A_BATCH = 128;

/** Writes rows to numbered files of about equal size. */
class Shards<Key> {
  /** The key of each file's first row. */
  readonly firstKeys: Key[] = [];
  #rows = "";

  constructor(private readonly write: (number: number, json: string) => void) {}

  add(key: Key, json: string): void {
    if (this.#rows === "") this.firstKeys.push(key);
    this.#rows += (this.#rows && ",\n") + json;
    if (this.#rows.length >= SHARD_CHARACTERS) this.flush();
  }

  flush(): void {
    if (this.#rows !== "") this.write(this.firstKeys.length - 1, `[${this.#rows}]`);
    this.#rows = "";
  }
}

const rowOf = ({ page, anchor, title, kind = "", text }: SearchSection, urls: SiteUrls): SectionRow => [
  urls.address({ page: page.path, anchor }),
  title,
  anchor ? page.title : "",
  kind,
  text,
];

export function writeSearchIndex(
  pages: readonly Page[],
  urls: SiteUrls,
  { emit, remember }: Pick<WriterContext, "emit" | "remember">,
): void {
  const hash = createHash("sha1");
  const writerOf = (name: string) => (number: number, json: string) => {
    const bytes = Buffer.from(dataScript(json));
    hash.update(bytes);
    emit(`assets/search/${name}-${number}.js`, bytes);
  };
  const remembered = remember("search");
  const sections = new Shards<number>(writerOf("sections"));
  // By term, its runs as JSON, each after a comma.
  const runs = new Map<string, string>();
  let count = 0;
  for (let at = 0; at < pages.length; at += PAGES_A_BATCH) {
    const batch = pages.slice(at, at + PAGES_A_BATCH).flatMap(sectionsOf);
    const rows = batch.map((section) => JSON.stringify(rowOf(section, urls)));
    const inverted: ReturnType<typeof invert> = JSON.parse(
      remembered(rows, () => JSON.stringify(invert(batch))),
    );
    for (const [term, postings] of inverted) runs.set(term, `${runs.get(term) ?? ""},[${count},${postings}]`);
    for (const row of rows) sections.add(count++, row);
  }
  sections.flush();

  const terms = new Shards<string>(writerOf("terms"));
  for (const term of [...runs.keys()].sort()) terms.add(term, `[${JSON.stringify(term)}${runs.get(term)}]`);
  terms.flush();

  const manifest: Manifest = {
    revision: hash.digest("hex").slice(0, 10),
    sections: count,
    terms: terms.firstKeys,
    firstSections: sections.firstKeys,
  };
  emit("assets/search/index.js", dataScript(JSON.stringify(manifest)));
}
