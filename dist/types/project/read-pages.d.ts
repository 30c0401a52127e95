import type { Findings } from "../diagnostics/diagnostic.js";
import { type ParsedPage } from "../markdown/page.js";
import type { Project } from "./project.js";
/** Every Markdown file that the run needs, by path, each parsed once or taken from the cache. */
export declare function readPages(project: Project, findings: Findings): Promise<Map<string, ParsedPage>>;
