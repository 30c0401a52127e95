import type { SiteContext } from "../site/context.js";
/** Checks the docstrings that no page shows. Those that one does were checked there. */
export declare function checkUnshownDocstrings(context: SiteContext): Promise<void>;
/** `checkdocs`: reports the docstrings that no canonical block includes. */
export declare function checkCoverage({ apis, catalog, project, findings }: SiteContext): Promise<void>;
