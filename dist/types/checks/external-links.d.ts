import type { Project } from "../project/project.js";
import type { Use } from "../site/links.js";
/** Requests each URL once, and reports a failure at every place that uses it. */
export declare function checkExternalLinks(uses: readonly Use[], project: Project): Promise<void>;
