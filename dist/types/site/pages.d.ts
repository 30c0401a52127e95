import type { SiteContext } from "./context.js";
import type { PageDraft } from "./draft.js";
import type { NavigationItem, Page } from "./model.js";
export declare function finishPage(draft: PageDraft, navigationTitle: string | undefined, context: SiteContext): Page;
/** For a site without an index page: its name, and links to its pages. */
export declare function frontPage(navigation: readonly NavigationItem[], { project, files }: SiteContext): Page;
