import type { Rule } from "./rule.js";
export declare const WRITER_RULES: Rule[];
