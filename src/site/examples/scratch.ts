import { constants, copyFileSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import type { SiteFiles } from "../files.js";

const NOT_PUBLISHED = /^(\.|__pycache__$|node_modules$)/;

/** A throwaway copy of the site's files, in which examples run. They can read those, and add their own. */
export class Scratch {
  readonly #stamps = new Map<string, string>();

  constructor(
    /** An empty folder. */
    private readonly top: string,
    private readonly files: SiteFiles,
  ) {
    for (const file of files.all.values()) {
      if (!("source" in file)) continue;
      const copy = join(this.folderOf(file.path), posix.basename(file.path));
      try {
        copyFileSync(file.source, copy, constants.COPYFILE_FICLONE);
        this.#stamps.set(file.path, this.#stamp(file.path));
      } catch {
        // The writer reports a file that cannot be read.
      }
    }
  }

  /** The folder of a page or file of the site. */
  folderOf(path: string): string {
    const folder = dirname(join(this.top, path));
    mkdirSync(folder, { recursive: true });
    return folder;
  }

  /** Adds the new and changed files to the site. Links are not followed, since they could lead anywhere. */
  collect(folder = ""): void {
    for (const entry of readdirSync(join(this.top, folder), { withFileTypes: true })) {
      const path = posix.join(folder, entry.name);
      if (NOT_PUBLISHED.test(entry.name)) continue;
      if (entry.isDirectory()) this.collect(path);
      else if (entry.isFile() && this.#stamps.get(path) !== this.#stamp(path))
        this.files.add(path, readFileSync(join(this.top, path)));
    }
  }

  #stamp(path: string): string {
    const { size, mtimeMs } = statSync(join(this.top, path));
    return `${size} ${mtimeMs}`;
  }
}
