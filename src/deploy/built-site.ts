import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describeSystemError, UserError } from "../base/errors.js";
import { isBookkeeping } from "../project/output-record.js";

function* filesBelow(folder: string, prefix: string): Generator<[string, Buffer]> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* filesBelow(path, `${prefix}${entry.name}/`);
    else if (entry.isFile() && !isBookkeeping(entry.name)) yield [prefix + entry.name, readFileSync(path)];
  }
}

/** The files that a build wrote, by path. A build writes no link, so any that is there is left out. */
export function readBuiltSite(folder: string): Map<string, Buffer> {
  try {
    return new Map(filesBelow(folder, ""));
  } catch (error) {
    throw new UserError(
      `cannot read the built site in ${folder}: ${describeSystemError(error)}`,
      "Build it again.",
    );
  }
}
