// Documenter names a page but seldom a line, and for a docstring names the page that shows it.
import { resolve } from "node:path";
import { parseMarkdown } from "../../../formats/markdown/parse.js";
import { allItems, readSource } from "../../../languages/julia/source.js";
import { spanOf } from "../../../languages/julia/syntax/tree.js";
import type { LogContext } from "../../../model/generator.js";
import type { ToolDocument } from "../../../model/toolchain.js";
import { MappedText } from "../../../text/mapped-text.js";
import { type Fence, fencesOf } from "../../../text/markup/fences.js";
import { rangeOf } from "../../../text/markup/walk.js";
import type { SourceFile } from "../../../text/source-file.js";
import { linesOf, type Range } from "../../../text/text.js";

export interface Place {
  file: SourceFile;
  range?: Range;
  line?: number;
}

interface Docstring {
  text: MappedText;
  range: Range;
  /** Of what it documents, without a module. */
  name: string;
}

interface Page {
  text: MappedText;
  fences: Fence[];
}

const placeIn = (text: MappedText, range: Range): Place => ({
  file: text.file,
  range: text.fileRange(range),
});

const squeezed = (code: string): string => code.replace(/\s+/g, " ").trim();

/** Finds the places of a log's messages. Where a message comes several times, each gets the next place that fits. */
export class Places {
  readonly #pages = new Map<string, Promise<Page | undefined>>();
  readonly #uses = new Map<string, number>();
  #docstrings: Promise<Docstring[]> | undefined;

  constructor(
    private readonly context: LogContext,
    /** Where the log's relative paths may start, and the pages that the script makes of other files. */
    private readonly folders: readonly string[],
    private readonly derived: readonly ToolDocument[],
  ) {}

  /** For a page that the script makes, the line is not that of its source. */
  async start(name: string, line?: number): Promise<Place | undefined> {
    const page = await this.#page(name);
    const isDerived = this.derived.some(({ path }) => path === page?.text.file.path);
    return page && { file: page.text.file, line: isDerived ? undefined : line };
  }

  /** The block with this text, or its line that starts with `entry`. `key` tells messages apart. */
  async block(
    name: string,
    { info, code }: { info: string; code: string },
    key: string,
    entry?: string,
  ): Promise<Place | undefined> {
    const page = await this.#page(name);
    const same = (page?.fences ?? []).filter(
      ({ tag, node }) => info.startsWith(tag) && squeezed(node.value) === squeezed(code),
    );
    const places = same.flatMap(({ source, content, opening, tagRange }) => {
      const isEntry = ({ text }: { text: string }): boolean =>
        entry !== undefined &&
        (text.trim() === entry || `.${entry}`.endsWith(`.${text.trim().replace(/[({].*/, "")}`));
      const lines = linesOf(content.text).filter(isEntry);
      return lines.length > 0
        ? lines.map((line) => placeIn(content, line))
        : [placeIn(source, { start: opening.start, end: tagRange.end })];
    });
    // The first mention of a docstring is no duplicate.
    return this.#next(key, key.startsWith("duplicate") && places.length > 1 ? places.slice(1) : places);
  }

  /** Where prose has `pattern`: in the named page, or in any without a name, and then in the docstrings. */
  async prose(name: string | undefined, pattern: RegExp): Promise<Place | undefined> {
    const { paths, sources } = this.context;
    const names =
      name === undefined
        ? [...paths.filter((path) => path.endsWith(".md")), ...this.derived.map(({ path }) => path)].map(
            (path) => sources.absolute(path),
          )
        : [name];
    const within = (text: string, offset = 0): Range[] =>
      Array.from(text.matchAll(pattern), ({ 0: all, index }) => ({
        start: offset + index,
        end: offset + index + all.length,
      }));
    const places: Place[] = [];
    for (const each of new Set(names)) {
      const { text, fences = [] } = (await this.#page(each)) ?? {};
      const isCode = ({ start }: Range): boolean =>
        fences.some(({ node }) => rangeOf(node).start <= start && start < rangeOf(node).end);
      if (text)
        places.push(...within(text.text).flatMap((range) => (isCode(range) ? [] : [placeIn(text, range)])));
    }
    const own = places.length > (this.#uses.get(`${name} ${pattern}`) ?? 0);
    if (own) return this.#next(`${name} ${pattern}`, places);
    const inDocstrings = (await this.#allDocstrings()).flatMap(({ text, range }) =>
      within(text.text.slice(range.start, range.end), range.start).map((found) => placeIn(text, found)),
    );
    return this.#next(`${pattern}`, inDocstrings) ?? places.at(-1);
  }

  /** A docstring of `Module.name`. */
  async docstring(binding: string): Promise<Place | undefined> {
    const name = binding.replace(/^(?:[^.:(]+\.)+(?=.)/, "").replace(/^:\(?(.+?)\)?$/, "$1");
    const places = (await this.#allDocstrings())
      .filter((each) => each.name === name)
      .map(({ text, range }) => ({ file: text.file, line: text.locate(range).line }));
    return this.#next(binding, places);
  }

  #next(key: string, places: readonly Place[]): Place | undefined {
    const used = this.#uses.get(key) ?? 0;
    this.#uses.set(key, used + 1);
    return places[used] ?? places.at(-1);
  }

  #page(name: string): Promise<Page | undefined> {
    const page = this.#pages.get(name) ?? this.#readPage(name);
    this.#pages.set(name, page);
    return page;
  }

  async #readPage(name: string): Promise<Page | undefined> {
    const { sources } = this.context;
    const paths = this.folders.map((folder) => sources.relative(resolve(sources.absolute(folder), name)));
    const made = this.derived.find(({ page = "", path }) => paths.includes(page) || paths.includes(path));
    const file = made
      ? await sources.readIfPresent(made.path)
      : await this.context.fileNamed(name, this.folders);
    if (!file) return undefined;
    const text = made?.convert?.(MappedText.of(file)) ?? MappedText.of(file);
    const isMarkdown = made !== undefined || file.path.endsWith(".md");
    return {
      text,
      fences: isMarkdown ? fencesOf(await parseMarkdown(text.text, { dialect: "documenter" }), text) : [],
    };
  }

  #allDocstrings(): Promise<Docstring[]> {
    const { paths, sources } = this.context;
    const read = async (path: string): Promise<Docstring[]> => {
      const file = await sources.readIfPresent(path);
      const { text, items = [] } = file ? readSource(file) : {};
      return allItems(items).flatMap((item) => {
        const name =
          item.kind === "module" ? item.name : item.kind === "definition" ? item.definition.path.at(-1) : "";
        return text && item.doc ? [{ text, range: spanOf(item.doc), name: name ?? "" }] : [];
      });
    };
    this.#docstrings ??= Promise.all(paths.filter((path) => path.endsWith(".jl")).map(read)).then((all) =>
      all.flat(),
    );
    return this.#docstrings;
  }
}
