// What make.jl writes into the folder of pages before Documenter reads that.
import { posix } from "node:path";
import { isPage } from "../../../formats/markdown/names.js";
import { type Call, repositoryPath, textOf, type Value } from "../../../languages/julia/values/value.js";
import type { LiterateOptions } from "../literate.js";
import { DESTINATIONS, isWriting, literateOptions, READS } from "./file-calls.js";
import type { Folders, Script } from "./script.js";

/** A page whose text is in another file of the repository. Paths are the repository's. */
export interface DerivedPage {
  path: string;
  source: string;
  /** Without it the page is a copy. */
  literate?: Omit<LiterateOptions, "addresses">;
  /** The script changes the text in ways that only Julia could follow, or which file it comes from is a guess. */
  isApproximate: boolean;
}

/** How many calls may lie between the reading of a file and the writing of its page. */
const NEAR = 12;

export class Outputs {
  /** By the path that each has in the folder of pages. */
  readonly pages = new Map<string, DerivedPage>();
  /** Files and folders that are written with a content that cannot be known. */
  readonly #written = new Set<string>();
  /** Folders in which code runs, and may leave images. */
  readonly #workFolders = new Set<string>();
  readonly #unfollowedLiterate: Call[] = [];
  #writesAnywhere = false;

  constructor(
    private readonly script: Script,
    /** The folder of pages, and the project's. */
    private readonly folder: string,
    private readonly root: string,
    private readonly folders: Folders | undefined,
  ) {
    const calls = script.calls.filter((call) => !script.afterBuild.has(call));
    for (const [at, call] of calls.entries()) {
      if (isWriting(call)) this.#read(call);
      if (call.name === "rm") this.pages.delete(this.#pathsOf([call.items[0]], call)[0] ?? "");
      else if (/^(open|write)$/.test(call.name) && isWriting(call)) this.#guessRewritten(call, calls, at);
    }
  }

  /** It may write pages whose headings cannot be known. */
  get writesPages(): boolean {
    const mayBePage = (path: string): boolean => isPage(path) || posix.extname(path) === "";
    return this.#writesAnywhere || [...this.#written].some((path) => this.#isInside(path) && mayBePage(path));
  }

  /** Notes a listed page that is not there, and so must be written somehow. */
  expect(path: string): void {
    this.#written.add(path);
  }

  exists(path: string): boolean {
    return this.folders?.readdir(posix.dirname(path))?.includes(posix.basename(path)) ?? !this.folders;
  }

  /** Whether the script may write this file. Where it writes to a computed place, a page's name must be in its text. */
  mayWrite(path: string): boolean {
    const isBelow = (folder: string): boolean => `${path}/`.startsWith(`${folder}/`);
    if ([...this.#written].some(isBelow)) return true;
    if (!isPage(path)) return this.#writesAnywhere || [...this.#workFolders].some(isBelow);
    const folder = posix.dirname(path);
    const words = [
      posix.parse(path).name,
      ...(this.exists(folder) ? [] : posix.relative(this.folder, folder).split("/")),
    ];
    const forms = words.flatMap((word) => [`"${word}"`, `${word}/"`, `/${word}"`, `"${word}/`, `${word}.`]);
    return (
      this.#writesAnywhere &&
      [...this.script.texts.values()].some(({ text }) => forms.some((form) => text.includes(form)))
    );
  }

  /** For a listed page that is missing: takes the one script of that name, if Literate is called in a way that could not be followed. */
  guessSource(path: string, paths: readonly string[]): void {
    const [call] = this.#unfollowedLiterate;
    const name = `/${posix.parse(path).name}.jl`;
    const [source, rival] = paths.filter(
      (each) => each.endsWith(name) && !/^(src|test|ext)\//.test(each.slice(this.root.length)),
    );
    if (call && source && !rival && !this.pages.has(path))
      this.pages.set(path, { path, source, literate: literateOptions(call, source), isApproximate: true });
  }

  #isInside(path: string): boolean {
    return `${path}/`.startsWith(`${this.folder}/`);
  }

  /** A relative path starts where Julia was started, which is the project's folder or the script's. */
  #pathsOf(values: readonly (Value | undefined)[], call: Call): (string | undefined)[] {
    const from = (file: string): (string | undefined)[] =>
      values.map((value) => (value?.kind === "string" ? repositoryPath(value.text, file) : undefined));
    const fromRoot = from(`${this.root}make.jl`);
    const [first] = fromRoot;
    return first !== undefined && (values.length > 1 ? this.exists(first) : this.#isInside(first))
      ? fromRoot
      : from(call.file);
  }

  #read(call: Call): void {
    const { name, items } = call;
    const at = DESTINATIONS.get(name);
    const isDerived = ["markdown", "cp", "symlink", "generate"].includes(name);
    const given = at === undefined ? [] : items.slice(isDerived ? at - 1 : at, at + 1);
    const paths = this.#pathsOf(given, call);
    const [source, target] = isDerived ? paths : [undefined, paths[0]];
    // `write(io, …)` goes to a file that `open` has named.
    if (name === "write" && items[0]?.kind === "name" && /^(io|f|file|out|stream)\w*$/i.test(items[0].text))
      return;
    if (name === "markdown" && (source === undefined || target === undefined))
      this.#unfollowedLiterate.push(call);
    if (target === undefined) this.#writesAnywhere ||= given.at(-1)?.kind !== "string" || given.length === 0;
    else if (["markdown", "notebook", "script"].includes(name)) this.#readLiterate(call, source, target);
    else if (source !== undefined && isPage(source) && isPage(target) && this.exists(source))
      this.#derive({ path: target, source, isApproximate: name === "generate" });
    else this.#written.add(target);
  }

  /** A page that is written just as a Markdown file is read is most likely that file, with a few changes. */
  #guessRewritten(call: Call, calls: readonly Call[], at: number): void {
    const [path] = this.#pathsOf([call.items[0]], call);
    if (path === undefined || !isPage(path)) return;
    const nearestIn = (others: readonly Call[]): string | undefined => {
      const end = others.findIndex((other) => isWriting(other) && isPage(textOf(other.items[0]) ?? ""));
      return (end < 0 ? others : others.slice(0, end))
        .filter((other) => READS.test(other.name) && !isWriting(other))
        .map((other) => this.#pathsOf([other.items[0], other.items[0]], other)[0])
        .find((source) => source !== undefined && isPage(source) && this.exists(source));
    };
    // The block of `open(…) do` is read after the call, and the arguments of `write` before it.
    const block = calls
      .slice(at + 1, at + NEAR)
      .filter(({ file, start }) => file === call.file && call.start < start && start < call.end);
    const source = nearestIn(block) ?? nearestIn(calls.slice(Math.max(at - NEAR, 0), at).reverse());
    if (source !== undefined) this.#derive({ path, source, isApproximate: true });
  }

  #readLiterate(call: Call, source: string | undefined, folder: string): void {
    this.#workFolders.add(folder);
    if (call.name !== "markdown") return;
    if (source === undefined || !this.exists(source)) {
      this.#written.add(folder);
      return;
    }
    const literate = literateOptions(call, source);
    const isApproximate = ["preprocess", "postprocess", "config", "..."].some((key) =>
      call.keywords.has(key),
    );
    this.#derive({ path: posix.join(folder, `${literate.name}.md`), source, literate, isApproximate });
  }

  /** A page that is already there is read as it is. One file can stand for only one page. */
  #derive(page: DerivedPage): void {
    const isTaken = [...this.pages.values()].some(
      ({ source, path }) => source === page.source && path !== page.path,
    );
    if (!this.#isInside(page.path) || this.exists(page.path)) return;
    if (isTaken || (!page.literate && this.#isInside(page.source))) this.#written.add(page.path);
    else this.pages.set(page.path, page);
  }
}
