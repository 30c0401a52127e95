// Links that only the project's own generator can follow.
import type { Conventions, LinkLead, LinkQuery } from "../model/toolchain.js";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import { report, type Spot } from "./passage.js";

type Tools = ReadonlyMap<string, Conventions>;

export const leadOf = (link: LinkQuery, tools: Tools): LinkLead | undefined =>
  Array.from(tools.values(), (tool) => tool.findLink?.(link)).find((lead) => lead !== undefined);

/** What is reported here is a warning, unless the generator itself fails on it. */
export function lenientSpot(spot: Spot, tools: Tools): Spot {
  const { passage } = spot;
  const findings: Findings = {
    note: (remark) => passage.findings.note(remark),
    report(found) {
      const fails = [...tools.values()].some((tool) => tool.failsOn?.(found));
      passage.findings.report(fails ? found : { ...found, severity: "warning" });
    },
  };
  return { ...spot, passage: { ...passage, findings } };
}

export function reportUnserved(path: string, spot: Spot): void {
  report(spot, {
    rule: "link",
    message: `the site has no page or file at ${path}`,
    help: "Correct the address, which starts from the top of the site.",
  });
}

/** What is found in the files that a page includes is a warning: an upgrade that reads them must not fail a run. */
export const lenientIn = (page: string, findings: Findings): Findings => ({
  note: (remark) => findings.note(remark),
  report: (found) => findings.report(found.file === page ? found : { ...found, severity: "warning" }),
});
