import type { Root } from "mdast";
/** The elements that declare something, and GAPDoc's word for each. `Ref` has attributes of the same names. */
export declare const DECLARATIONS: Map<string, string>;
/** The `Returns` and the `Description` of the `ManSection` that is this text. */
export declare function parseManSection(source: string): Root;
