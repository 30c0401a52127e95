import type { Rule } from "./rule.js";
export declare const DOCUMENT_RULES: Rule[];
