import { mkdtempSync, readdirSync, realpathSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeSystemError, UserError } from "./errors.js";
import { atExit } from "./interrupts.js";

/** The names in a folder; undefined if it cannot be read. */
export function listFolder(path: string): string[] | undefined {
  try {
    return readdirSync(path);
  } catch {
    return undefined;
  }
}

/** False too for a path that cannot be followed, such as a link that leads to itself. */
export function isFolder(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
  } catch {
    return false;
  }
}

function makeTemporaryFolder(purpose: string): string {
  try {
    return realpathSync.native(mkdtempSync(join(tmpdir(), `docmend-${purpose}-`)));
  } catch (error) {
    const message = `cannot create a folder in ${tmpdir()}: ${describeSystemError(error)}`;
    throw new UserError(message, "Set TMPDIR to a folder that you can write to.");
  }
}

/** Lends `work` a new private folder, which lasts until `work` ends or the process does. */
export async function withTemporaryFolder<Result>(
  purpose: string,
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = makeTemporaryFolder(purpose);
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  const forget = atExit(remove);
  try {
    return await work(folder);
  } finally {
    forget();
    remove();
  }
}
