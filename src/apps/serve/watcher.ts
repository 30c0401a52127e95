import { type FSWatcher, readdirSync, watch } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { describeSystemError } from "../../base/errors.js";
import { OUTPUT_RECORD } from "../../project/output-folder.js";

/** Saving a file, or switching branch, makes a burst of events. */
const QUIET_MILLISECONDS = 60;
const LONGEST_BURST_MILLISECONDS = 1000;

// Hidden files, packages, and what editors and interpreters leave about. Vim tests a folder by writing 4913.
const IGNORED = /^(\.|#|(node_modules|__pycache__|4913)$)|(~|\.(swp|swx|tmp|pyc))$/;
// A virtual environment, a tool's cache, or a site that docmend built.
const MARKS_OF_GENERATED = new Set(["pyvenv.cfg", "CACHEDIR.TAG", OUTPUT_RECORD]);

/** Watches each folder by itself: on Linux, Node's recursive watching would enter node_modules and .git. */
export class Watcher {
  #watchers: FSWatcher[] = [];
  #changed = new Set<string>();
  #wake = (): void => {};
  #hasComplained = false;

  constructor(private readonly complain: (remark: string) => void) {}

  /** Watches these folders and those now below them, in place of any before. `files` count even if hidden. */
  watch(folders: Iterable<string>, files: ReadonlySet<string>): void {
    const before = this.#watchers;
    const seen = new Set<string>();
    this.#watchers = [];
    for (const folder of folders) this.#add(folder, files, seen);
    for (const watcher of before) watcher.close();
  }

  /** The paths that changed since the last call, once all is quiet. There may be none. */
  async takeChanges(): Promise<Set<string>> {
    const deadline = Date.now() + LONGEST_BURST_MILLISECONDS;
    let count: number;
    do {
      count = this.#changed.size;
      await delay(QUIET_MILLISECONDS);
    } while (this.#changed.size > count && Date.now() < deadline);
    const changed = this.#changed;
    this.#changed = new Set();
    return changed;
  }

  async nextChange(): Promise<void> {
    await new Promise<void>((wake) => {
      this.#wake = wake;
    });
    await this.takeChanges();
  }

  #add(folder: string, files: ReadonlySet<string>, seen: Set<string>): void {
    if (seen.has(folder)) return;
    seen.add(folder);
    try {
      const entries = readdirSync(folder, { withFileTypes: true });
      if (seen.size > 1 && entries.some(({ name }) => MARKS_OF_GENERATED.has(name))) return;
      const watcher = watch(folder, (_event, name) => {
        const path = join(folder, name ?? "");
        if (IGNORED.test(name ?? "") && !files.has(path)) return;
        this.#changed.add(path);
        this.#wake();
      });
      // The folder is gone, which its parent's watcher reports.
      this.#watchers.push(watcher.on("error", () => watcher.close()));
      for (const entry of entries)
        if (entry.isDirectory() && !IGNORED.test(entry.name))
          this.#add(join(folder, entry.name), files, seen);
    } catch (error) {
      if (this.#hasComplained || (error as NodeJS.ErrnoException).code === "ENOENT") return;
      this.#hasComplained = true;
      this.complain(`Changes in ${folder} will be missed: ${describeSystemError(error)}.`);
    }
  }
}
