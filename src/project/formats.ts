import { extname } from "node:path";
import type { Format } from "../model/format.js";

export class Formats {
  /** An earlier format wins an ending that two claim. */
  constructor(readonly all: readonly Format[]) {}

  named(name: string): Format | undefined {
    return this.all.find((format) => format.name === name);
  }

  ofFile(path: string): Format | undefined {
    const ending = extname(path).toLowerCase();
    return this.all.find((format) => format.extensions.includes(ending));
  }

  /** Whether such a file, in the folder of pages, becomes a page of the site. */
  isPage(path: string): boolean {
    return this.ofFile(path)?.makesPages === true;
  }
}
