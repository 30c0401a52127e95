import { interruptibly } from "../base/interrupts.js";
import { type Doctest, discover } from "../doctest/discover.js";
import { isSelected } from "../doctest/sessions.js";
import { unreadExamples } from "../doctest/unread.js";
import { type Document, hasTree } from "../model/format.js";
import type { Options } from "../model/options.js";
import type { Site } from "../model/site.js";
import { readDocuments } from "../project/documents.js";
import type { Project } from "../project/project.js";
import { assembleSite } from "../site/assemble.js";
import { Collector } from "../text/diagnostics/collector.js";
import {
  compareText,
  type DoctestCounts,
  type Report,
  type Unchecked,
} from "../text/diagnostics/diagnostic.js";
import type { SourceFile } from "../text/source-file.js";
import { builderNotice, generatorsOf, missingBuilder, withoutUnrendered } from "./builder/generators.js";
import { buildIfAsked, withoutBuiltPages } from "./builder/index.js";
import type { Built } from "./builder/run.js";
import { openProject } from "./open-project.js";
import { applyPolicy, checkWarnonly } from "./policy.js";

/** A run of the checks. Writers may add findings before the report is made. */
export interface Analysis {
  project: Project;
  site: Site;
  findings: Collector;
  counts: DoctestCounts;
  unchecked: Unchecked[];
  /** What the project's `builder` made, if it has one. */
  built?: Built | undefined;
}

/** What a build is to write. */
export interface Wanted {
  formats?: readonly string[] | undefined;
}

function pathsToSearch(
  { selected, files, conventions }: Project,
  pages: ReadonlyMap<string, Document>,
): Set<string> {
  if (!selected) return new Set([...pages.keys(), ...files.code]);
  const including = [...conventions.values()].flatMap(({ includingPages = [] }) => includingPages);
  const withIncludes = [...pages].flatMap(([path, { text }]) => (text.hasIncludes ? path : []));
  return new Set([...selected, ...including.filter((path) => pages.has(path)), ...withIncludes]);
}

async function findDoctests(
  project: Project,
  pages: ReadonlyMap<string, Document>,
  findings: Collector,
): Promise<Map<SourceFile, Doctest[]>> {
  const found = new Map<SourceFile, Doctest[]>();
  const seen = new Set<string>();
  for (const path of pathsToSearch(project, pages)) {
    const file = await project.sources.read(path);
    // A file and a link to it are one file, to be run and fixed once.
    const real = project.sources.realPath(path);
    if (!file || seen.has(real)) continue;
    seen.add(real);
    const doctests = await discover(file, project, findings, { document: pages.get(path) });
    if (doctests.some((doctest) => isSelected(doctest, project))) found.set(file, doctests);
  }
  return found;
}

type Judged = Pick<Analysis, "counts" | "unchecked">;

/** `run`: that of a builder which ran the doctests itself. */
async function verdictsOn(
  doctests: ReadonlyMap<SourceFile, Doctest[]>,
  project: Project,
  findings: Collector,
  run: Built["run"] | undefined,
): Promise<Judged> {
  if (run) return (await import("./builder/doctests/index.js")).judgeByLog(doctests, run, project, findings);
  if (doctests.size === 0) return { counts: { passed: 0, failed: 0, skipped: 0 }, unchecked: [] };
  return (await import("../doctest/run.js")).runDoctests(doctests, project, findings);
}

async function judgeExamples(
  doctests: ReadonlyMap<SourceFile, Doctest[]>,
  project: Project,
  findings: Collector,
  run?: Built["run"],
): Promise<Judged> {
  const { selected, options } = project;
  const { counts, unchecked } = await verdictsOn(doctests, project, findings, run);
  const read = new Set([...doctests.values()].flat().map(({ block }) => block.text.file.path));
  const unread = selected || (options.shard?.index ?? 1) > 1 ? [] : unreadExamples(project, read);
  if (doctests.size === 0 && unread.length === 0 && options.doctest !== false)
    findings.note("No doctests were found.");
  return {
    counts,
    unchecked: [...unchecked, ...unread].sort((a, b) => compareText(a.file, b.file) || a.line - b.line),
  };
}

async function runChecks(options: Options, wanted: Wanted | undefined): Promise<Analysis> {
  const findings = new Collector();
  const project = await openProject(options, findings);
  checkWarnonly(project);
  const generator = project.selected ? undefined : missingBuilder(project);
  if (generator) findings.note(builderNotice(generator));
  const documents = await readDocuments(project, findings);
  if (documents.size === 0 && !project.selected && !project.config.builder)
    findings.note("No pages were found in docs/src, docs or README.md.");
  const doctests = await findDoctests(project, documents, findings);
  // A builder that runs the doctests itself has the first word on them.
  const isLeftToBuilder =
    project.config.builder && generatorsOf(project).some(({ readDoctests }) => readDoctests);
  const judged = isLeftToBuilder ? undefined : await judgeExamples(doctests, project, findings);

  const own = withoutBuiltPages(project, wanted?.formats ?? project.config.format);
  const isOwn = (path: string): boolean =>
    own.files.documents.has(path) || !project.files.documents.has(path);
  const pages = new Map(
    [...documents].flatMap(([path, each]) => (hasTree(each) && isOwn(path) ? [[path, each]] : [])),
  );
  for (const page of pages.values()) await project.extensions.remark?.transform(page, findings);
  const site = await assembleSite(own, pages, generator && !wanted ? withoutUnrendered(findings) : findings);
  for (const check of project.extensions.checks) await check.run(site, findings);
  const built = await buildIfAsked(project, findings, wanted !== undefined);
  const { counts, unchecked } = judged ?? (await judgeExamples(doctests, project, findings, built?.run));
  for (const problem of project.sources.problems) findings.report(problem);
  return { project, site, findings, counts, unchecked, built };
}

export const analyze = (options: Options, wanted?: Wanted): Promise<Analysis> =>
  interruptibly(() => runChecks(options, wanted));

export function reportOf({ project, findings, counts, unchecked }: Analysis): Report {
  const { selected, options, secrets } = project;
  const chosen = findings.diagnostics.filter(({ file }) => !selected || selected.has(file));
  const notes = options.doctest === false ? [...findings.notes, "Doctests were not run."] : findings.notes;
  return {
    version: 1,
    doctests: counts,
    diagnostics: applyPolicy(secrets.conceal(chosen), project),
    unchecked: secrets.conceal(unchecked),
    notes: secrets.conceal(notes),
  };
}
