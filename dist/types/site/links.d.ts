import type { SiteContext } from "./context.js";
import type { Draft } from "./draft.js";
import { type Spot } from "./passage.js";
/** A URL where it is written. */
export interface Use {
    url: string;
    spot: Spot;
}
/** Checks the links and images of drafts, and gives each its destination in the site. */
export declare class Links {
    #private;
    private readonly drafts;
    private readonly context;
    /** The `http` and `https` links. */
    readonly external: Use[];
    constructor(drafts: readonly Draft[], context: SiteContext);
    /** `read` gives the draft of a Markdown file that is not among the drafts. */
    resolveAll(read: (file: string) => Promise<Draft | undefined>): Promise<void>;
}
