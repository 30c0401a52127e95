import { readFileSync } from "node:fs";
import { join } from "node:path";
import { importsOf } from "./layers.js";

/** The declaration files below `folder` that the library's entry leads to. */
export function publicDeclarations(folder) {
  const needed = new Set(["index.d.ts"]);
  for (const file of needed) {
    for (const source of importsOf(file, readFileSync(join(folder, file), "utf8")))
      needed.add(source.replace(/\.ts$/, ".d.ts"));
  }
  return [...needed];
}
