import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { field, items, parseJson } from "../base/untyped.js";

/** Marks a folder as ours and lists what we wrote there. */
export const OUTPUT_RECORD = ".docmend-output.json";

/** The record, and the files of a build that is under way. They are not part of the site. */
export const isBookkeeping = (name: string): boolean => name.startsWith(".docmend-output.");

/** It is relative, has no empty, `.` or `..` step, and means the same on Windows. */
export const staysInside = (path: unknown): path is string =>
  typeof path === "string" && !/(^|\/)\.{0,2}(\/|$)|^[a-z]:|\\|\0/i.test(path);

export function readRecord(folder: string): string[] {
  try {
    return items(field(parseJson(readFileSync(join(folder, OUTPUT_RECORD), "utf8")), "files")).filter(
      staysInside,
    );
  } catch {
    return [];
  }
}

/** In one step, so that a kill leaves the old record or the new. */
export function writeRecord(folder: string, files: Iterable<string>): void {
  const temporary = join(folder, ".docmend-output.new");
  rmSync(temporary, { force: true });
  writeFileSync(temporary, JSON.stringify({ version: 1, files: [...files].sort() }), { flag: "wx" });
  renameSync(temporary, join(folder, OUTPUT_RECORD));
}
