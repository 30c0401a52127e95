import type { Nodes } from "mdast";
import type { SiteContext } from "../context.js";
import type { PageDraft } from "../draft.js";
import type { ExampleBlock } from "./plan.js";
/** Turns the blocks of one page, and what they gave, into nodes. */
export declare class ExampleView {
    #private;
    private readonly draft;
    private readonly context;
    constructor(draft: PageDraft, context: SiteContext);
    nodesOf(example: ExampleBlock): Promise<Nodes[]>;
}
