import type { Findings } from "../diagnostics/diagnostic.js";
import { type ParsedPage } from "../markdown/page.js";
import type { Project } from "../project/project.js";
import type { Site } from "./model.js";
/**
 * Checks the parsed Markdown files, and makes the finished document of those that are pages.
 * It takes over their trees, so doctests are discovered first.
 */
export declare function assembleSite(project: Project, parsed: ReadonlyMap<string, ParsedPage>, findings: Findings): Promise<Site>;
