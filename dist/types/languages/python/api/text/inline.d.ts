import type { PhrasingContent } from "mdast";
import type { Range } from "../../../../source/text.js";
import type { Parser } from "./lines.js";
/** Reads reST's inline markup, and Markdown's links and code spans. */
export declare class InlineReader {
    #private;
    private readonly source;
    private readonly at;
    constructor(source: string, at: Parser["at"]);
    read({ start, end }: Range): PhrasingContent[];
}
