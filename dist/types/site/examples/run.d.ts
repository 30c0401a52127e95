import type { SiteContext } from "../context.js";
import type { PageDraft } from "../draft.js";
import type { ExampleBlock } from "./plan.js";
/** Runs the examples of pages. */
export declare class ExampleRunner {
    #private;
    private readonly context;
    constructor(context: SiteContext);
    /** The sessions of one page run in order, since one may read the files of another. */
    run(draft: PageDraft, examples: readonly ExampleBlock[], cwd: string): Promise<void>;
}
