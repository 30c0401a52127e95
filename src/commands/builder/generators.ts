import type { Generator } from "../../model/generator.js";
import type { Project } from "../../project/project.js";
import { CANNOT_BUILD, type Findings } from "../../text/diagnostics/diagnostic.js";

export const generatorsOf = ({ conventions }: Pick<Project, "conventions">): Generator[] =>
  [...conventions.values()].flatMap(({ generator }) => generator ?? []);

/** The generator that a project must run as its `builder` to get its site, if it has none yet. */
export const missingBuilder = (project: Pick<Project, "conventions" | "config">): Generator | undefined =>
  project.config.builder ? undefined : generatorsOf(project).find(({ needsBuilder }) => needsBuilder);

/** YAML reads JSON's quotes. */
const scalar = (text: string): string => (/^\w[^#:\n]*$/.test(text) ? text : JSON.stringify(text));

export const builderNotice = ({ title, command, output }: Generator): string =>
  `${CANNOT_BUILD} ${title} site faithfully. To have ${title} build it, add these lines to docmend.yml:\n` +
  `builder:\n  command: ${scalar(command)}\n  output: ${scalar(output)}`;

/** A run that writes no site has said all there is to say of another generator's syntax with that notice. */
export const withoutUnrendered = (findings: Findings): Findings => ({
  report: (found) => (found.rule === "unrendered" ? undefined : findings.report(found)),
  note: (remark) => findings.note(remark),
});
