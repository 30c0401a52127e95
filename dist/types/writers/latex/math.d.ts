import { type Macro } from "./math-tokens.js";
/** Throws `RefusedFormula`. Definitions are added to `macros`, for later formulas. */
export declare function typesetFormula(formula: string, display: boolean, macros: Map<string, Macro>): string;
