import type { Findings } from "../diagnostics/diagnostic.js";
import type { Fence } from "../markdown/fences.js";
import type { CodeBlock } from "./model.js";
/** A fence of a page or a docstring as a block of the given language. */
export declare function fencedBlock(fence: Fence, language: string, origin: CodeBlock["origin"], findings: Findings): CodeBlock;
