import type { Extension } from "micromark-util-types";
/** GFM's tables, tried only where one can be. Unaided, the parser reads every line of prose twice to find out. */
export declare function tablesOf(text: string): Extension;
