import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, posix } from "node:path";
import { describeSystemError, UserError } from "../base/errors.js";
import { UsageError } from "../text/diagnostics/usage-error.js";
import { holds } from "./same-content.js";

/** Marks a folder as ours and lists what we wrote there. It is not part of the site. */
export const OUTPUT_RECORD = ".docmend-output.json";

const staysInside = (path: string): boolean =>
  posix.normalize(path) === path && !/^(\.\.(\/|$)|\/|[a-z]:)|\\|\0/i.test(path);

function recordedFiles(folder: string): string[] {
  try {
    const { files } = JSON.parse(readFileSync(join(folder, OUTPUT_RECORD), "utf8"));
    return files.filter((path: unknown) => typeof path === "string" && staysInside(path));
  } catch {
    return [];
  }
}

/** The folder that a build writes. It deletes only files that an earlier build wrote, and follows no link. */
export class OutputFolder {
  readonly #before: Set<string>;
  readonly #written = new Set<string>();
  readonly #folders = new Set(["."]);

  constructor(readonly path: string) {
    const help = "Give --out a new or empty folder.";
    if (existsSync(path) && !statSync(path).isDirectory())
      throw new UsageError(`the output ${path} exists, but is not a folder`, help);
    if (existsSync(path) && !existsSync(join(path, OUTPUT_RECORD)) && readdirSync(path).length > 0) {
      throw new UsageError(
        `the output ${path} is a folder, but holds files that docmend did not write`,
        help,
      );
    }
    this.#before = new Set(recordedFiles(path));
    try {
      mkdirSync(path, { recursive: true });
      this.#record(this.#before);
    } catch (error) {
      const state = existsSync(path) ? "is a folder, but is not writable" : "cannot be created";
      throw new UsageError(
        `the output ${path} ${state}: ${describeSystemError(error)}`,
        "Give --out a folder that you can write to.",
      );
    }
  }

  write(file: string, content: string | Uint8Array): void {
    if (!staysInside(file))
      throw new UserError(
        `"${file}" would be written outside the site`,
        "Rename the file, or mend the writer that made this path.",
      );
    const target = join(this.path, file);
    try {
      this.#ensureFolder(posix.dirname(file));
      const existing = lstatSync(target, { throwIfNoEntry: false });
      this.#written.add(file);
      if (existing?.isFile() && holds(target, existing.size, content)) return;
      if (existing?.isDirectory()) this.#removeStale((old) => old.startsWith(`${file}/`));
      else if (existing) unlinkSync(target);
      writeFileSync(target, content, { flag: "wx" });
    } catch (error) {
      throw new UserError(
        `cannot write ${target}: ${describeSystemError(error)}`,
        "Check the disk's space, and that no page or file has the same path.",
      );
    }
  }

  /** Removes what the previous build wrote and this one did not. */
  finish(): void {
    this.#removeStale(() => true);
    this.#record(this.#written);
  }

  #record(files: ReadonlySet<string>): void {
    const record = join(this.path, OUTPUT_RECORD);
    rmSync(record, { force: true });
    writeFileSync(record, JSON.stringify({ version: 1, files: [...files].sort() }));
  }

  #ensureFolder(folder: string): void {
    if (this.#folders.has(folder)) return;
    this.#ensureFolder(posix.dirname(folder));
    const path = join(this.path, folder);
    const existing = lstatSync(path, { throwIfNoEntry: false });
    if (!existing?.isDirectory()) {
      if (existing?.isSymbolicLink() || (existing && this.#before.has(folder) && !this.#written.has(folder)))
        rmSync(path);
      mkdirSync(path);
    }
    this.#folders.add(folder);
  }

  #isRealFolder(folder: string): boolean {
    if (folder === ".") return true;
    return (
      this.#isRealFolder(posix.dirname(folder)) &&
      lstatSync(join(this.path, folder), { throwIfNoEntry: false })?.isDirectory() === true
    );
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
      for (
        let folder = dirname(path);
        folder !== this.path && readdirSync(folder).length === 0;
        folder = dirname(folder)
      )
        rmdirSync(folder);
    }
  }
}
