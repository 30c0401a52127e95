import type { SiteContext } from "../site/context.js";
import type { Draft } from "../site/draft.js";
import { type Spot } from "../site/passage.js";
export interface MissingTarget {
    /** The link's path, decoded, and the folder that it starts from. */
    path: string;
    base: string;
    isImage: boolean;
    spot: Spot;
    draft: Draft;
}
/** Reports links to files that are not there, unless code that did not run would make them. */
export declare class MissingTargets {
    #private;
    private readonly context;
    constructor(drafts: readonly Draft[], context: SiteContext);
    report(missing: MissingTarget): void;
}
