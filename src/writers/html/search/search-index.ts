import { batchesOf } from "../../../base/collections.js";
import type { Page } from "../../../model/site.js";
import type { WriterContext } from "../../../model/writer.js";
import { digestOf } from "../../../project/cache.js";
import type { SiteUrls } from "../../../site/urls.js";
import { dataScript } from "../data-script.js";
import type { Manifest, SectionRow } from "./format.js";
import { type SearchSection, sectionsOf } from "./sections.js";
import { type Inverted, invert, merge } from "./terms.js";

/** A search loads a file of terms for each word, and a file of sections for each result that it shows. */
const SHARD_CHARACTERS = 32_000;
/** An edit has its batch indexed again. Smaller batches would take longer to merge. */
const PAGES_A_BATCH = 128;

/** A file of rows. `first` is the index of its first. */
interface Shard {
  first: number;
  script: string;
}

function shardsOf(rows: readonly string[]): Shard[] {
  const shards: Shard[] = [];
  let [first, length] = [0, 0];
  for (let at = 0; at < rows.length; at++) {
    length += rows[at]?.length ?? 0;
    if (length < SHARD_CHARACTERS && at < rows.length - 1) continue;
    shards.push({ first, script: dataScript(`[${rows.slice(first, at + 1).join(",\n")}]`) });
    [first, length] = [at + 1, 0];
  }
  return shards;
}

const rowOf = ({ page, anchor, title, kind = "", text }: SearchSection, urls: SiteUrls): SectionRow => [
  urls.address({ page: page.path, anchor }),
  title,
  anchor ? page.title : "",
  kind,
  text,
];

/** What the cache keeps of a batch: all but the text of its sections. */
interface Indexed extends Inverted {
  sections: number;
  firstSections: number[];
  /** Of its files of sections. */
  digests: string[];
}

/** Some pages, which are read only if the cache or the output folder lacks what they give. */
class Batch {
  #content: { sections: SearchSection[]; shards: Shard[] } | undefined;

  constructor(
    private readonly pages: readonly Page[],
    private readonly urls: SiteUrls,
  ) {}

  get content(): { sections: SearchSection[]; shards: Shard[] } {
    if (this.#content) return this.#content;
    const sections = this.pages.flatMap(sectionsOf);
    const rows = sections.map((section) => JSON.stringify(rowOf(section, this.urls)));
    this.#content = { sections, shards: shardsOf(rows) };
    return this.#content;
  }

  recall({ digestOfPage, remember }: Reuse): Indexed {
    const inputs = this.pages.map((page) => digestOfPage(page) + this.urls.address({ page: page.path }));
    return JSON.parse(remember("search")(inputs, () => JSON.stringify(this.index())));
  }

  index(): Indexed {
    const { sections, shards } = this.content;
    return {
      ...invert(sections),
      sections: sections.length,
      firstSections: shards.map(({ first }) => first),
      digests: shards.map(({ script }) => digestOf(script)),
    };
  }
}

/** What lets a rebuild skip the pages that have not changed. */
export interface Reuse extends Required<Pick<WriterContext, "emitFrom" | "remember">> {
  digestOfPage(page: Page): string;
}

export function writeSearchIndex(
  pages: readonly Page[],
  urls: SiteUrls,
  { emit, reuse }: Pick<WriterContext, "emit"> & { reuse?: Reuse },
): void {
  const emitFrom: Reuse["emitFrom"] = reuse?.emitFrom ?? ((path, _inputs, make) => emit(path, make()));
  const manifest: Manifest = { revision: "", sections: 0, terms: [], firstSections: [] };
  const digests: string[] = [];
  const batches: (Inverted & { start: number })[] = [];
  for (const own of batchesOf(pages, PAGES_A_BATCH)) {
    const batch = new Batch(own, urls);
    const indexed = reuse ? batch.recall(reuse) : batch.index();
    for (const [part, digest] of indexed.digests.entries()) {
      const path = `assets/search/sections-${digests.push(digest) - 1}.js`;
      emitFrom(path, [digest], () => batch.content.shards[part]?.script ?? "");
    }
    for (const first of indexed.firstSections) manifest.firstSections.push(manifest.sections + first);
    batches.push({ ...indexed, start: manifest.sections });
    manifest.sections += indexed.sections;
  }

  const { terms, rows } = merge(batches);
  for (const [number, { first, script }] of shardsOf(rows).entries()) {
    const digest = digestOf(script);
    emitFrom(`assets/search/terms-${number}.js`, [digest], () => script);
    digests.push(digest);
    manifest.terms.push(terms[first] ?? "");
  }
  manifest.revision = digestOf(digests.join()).slice(0, 10);
  emit("assets/search/index.js", dataScript(JSON.stringify(manifest)));
}
