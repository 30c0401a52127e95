import type { SiteContext } from "./context.js";
import type { Draft } from "./draft.js";
import { type Spot } from "./passage.js";
/** Checks the `#anchor` of links to Markdown files. */
export declare class Anchors {
    #private;
    private readonly context;
    constructor(context: SiteContext);
    /** The id that the anchor means in `target`. If there is none, that is reported, and it stays as written. */
    resolve(anchor: string, target: Draft, spot: Spot): string | undefined;
}
