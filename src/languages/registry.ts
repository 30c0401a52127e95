import { extname } from "node:path";
import { gap } from "./gap/index.js";
import { javascript } from "./javascript/index.js";
import { julia } from "./julia/index.js";
import type { Language } from "./language.js";
import { python } from "./python/index.js";
import { shell } from "./shell/index.js";

export const BUILT_IN_LANGUAGES: readonly Language[] = [python, javascript, julia, gap, shell];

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
