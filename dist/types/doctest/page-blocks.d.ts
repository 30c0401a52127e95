import type { Findings } from "../diagnostics/diagnostic.js";
import type { Languages } from "../languages/registry.js";
import { type Fence } from "../markdown/fences.js";
import type { ParsedPage } from "../markdown/page.js";
import { type BlockOptions, type CodeBlock } from "./model.js";
/** Fences in order, as blocks with the settings of `outer` and of the `@meta` blocks above them. */
export declare function blocksOfFences(fences: readonly Fence[], languageOf: (fence: Fence) => string | undefined, { origin, outer }: {
    origin: CodeBlock["origin"];
    outer: BlockOptions;
}, findings: Findings): CodeBlock[];
/** The fences of a page that may hold doctests, with the page's settings folded into their options. */
export declare function pageBlocks(page: ParsedPage, languages: Languages, findings: Findings): Promise<CodeBlock[]>;
