import type { Rule } from "./rule.js";
export declare const INPUT_RULES: Rule[];
