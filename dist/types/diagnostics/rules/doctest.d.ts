import type { Rule } from "./rule.js";
export declare const DOCTEST_RULES: Rule[];
