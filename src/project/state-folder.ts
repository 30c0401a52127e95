import { existsSync, lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeSystemError } from "../base/errors.js";
import { UsageError } from "../text/diagnostics/usage-error.js";

/** A folder below `.docmend/`, which tells git to ignore it. Links are refused, since they could lead anywhere. */
export function stateFolder(root: string, name: string): string {
  const state = join(root, ".docmend");
  const folder = join(state, name);
  const link = [state, folder].find((path) => lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink());
  if (link) throw new UsageError(`${link} is a symbolic link`, "Remove it, or pass --out and --no-cache.");
  try {
    mkdirSync(folder, { recursive: true });
    if (!existsSync(join(state, ".gitignore")))
      writeFileSync(join(state, ".gitignore"), "*\n", { flag: "wx" });
  } catch (error) {
    throw new UsageError(
      `cannot create ${folder}: ${describeSystemError(error)}`,
      "Make the project's folder writable, or pass --out.",
    );
  }
  return folder;
}
