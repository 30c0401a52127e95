import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const VERSION = "0.1.0";

// Every chunk of the bundle lies at the top of dist/. In build/ this module lies one folder down.
const here = dirname(fileURLToPath(import.meta.url));
const home = import.meta.url.endsWith("/base/installation.js") ? dirname(here) : here;

// The bundler copies the files of any path that it can evaluate, so keep it from seeing one.
const below = (...parts: string[]): string => parts.reduce((path, part) => join(path, part), home);

/** A file of src/ that is not TypeScript, by its path below src/. */
export const assetPath = (path: string): string => below("assets", path);

/** The launcher of a program in src/apps/entries/. */
export const programPath = (name: string): string => below(`${name}.js`);
