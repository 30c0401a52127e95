// Where a builder takes part in a run. The rest of this folder is loaded only by a project that has one.
import type { Project } from "../../project/project.js";
import type { Collector } from "../../text/diagnostics/collector.js";
import type { Built } from "./run.js";

/**
 * The project without the pages that its builder makes, since the builder's word on those is the one that counts.
 * Other writers and plugins' checks need docmend's own reading of them.
 */
export function withoutBuiltPages(project: Project, formats: readonly string[]): Project {
  const { config, files, extensions } = project;
  if (!config.builder || formats.some((name) => name !== "html") || extensions.checks.length > 0)
    return project;
  const documents = new Map([...files.documents].filter(([path]) => path === files.readme));
  return {
    ...project,
    config: { ...config, pages: undefined, checkdocs: "none" },
    files: { ...files, documents, pages: [], statics: [] },
  };
}

/** Undefined where there is no builder, or where this run checks only a part of the project. */
export async function buildIfAsked(
  project: Project,
  findings: Collector,
  needsSite: boolean,
): Promise<Built | undefined> {
  const { config, selected, options } = project;
  if (!config.builder || (!needsSite && (options.shard?.index ?? 1) > 1)) return undefined;
  if (selected && !needsSite) {
    findings.note("The builder was not run, since only some files are checked.");
    return undefined;
  }
  const built = await (await import("./run.js")).runBuilder(config.builder, project, findings);
  if ("notBuilt" in built) findings.note(`No site was built, because ${built.notBuilt}.`);
  return built;
}
