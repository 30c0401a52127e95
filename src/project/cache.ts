import { createHash, hash, randomBytes } from "node:crypto";
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assetPath } from "../base/installation.js";
import type { Remember } from "../model/writer.js";
import { stateFolder } from "./state-folder.js";

const DIGEST_LENGTH = 40;

export function digestOf(...parts: (string | Uint8Array)[]): string {
  // One call costs a fraction of a hash object, for the many short inputs.
  if (parts.every((part) => typeof part === "string"))
    return hash(
      "sha1",
      parts.reduce((all, part) => `${all}${part.length}:${part}`, ""),
    );
  return parts
    .reduce((state, part) => state.update(`${part.length}:`).update(part), createHash("sha1"))
    .digest("hex");
}

/** Changes with every change of docmend's code or dependencies. */
const fingerprint = (): string => readFileSync(assetPath("fingerprint.txt"), "utf8");

/** The file is a digest of the rest and of our fingerprint, one line of `[key, bytes]` pairs, and the values. */
function readEntries(path: string): Map<string, Buffer> {
  const entries = new Map<string, Buffer>();
  try {
    const file = readFileSync(path);
    const body = file.subarray(DIGEST_LENGTH);
    if (file.toString("latin1", 0, DIGEST_LENGTH) !== digestOf(fingerprint(), body)) return entries;
    let at = body.indexOf("\n") + 1;
    for (const [key, length] of JSON.parse(body.toString("utf8", 0, at)) as [string, number][]) {
      entries.set(key, body.subarray(at, at + length));
      at += length;
    }
  } catch {
    // A cache that is missing or damaged is an empty one.
  }
  return entries;
}

/** Results of one pure function, kept between runs. Only what a run used is kept for the next. */
export class Store {
  readonly #before: ReadonlyMap<string, Buffer>;
  readonly #used = new Map<string, Buffer>();
  #added = 0;

  constructor(private readonly path: string | undefined) {
    this.#before = path === undefined ? new Map() : readEntries(path);
  }

  /** `key` comes from `digestOf`, over everything that the value depends on. */
  get(key: string): string | undefined {
    const value = this.#before.get(key) ?? this.#used.get(key);
    if (value) this.#used.set(key, value);
    return value?.toString();
  }

  /** `value` is called only if the store will be kept. */
  set(key: string, value: () => string): void {
    if (this.path === undefined) return;
    this.#used.set(key, Buffer.from(value()));
    this.#added++;
  }

  readonly remember: Remember = (inputs, compute) => {
    if (this.path === undefined) return compute();
    const key = digestOf(...inputs);
    const known = this.get(key);
    if (known !== undefined) return known;
    const value = compute();
    this.set(key, () => value);
    return value;
  };

  /** Writing the whole file for a few new entries would cost more than computing them again. */
  isWorthWriting(leastAdded: number): boolean {
    return this.#added >= Math.max(leastAdded, this.#before.size / 100);
  }

  write(): void {
    if (this.path === undefined) return;
    const index = JSON.stringify(Array.from(this.#used, ([key, value]) => [key, value.length]));
    const body = Buffer.concat([Buffer.from(`${index}\n`), ...this.#used.values()]);
    const temporary = `${this.path}.${randomBytes(6).toString("hex")}`;
    try {
      writeFileSync(temporary, digestOf(fingerprint(), body), { flag: "wx" });
      writeFileSync(temporary, body, { flag: "a" });
      renameSync(temporary, this.path);
    } finally {
      rmSync(temporary, { force: true });
    }
  }
}

/** The stores in `.docmend/cache`. No verdict of a doctest is ever kept here. */
export class Cache {
  readonly #stores = new Map<string, Store>();

  /** Without a root, nothing is read or written. */
  constructor(private readonly root: string | undefined) {}

  get isKept(): boolean {
    return this.root !== undefined;
  }

  store(name: string): Store {
    const store =
      this.#stores.get(name) ?? new Store(this.root && join(this.root, ".docmend", "cache", name));
    this.#stores.set(name, store);
    return store;
  }

  /** Writes the stores that gained at least this many entries. */
  save(leastAdded = 1): void {
    const changed = [...this.#stores.values()].filter((store) => store.isWorthWriting(leastAdded));
    if (this.root === undefined || changed.length === 0) return;
    try {
      stateFolder(this.root, "cache");
      for (const store of changed) store.write();
    } catch {
      // In a folder that cannot be written, the next run is only slower.
    }
  }
}
