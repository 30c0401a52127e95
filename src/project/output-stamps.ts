import { lstatSync } from "node:fs";
import type { Cache, Store } from "./cache.js";

/** Any change of a file, be it by hand or by another build, changes one of these. */
function stateOf(path: string): string | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : undefined;
}

/** What each file of an output folder was made from, and how it stood on the disk then. */
export class OutputStamps {
  readonly #store: Store;
  readonly #before: ReadonlyMap<string, string>;
  readonly #now = new Map<string, string>();

  constructor(
    cache: Cache,
    private readonly folder: string,
  ) {
    this.#store = cache.store("output");
    this.#before = new Map(JSON.parse(this.#store.get(folder) ?? "[]"));
  }

  /** Whether the file is still as it was made from `key`. */
  confirm(file: string, key: string): boolean {
    const stamp = this.#before.get(file);
    if (!stamp?.startsWith(key) || stamp !== `${key} ${stateOf(`${this.folder}/${file}`)}`) return false;
    this.#now.set(file, stamp);
    return true;
  }

  stamp(file: string, key: string): void {
    const state = stateOf(`${this.folder}/${file}`);
    if (state) this.#now.set(file, `${key} ${state}`);
  }

  save(): void {
    if (this.#now.size > 0) this.#store.set(this.folder, () => JSON.stringify([...this.#now]));
  }
}
