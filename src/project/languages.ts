import { extname } from "node:path";
import type { Language } from "../model/language.js";

export class Languages {
  /** An earlier language wins a fence or an ending that two claim. */
  constructor(readonly all: readonly Language[]) {}

  named(name: string): Language | undefined {
    return this.all.find((language) => language.name === name);
  }

  ofFile(path: string): Language | undefined {
    const ending = extname(path).toLowerCase();
    return this.all.find((language) => language.extensions.includes(ending));
  }

  ofFence(tag: string): Language | undefined {
    return this.all.find((language) => language.fences.includes(tag));
  }
}
