import type { Config } from "../../model/config/schema.js";
import type { Project } from "../../project/project.js";
import { isLfsPointer, lfsFinding } from "../../site/checks/lfs.js";
import type { Collector } from "../../text/diagnostics/collector.js";
import type { Findings } from "../../text/diagnostics/diagnostic.js";
import { plural } from "../../text/text.js";
import { type Address, BuiltSite } from "./built-site.js";
import { generatorsOf } from "./generators.js";
import { checkLinks } from "./links.js";
import { builtFiles, outputFolder } from "./output.js";
import { Tracer } from "./trace.js";

export type Builder = NonNullable<Config["builder"]>;

/** The builder's site, or else why there is none, completing "No site was built, because …". */
export type Output = { site: BuiltSite; folder: string; tracer: Tracer } | { notBuilt: string };

/** Pages that load their scripts from another path would be published without them. */
function checkBasePath({ builtFor, address }: BuiltSite, project: Project, findings: Findings): void {
  if (!project.options.publication || builtFor === undefined || builtFor === address.path) return;
  findings.report({
    rule: "builder",
    severity: "error",
    message: `the site loads its scripts and styles from ${builtFor}, but this version is served at ${address.path}`,
    help:
      generatorsOf(project).find(({ basePathHelp }) => basePathHelp)?.basePathHelp ??
      "Make the generator take its base path from the environment variable DOCMEND_BASE_PATH.",
    ...project.locateConfig(["builder"]),
  });
}

function checkLfsPointers({ files }: BuiltSite, project: Project, findings: Findings): void {
  const [first, ...others] = [...files].flatMap(([path, file]) => (isLfsPointer(file) ? path : []));
  if (first === undefined) return;
  findings.report({
    ...lfsFinding(first, project),
    ...(others.length > 0 && { notes: [`The built site has ${plural(others.length, "more pointer")}.`] }),
    ...project.locateConfig(["builder", "output"]),
  });
}

export async function checkOutput(
  { command, output }: Builder,
  address: Address,
  project: Project,
  findings: Collector,
): Promise<Output> {
  const folder = outputFolder(output, project);
  const site = new BuiltSite(builtFiles(folder, project, findings), address);
  if (site.pages.size === 0) {
    findings.report({
      rule: "builder",
      severity: "error",
      message: `builder.output "${output}" ${site.files.size > 0 ? "holds no HTML page" : "is missing or empty"}`,
      help:
        command === undefined
          ? "Build the site before docmend runs, or set `builder.command`."
          : "Set `builder.output` to the folder to which the command writes the site.",
      ...project.locateConfig(["builder", "output"]),
    });
    return { notBuilt: `${output} holds no page` };
  }
  const generators = generatorsOf(project);
  const tracer = new Tracer(project, generators, {
    outputPath: project.sources.relative(folder),
    base: site.base,
  });
  checkBasePath(site, project, findings);
  checkLfsPointers(site, project, findings);
  await checkLinks(site, { tracer, generators }, project, findings);
  return { site, folder, tracer };
}
