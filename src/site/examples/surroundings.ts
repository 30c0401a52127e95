import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { listFolder } from "../../base/folders.js";

/**
 * Makes an empty folder that stands, within `temporary`, where `path` would in the repository. All beside and above
 * it are links to the repository's files, so that an example's `../../data.csv` leads where its author meant.
 */
export function folderStandingAt(path: string, repository: string, temporary: string): string {
  let [real, copy] = [repository, temporary];
  for (const part of path.split("/").filter((each) => each !== "")) {
    for (const name of (listFolder(real) ?? []).filter((each) => each !== part)) {
      try {
        symlinkSync(join(real, name), join(copy, name), "junction");
      } catch {
        // Windows lets only some accounts link to a file.
      }
    }
    [real, copy] = [join(real, part), join(copy, part)];
    mkdirSync(copy);
  }
  return copy;
}
