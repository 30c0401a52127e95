import { readdirSync } from "node:fs";

/** The names in a folder; undefined if it cannot be read. */
export function listFolder(path: string): string[] | undefined {
  try {
    return readdirSync(path);
  } catch {
    return undefined;
  }
}
