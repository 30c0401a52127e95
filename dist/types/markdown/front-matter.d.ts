import type { Yaml } from "mdast";
import type { Findings } from "../diagnostics/diagnostic.js";
import type { MappedText } from "../source/mapped-text.js";
/** Read as the configuration is, and so within the same limits. Tags may be another tool's. */
export declare function readFrontMatter(node: Yaml, text: MappedText, findings: Findings): Record<string, unknown>;
