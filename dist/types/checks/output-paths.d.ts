import type { Findings } from "../diagnostics/diagnostic.js";
import type { Site, SiteFile } from "../site/model.js";
/** Reports files that would overwrite one another, here or on a disk that ignores letter case. */
export declare function checkOutputPaths(site: Pick<Site, "config" | "pages">, files: ReadonlyMap<string, SiteFile>, findings: Findings): void;
