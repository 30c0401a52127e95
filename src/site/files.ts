import { realpathSync, statSync } from "node:fs";
import { posix } from "node:path";
import { describeSystemError } from "../base/errors.js";
import { listFolder } from "../base/folders.js";
import type { SiteFile } from "../model/site.js";
import type { Project } from "../project/project.js";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import { startOf } from "../text/source-file.js";
import { isInside } from "../text/source-store.js";

/** What a page may bring in from elsewhere in the repository. A link must not be able to publish just any file. */
const MEDIA = /\.(a?png|avif|bmp|gif|ico|jpe?g|svg|webp|mp[34]|mov|og[gv]|wav|webm|pdf)$/i;

/** A path as a disk that ignores letter case sees it. */
export const foldCase = (path: string): string => path.normalize().toLowerCase();

/** The site's files other than pages, and what else the repository holds. Paths are the repository's. */
export class SiteFiles {
  /** The folder that is the site's top. */
  readonly top: string;
  readonly #files = new Map<string, SiteFile>();
  readonly #folded = new Map<string, Map<string, string>>();
  readonly #listings = new Map<string, Set<string>>();

  constructor(
    private readonly project: Project,
    findings: Findings,
  ) {
    this.top = project.files.sourceFolder ?? project.sources.relative(project.root);
    for (const file of project.files.statics) {
      const source = this.#source(file);
      if (typeof source === "string") this.#files.set(file, { path: this.sitePath(file) ?? file, source });
      else {
        const help = "Copy the file in, remove the link, or add it to `exclude`.";
        findings.report({
          rule: "unreadable",
          severity: "error",
          message: source.fault,
          help,
          ...startOf(file),
        });
      }
    }
    this.#addCopies();
  }

  /** What the site's generator publishes elsewhere than it lies. */
  #addCopies(): void {
    const { publicFolder, copies = [] } = this.project.dialect.layout ?? {};
    const inPublic = [...this.#files.keys()].filter(
      (file) => publicFolder && file.startsWith(`${publicFolder}/`),
    );
    for (const [path, file] of [
      ...inPublic.map((each) => [each.slice(`${publicFolder}/`.length), each] as const),
      ...copies,
    ]) {
      const [source, key] = [this.#source(file), posix.join(this.top, path)];
      if (typeof source === "string" && !this.#files.has(key)) this.#files.set(key, { path, source });
    }
  }

  /** By their paths in the repository. */
  get all(): ReadonlyMap<string, SiteFile> {
    return this.#files;
  }

  /** Undefined outside the site's folder. */
  sitePath(file: string): string | undefined {
    if (this.top === "") return file;
    return file.startsWith(`${this.top}/`) ? file.slice(this.top.length + 1) : undefined;
  }

  /** Adds what an example made. */
  add(path: string, content: Uint8Array): void {
    this.#files.set(posix.join(this.top, path), { path, content });
  }

  /** Copies an image that is in the repository but not among the site's files. */
  bringIn(file: string): SiteFile | undefined {
    const source = MEDIA.test(file) ? this.#source(file) : undefined;
    if (typeof source !== "string" || !MEDIA.test(source)) return undefined;
    // Hosts leave out folders that start with a dot.
    const path = (this.sitePath(file) ?? `assets/repository/${file}`).replace(/(^|\/)\./g, "$1dot-");
    this.#files.set(file, { path, source });
    return this.#files.get(file);
  }

  namesIn(folder: string): ReadonlySet<string> {
    const names = this.#listings.get(folder) ?? new Set(listFolder(this.project.sources.absolute(folder)));
    this.#listings.set(folder, names);
    return names;
  }

  /** The path as the disk spells it, which may differ in letter case; undefined if there is none. */
  spellingOf(path: string): string | undefined {
    let found = "";
    for (const part of path === "" ? [] : path.split("/")) {
      const name = this.namesIn(found).has(part) ? part : this.#foldedNamesIn(found).get(foldCase(part));
      if (name === undefined) return undefined;
      found = found === "" ? name : `${found}/${name}`;
    }
    return found;
  }

  #foldedNamesIn(folder: string): Map<string, string> {
    const names =
      this.#folded.get(folder) ?? new Map(Array.from(this.namesIn(folder), (name) => [foldCase(name), name]));
    this.#folded.set(folder, names);
    return names;
  }

  #source(file: string): string | { fault: string } {
    const { sources } = this.project;
    try {
      const real = realpathSync.native(sources.absolute(file));
      if (!isInside(sources.top, real) || sources.relative(real).split("/").includes(".git"))
        return { fault: "this is a link to a file outside the repository, so it is not published" };
      return statSync(real).isFile() ? real : { fault: "this is not a regular file" };
    } catch (error) {
      return { fault: `cannot read the file: ${describeSystemError(error)}` };
    }
  }
}
