import type { Extension } from "micromark-util-types";
import type { Dialect } from "../config/schema.js";
declare module "micromark-util-types" {
    interface TokenTypeMap {
        formula: "formula";
        formulaBlock: "formulaBlock";
        formulaText: "formulaText";
    }
}
export declare const formulaTokens: (dialect: Dialect) => Extension;
