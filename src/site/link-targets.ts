import { posix } from "node:path";
import type { SiteFile } from "../model/site.js";
import type { Draft } from "./draft.js";
import type { SiteFiles } from "./files.js";

/** What a path leads to. */
export type LinkTarget =
  | { draft: Draft }
  | { file: SiteFile }
  /** A file or folder of the repository that the site does not have. */
  | { other: string };

/** A link's path, and what is known of how it was meant. */
export interface PathQuery {
  path: string;
  /** The folders that it may start from, in order. */
  bases: readonly string[];
  /** The folder of the page's pretty URL. Paths that are written as URLs may start there. */
  urlBase: string | undefined;
  /** Raw HTML is passed on untouched by other tools, so any path in it may be written as a URL. */
  isRaw: boolean;
}

const INDEX_NAMES = ["index.md", "README.md", "readme.md", "Readme.md", "index.markdown"];

/** `path` from `base`, as a path of the repository. It starts with `..` if it leaves that. */
export function follow(base: string, path: string): string {
  const joined = posix.join(base || ".", path);
  return joined === "." || joined === "./" ? "" : joined.endsWith("/") ? joined.slice(0, -1) : joined;
}

export const leavesRepository = (path: string): boolean => path === ".." || path.startsWith("../");

export class LinkTargets {
  constructor(
    /** By their paths in the repository. */
    private readonly drafts: ReadonlyMap<string, Draft>,
    private readonly files: SiteFiles,
  ) {}

  find({ path, bases, urlBase, isRaw }: PathQuery): LinkTarget | undefined {
    const asWritten = (base: string): LinkTarget | undefined => this.#exact(follow(base, path));
    const first = asWritten(bases[0] ?? "");
    if (first) return first;

    const ending = path.endsWith("/") ? "" : posix.extname(path);
    const isUrl = ending === "" || ending === ".html" || /^\.\d+$/.test(ending);
    const all = urlBase !== undefined && (isUrl || isRaw) ? [...bases, urlBase] : bases;
    const asUrl = (base: string): LinkTarget | undefined =>
      isUrl && urlBase !== undefined ? this.#pageAt(follow(base, path)) : undefined;
    for (const base of all) {
      const target = asWritten(base) ?? asUrl(base);
      if (target) return target;
    }
    const inRepository = bases.map((base) => this.#inRepository(follow(base, path)));
    const unshown = isUrl ? bases.map((base) => this.#unshownAt(follow(base, path))) : [];
    return [...inRepository, ...unshown].find((target) => target !== undefined);
  }

  /** A page that only its own generator can show, named without its ending. */
  #unshownAt(stem: string): LinkTarget | undefined {
    const draft = this.drafts.get(`${stem}.mdx`) ?? this.drafts.get(follow(stem, "index.mdx"));
    return draft && { draft };
  }

  /** A file that is known to exist. */
  at(file: string): LinkTarget {
    return this.#exact(file) ?? { other: file };
  }

  #exact(path: string): LinkTarget | undefined {
    const draft = this.drafts.get(path);
    if (draft) return { draft };
    const file = this.files.all.get(path);
    return file && { file };
  }

  /** The page that is served at `guide/`, `guide`, `guide.html` or `guide/index.html`. */
  #pageAt(path: string): LinkTarget | undefined {
    const stem = path.replace(/(^|\/)index\.html$|\.html$/, "");
    const candidates = [
      `${stem}.md`,
      `${stem}.markdown`,
      ...[...INDEX_NAMES, "index.html"].map((name) => follow(stem, name)),
    ];
    return candidates
      .map((each) => this.#exact(each))
      .find((target) => target && (!("draft" in target) || target.draft.path !== undefined));
  }

  #inRepository(path: string): LinkTarget | undefined {
    if (leavesRepository(path)) return undefined;
    const spelling = this.files.spellingOf(path);
    // The same letters may be composed in two ways, and disks differ in which they keep.
    if (spelling?.normalize() !== path.normalize()) return undefined;
    return this.#exact(spelling) ?? { other: spelling };
  }
}
