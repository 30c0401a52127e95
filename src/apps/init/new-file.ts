import { existsSync, lstatSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describeSystemError, UserError } from "../../base/errors.js";
import { isInside } from "../../text/source-store.js";

export interface InitResult {
  /** Relative to the repository. */
  written: string[];
  notes: string[];
  nextSteps: string[];
}

const nearestExisting = (path: string): string => (existsSync(path) ? path : nearestExisting(dirname(path)));

export function writeNew(top: string, path: string, text: string): void {
  const file = join(top, path);
  if (!isInside(top, realpathSync.native(nearestExisting(file))))
    throw new UserError(
      `${path} would be written outside the repository`,
      "Give a path within it, through no link.",
    );
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: "wx" });
  } catch (error) {
    throw new UserError(`cannot write ${path}: ${describeSystemError(error)}`, "Make its folder writable.");
  }
}

/** A link that leads nowhere also holds its name. */
export function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}
