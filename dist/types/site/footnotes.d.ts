import type { FootnoteDefinition, FootnoteReference } from "mdast";
import { type Spot } from "./passage.js";
/** The footnotes of one passage. A prefix keeps them apart from those of the page's other passages. */
export declare class Footnotes {
    #private;
    private readonly prefix;
    constructor(prefix: string);
    add(node: FootnoteDefinition | FootnoteReference, spot: Spot): void;
}
