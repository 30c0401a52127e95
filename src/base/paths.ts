import { extname } from "node:path";

/** A file's path without the ending of its name. */
export const withoutEnding = (path: string): string => path.slice(0, path.length - extname(path).length);
