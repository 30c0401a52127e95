import type { SiteContext } from "../context.js";
import type { PageDraft } from "../draft.js";
/** Expands `@example`, `@repl`, `@setup` and `@eval`. A block that does not run is shown as its source. */
export declare function expandExamples(drafts: readonly PageDraft[], context: SiteContext): Promise<void>;
