import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  rmdirSync,
  rmSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { join, posix } from "node:path";
import { describeSystemError, UserError } from "../base/errors.js";
import { UsageError } from "../text/diagnostics/usage-error.js";
import { plural } from "../text/text.js";
import { OutputLock } from "./output-lock.js";
import { isBookkeeping, OUTPUT_RECORD, readRecord, staysInside, writeRecord } from "./output-record.js";
import type { OutputStamps } from "./output-stamps.js";
import { holds } from "./same-content.js";

export { OUTPUT_RECORD };

function checkIsOurs(path: string): void {
  if (!existsSync(path)) return;
  const help = "Give --out a new or empty folder.";
  if (!statSync(path).isDirectory())
    throw new UsageError(`the output ${path} exists, but is not a folder`, help);
  const names = readdirSync(path);
  if (!names.includes(OUTPUT_RECORD) && !names.every(isBookkeeping))
    throw new UsageError(`the output ${path} is a folder, but holds files that docmend did not write`, help);
}

/** The folder that a build writes. It replaces and deletes only files that a build wrote, and follows no link. */
export class OutputFolder {
  readonly #before: Set<string>;
  readonly #written = new Set<string>();
  /** The user's files that the site has another text for. */
  readonly #inTheWay = new Set<string>();
  /** The folders that are known to be there, and whether this build made them. */
  readonly #folders = new Map([[".", false]]);

  private constructor(
    readonly path: string,
    private readonly lock: OutputLock,
    private readonly isPrivate: boolean,
    private readonly stamps: OutputStamps | undefined,
  ) {
    this.#before = new Set(readRecord(path));
    lock.inherit((files) => {
      for (const file of files.filter(staysInside)) this.#before.add(file);
      if (files.length > 0 || !existsSync(join(path, OUTPUT_RECORD))) writeRecord(path, this.#before);
    });
  }

  /** Lends the folder to `work`, and to no other build meanwhile. In a private one, all files are ours. */
  static async fill(
    path: string,
    { isPrivate, stamps }: { isPrivate: boolean; stamps?: OutputStamps },
    work: (output: OutputFolder) => Promise<void>,
  ): Promise<void> {
    checkIsOurs(path);
    let lock: OutputLock | undefined;
    let output: OutputFolder;
    try {
      mkdirSync(path, { recursive: true });
      lock = await OutputLock.take(path);
      output = new OutputFolder(path, lock, isPrivate, stamps);
    } catch (error) {
      lock?.release();
      if (error instanceof UsageError) throw error;
      const state = existsSync(path) ? "is a folder, but is not writable" : "cannot be created";
      throw new UsageError(
        `the output ${path} ${state}: ${describeSystemError(error)}`,
        "Give --out a folder that you can write to.",
      );
    }
    try {
      await work(output);
      output.#finish();
    } finally {
      // If this fails, the lock stays, and with it the list of new files.
      writeRecord(path, new Set([...output.#before, ...output.#written]));
      lock.release();
    }
  }

  /** Leaves a file in the site, if an earlier build made it from `key` and it is untouched since. */
  keep(file: string, key: string): boolean {
    this.lock.beat();
    const isKept =
      this.#before.has(file) && this.#isRealFolder(posix.dirname(file)) && this.stamps?.confirm(file, key);
    if (isKept) this.#written.add(file);
    return isKept === true;
  }

  /** `key` is for a later build's `keep`. */
  write(file: string, content: string | Uint8Array, key?: string): void {
    if (!staysInside(file) || isBookkeeping(file))
      throw new UserError(
        `"${file}" would be written outside the site`,
        "Rename the file, or mend the writer that made this path.",
      );
    const target = join(this.path, file);
    try {
      this.lock.beat();
      const isEmpty =
        this.#ensureFolder(posix.dirname(file)) && process.platform === "linux" && !this.#written.has(file);
      const existing = isEmpty ? undefined : lstatSync(target, { throwIfNoEntry: false });
      const isSame = existing?.isFile() && holds(target, existing.size, content);
      if (existing?.isFile() && !this.#isOurs(file)) {
        if (!isSame) this.#inTheWay.add(file);
        return;
      }
      if (!this.#before.has(file)) this.lock.announce(file);
      this.#written.add(file);
      if (existing?.isDirectory()) this.#removeStale((old) => old.startsWith(`${file}/`));
      else if (existing && !isSame) unlinkSync(target);
      if (!isSame) writeFileSync(target, content, { flag: "wx" });
      if (key !== undefined) this.stamps?.stamp(file, key);
    } catch (error) {
      throw new UserError(
        `cannot write ${target}: ${describeSystemError(error)}`,
        "Check the disk's space, and that no page or file has the same path.",
      );
    }
  }

  /** Removes what the previous build wrote and this one did not. */
  #finish(): void {
    this.#removeStale(() => true);
    this.#before.clear();
    const [first] = this.#inTheWay;
    if (first === undefined) return;
    const others = this.#inTheWay.size - 1;
    throw new UsageError(
      `${join(this.path, first)} was not written by docmend, but the site has a file of that name${others > 0 ? `; the same goes for ${plural(others, "more file")}` : ""}`,
      "Your file was left as it is. Delete it to get the site's, or move it to the folder of pages to publish it.",
    );
  }

  #isOurs(file: string): boolean {
    if (this.isPrivate || this.#before.has(file) || this.#written.has(file)) return true;
    // Where the disk ignores letter case, the file may be recorded in another spelling.
    const isAlike = (other: string): boolean => other.toLowerCase() === file.toLowerCase();
    return process.platform !== "linux" && [...this.#before, ...this.#written].some(isAlike);
  }

  /** True if this build made it. */
  #ensureFolder(folder: string): boolean {
    const known = this.#folders.get(folder);
    if (known !== undefined) return known;
    const isEmpty = this.#ensureFolder(posix.dirname(folder)) && process.platform === "linux";
    const path = join(this.path, folder);
    const existing = isEmpty ? undefined : lstatSync(path, { throwIfNoEntry: false });
    const isNew = !existing?.isDirectory();
    if (
      existing?.isSymbolicLink() ||
      (existing?.isFile() && this.#before.has(folder) && !this.#written.has(folder))
    )
      rmSync(path);
    if (isNew) mkdirSync(path);
    this.#folders.set(folder, isNew);
    return isNew;
  }

  #isRealFolder(folder: string): boolean {
    if (this.#folders.has(folder)) return true;
    const isReal =
      this.#isRealFolder(posix.dirname(folder)) &&
      lstatSync(`${this.path}/${folder}`, { throwIfNoEntry: false })?.isDirectory() === true;
    if (isReal) this.#folders.set(folder, false);
    return isReal;
  }

  #removeStale(chosen: (file: string) => boolean): void {
    const kept = new Set(Array.from(this.#written, (file) => file.toLowerCase()));
    for (const file of this.#before) {
      if (this.#written.has(file) || !chosen(file) || !this.#isRealFolder(posix.dirname(file))) continue;
      const path = join(this.path, file);
      // Where the disk ignores letter case, the old spelling of a renamed file names the new one.
      const renamed = kept.has(file.toLowerCase()) && process.platform !== "linux";
      if (renamed || lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) continue;
      rmSync(path, { force: true });
      this.#removeIfEmpty(posix.dirname(file));
    }
  }

  #removeIfEmpty(folder: string): void {
    const path = join(this.path, folder);
    if (folder === "." || readdirSync(path).length > 0) return;
    rmdirSync(path);
    this.#folders.delete(folder);
    this.#removeIfEmpty(posix.dirname(folder));
  }
}
