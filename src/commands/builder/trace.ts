import { posix } from "node:path";
import { addTo } from "../../base/collections.js";
import type { Generator } from "../../model/generator.js";
import type { Project } from "../../project/project.js";
import type { SourceFile } from "../../text/source-file.js";
import type { Range } from "../../text/text.js";
import { exactLinks, likelyLinks } from "../../toolchains/logs/written-links.js";
import { decoded } from "./built-site.js";

export interface Written {
  file: SourceFile;
  range: Range;
}

const PAGE_ENDING = /\.(md|mdx|markdown|mdoc|qmd|rst|txt|adoc|html?|ipynb)$/i;

/** What a source and its built page have in common: `guide/start` for `guide/01-start/README.md`. */
const stemOf = (path: string): string =>
  path
    .replace(PAGE_ENDING, "")
    .replace(/(^|\/)(_?index|readme)$/i, "")
    .replace(/(^|\/)\d+[-_.]/g, "$1")
    .toLowerCase();

/** Finds where a built page, and a link in it, were written. */
export class Tracer {
  readonly #byName = new Map<string, string[]>();
  readonly #sources: string[];

  constructor(
    private readonly project: Project,
    private readonly generators: readonly Generator[],
    outputPath: string,
  ) {
    const { documents, unread, pages, readme } = project.files;
    const isSource = (path: string): boolean => PAGE_ENDING.test(path) && !path.startsWith(`${outputPath}/`);
    // The README is the last guess at the source of any page.
    const ranked = [...pages, ...documents.keys(), ...unread].sort(
      (a, b) => Number(a === readme) - Number(b === readme),
    );
    this.#sources = [...new Set(ranked)].filter(isSource);
    for (const path of this.#sources) addTo(this.#byName, posix.basename(stemOf(path)), path);
  }

  sourceOf(built: string): string | undefined {
    for (const generator of this.generators) {
      const known = generator.sourceOf?.(built);
      if (known !== undefined) return known;
    }
    const stem = stemOf(built);
    const isIndex = (path: string): boolean => /(^|\/)(_?index|readme)\.\w+$/i.test(path);
    const fitting =
      stem === ""
        ? this.#sources.filter(isIndex)
        : (this.#byName.get(posix.basename(stem)) ?? []).filter((path) =>
            `/${stemOf(path)}`.endsWith(`/${stem}`),
          );
    const { readme } = this.project.files;
    const depthOf = (path: string): number => (path === readme ? Infinity : path.split("/").length);
    return fitting.toSorted((a, b) => depthOf(a) - depthOf(b))[0];
  }

  /** The first `count` places that have the link: in the page's source, or else in the one other file that has it. */
  async placesOf(url: string, built: string, count: number): Promise<Written[]> {
    const { sources, files } = this.project;
    const path = this.sourceOf(built);
    const page = path === undefined ? undefined : await sources.readIfPresent(path);
    const spellings = [...new Set([url, decoded(url)])];
    const within = (file: SourceFile, find: typeof exactLinks): Written[] =>
      spellings.flatMap((each) => find(file.text, each)).map((range) => ({ file, range }));
    const own = page ? within(page, likelyLinks) : [];
    if (own.length > 0) return own.slice(0, count);
    const others = [...files.documents.keys(), ...files.code].flatMap((each) => sources.get(each) ?? []);
    const holders = others.map((file) => within(file, exactLinks)).filter((found) => found.length > 0);
    return holders.length === 1 ? (holders[0] ?? []).slice(0, count) : [];
  }
}
