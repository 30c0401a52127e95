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
  readonly #elsewhere = new Map<string, Written[]>();
  private readonly base: string;

  constructor(
    private readonly project: Project,
    private readonly generators: readonly Generator[],
    { outputPath, base }: { outputPath: string; base: string },
  ) {
    this.base = base;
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

  /** The first `count` places that have the link: in the page's source, the settings, or the one other file with it. */
  async placesOf({ url, page: built }: { url: string; page: string }, count: number): Promise<Written[]> {
    const { sources, files } = this.project;
    const read = async (path: string | undefined) =>
      path === undefined ? undefined : sources.readIfPresent(path);
    // The generator may have put the base path before it, and an ending after it.
    const unbased = url.startsWith(this.base) ? url.slice(this.base.length - 1) : url;
    const spellings = [
      ...new Set(
        [url, unbased, unbased.replace(/(?<=\w)(\.html|\/)(?=#|$)/, "")].flatMap((each) => [
          each,
          decoded(each),
        ]),
      ),
    ];
    const within = (file: SourceFile | undefined, find: typeof exactLinks): Written[] => {
      const ranges = file && spellings.map((each) => find(file.text, each)).find((all) => all.length > 0);
      return ranges?.map((range) => ({ file: file as SourceFile, range })).slice(0, count) ?? [];
    };
    const own = within(await read(this.sourceOf(built)), likelyLinks);
    if (own.length > 0) return own;
    const known = this.#elsewhere.get(url);
    if (known) return known;
    const settings = await Promise.all(this.generators.map(({ settingsFile }) => read(settingsFile)));
    const others = [...files.documents.keys(), ...files.code].map((each) => sources.get(each));
    const holders = [...new Set([...settings, ...others])]
      .map((file) => within(file, exactLinks))
      .filter((found) => found.length > 0);
    const found = holders.length === 1 ? (holders[0] ?? []) : [];
    this.#elsewhere.set(url, found);
    return found;
  }
}
