import type { Project } from "../project/project.js";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import type { Hints } from "../text/diagnostics/nearest.js";
import type { Apis } from "./apis.js";
import type { Catalog } from "./catalog.js";
import type { SiteFiles } from "./files.js";
import type { Generated } from "./generated.js";
import type { RepositoryLinks } from "./repository.js";
import type { Unrendered } from "./unrendered.js";

/** What the steps that assemble one site share. */
export interface SiteContext {
  project: Project;
  findings: Findings;
  hints: Hints;
  apis: Apis;
  catalog: Catalog;
  files: SiteFiles;
  repository: RepositoryLinks;
  unrendered: Unrendered;
  /** The names that a page asks for with `:::`, and whose docstrings could not be read. */
  unlisted: string[];
  generated: Generated;
  /** The faults that the project's own generator lets pass. See `Conventions.tolerated`. */
  tolerated: ReadonlySet<string>;
}
