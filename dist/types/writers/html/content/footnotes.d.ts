import type { FootnoteDefinition, FootnoteReference } from "mdast";
import type { Dialect } from "../../../config/schema.js";
import type { PageContext } from "./context.js";
/** A page's footnotes, numbered in the order in which they are first cited. */
export declare class Footnotes {
    #private;
    private readonly dialect;
    constructor(definitions: readonly FootnoteDefinition[], dialect: Dialect);
    cite({ identifier, label }: FootnoteReference): string;
    list({ render }: PageContext): string;
}
