import type { Link } from "mdast";
import type { SiteContext } from "./context.js";
import type { Draft, Placed } from "./draft.js";
/** Resolves `@extref` from the inventories of other projects. Each is read when a link first needs it. */
export declare class ExternalReferences {
    #private;
    private readonly context;
    constructor(context: SiteContext);
    resolve(placed: Placed<Link>, draft: Draft): Promise<void>;
}
