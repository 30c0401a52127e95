import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { describeSystemError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import { UsageError } from "./diagnostics/usage-error.js";
import { decode } from "./encoding.js";
import { SourceFile, startOf } from "./source-file.js";

export const toPosix = (path: string): string => path.replaceAll(sep, "/");

export function isInside(folder: string, path: string): boolean {
  const step = relative(folder, path);
  return step !== ".." && !step.startsWith(`..${sep}`) && !isAbsolute(step);
}

/** Reads each file of a repository once. A file that cannot be read becomes a diagnostic in `problems`. */
export class SourceStore {
  readonly problems: Diagnostic[] = [];
  readonly #reads = new Map<string, Promise<SourceFile | undefined>>();
  readonly #realPaths = new Map<string, string>();
  readonly #files = new Map<string, SourceFile>();

  /** `top` is the repository's real path; every path here is relative to it, with `/`. */
  constructor(readonly top: string) {}

  absolute(path: string): string {
    return join(this.top, path);
  }

  relative(absolutePath: string): string {
    return toPosix(relative(this.top, absolutePath));
  }

  /** Where a file that was read really is, links followed. Absolute. */
  realPath(path: string): string {
    return this.#realPaths.get(path) ?? this.absolute(path);
  }

  /** A file that was read before, as it was then. */
  get(path: string): SourceFile | undefined {
    return this.#files.get(path);
  }

  read(path: string): Promise<SourceFile | undefined> {
    const read = this.#reads.get(path) ?? this.#load(path);
    this.#reads.set(path, read);
    return read;
  }

  /** As `read`, but a file that is missing or outside the repository is no problem: the caller says so. */
  async readIfPresent(path: string): Promise<SourceFile | undefined> {
    const absolute = this.absolute(path);
    const isThere = existsSync(absolute) && statSync(absolute).isFile();
    const real = isThere ? realpathSync.native(absolute) : undefined;
    // In a workflow, git's own folder can hold a token.
    const isOwn = real && isInside(this.top, real) && !/(^|\/)\.git\//i.test(this.relative(real));
    return isOwn ? this.read(path) : undefined;
  }

  /** The error for a file that `read` did not give, where the run cannot go on without it. */
  cannotRead(path: string): UsageError {
    const own = this.problems.filter(({ file }) => file === path);
    return new UsageError(`cannot read ${path}`, "Mend the file and run again.", own);
  }

  async #load(path: string): Promise<SourceFile | undefined> {
    const bytes = this.#bytes(path);
    if (!bytes) return undefined;
    const decoded = await decode(bytes, path);
    if ("problem" in decoded) {
      const { problem: message, help, line, column } = decoded;
      this.problems.push({
        rule: "encoding",
        severity: "error",
        message,
        help,
        ...startOf(path, line, column),
      });
      return undefined;
    }
    const file = new SourceFile(path, decoded.text, decoded.encoding);
    this.#files.set(path, file);
    return file;
  }

  #bytes(path: string): Buffer | undefined {
    const refuse = (rule: string, message: string, help: string): undefined => {
      this.problems.push({ rule, severity: "error", message, help, ...startOf(path) });
    };
    try {
      const real = realpathSync.native(this.absolute(path));
      if (!isInside(this.top, real)) {
        return refuse(
          "unreadable",
          "this is a link to a file outside the repository",
          "Copy the file in, or remove the link.",
        );
      }
      this.#realPaths.set(path, real);
      const stats = statSync(real);
      if (!stats.isFile())
        return refuse("unreadable", "this is not a regular file", "Remove it, or add it to `exclude`.");
      if (stats.size <= LIMITS.fileBytes) return readFileSync(real);
      const limit = `${LIMITS.fileBytes / 2 ** 20} MiB`;
      return refuse(
        "limit",
        `the file is larger than the limit of ${limit}`,
        "Split it, or add it to `exclude`.",
      );
    } catch (error) {
      const message = `cannot read the file: ${describeSystemError(error)}`;
      return refuse("unreadable", message, "Make it readable, or add it to `exclude`.");
    }
  }
}
