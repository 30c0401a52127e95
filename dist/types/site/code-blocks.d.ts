import type { Languages } from "../languages/registry.js";
import type { Fence } from "../markdown/fences.js";
/** Leaves out the lines that end in `# hide`. With a prompt goes all up to the next one. */
export declare function withoutHiddenLines(code: string): string;
/** Makes a fence what readers see: its language, title, marked lines and tab, without what a doctest hides. */
export declare function finishCode({ node, tag }: Fence, languages: Languages): void;
