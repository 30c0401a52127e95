import type { Site, SiteFile } from "../../model/site.js";
import type { Findings } from "../../text/diagnostics/diagnostic.js";
import { startOf } from "../../text/source-file.js";
import { foldCase } from "../files.js";
import { SiteUrls } from "../urls.js";

/** Reports files that would overwrite one another, here or on a disk that ignores letter case. */
export function checkOutputPaths(
  site: Pick<Site, "config" | "dialect" | "pages">,
  files: ReadonlyMap<string, SiteFile>,
  findings: Findings,
): void {
  const urls = new SiteUrls(site);
  const outputs = [
    ...site.pages.map(({ file, path }) => ({ file, output: urls.outputPath(path) })),
    ...Array.from(files, ([file, { path }]) => ({ file, output: path })),
  ];
  const taken = new Map<string, { file: string; output: string }>();
  for (const { file, output } of outputs) {
    const key = foldCase(output);
    const first = taken.get(key);
    if (!first) {
      taken.set(key, { file, output });
      continue;
    }
    const clash =
      first.output === output
        ? `as ${first.file} is`
        : `which differs only in letter case from ${first.output}`;
    findings.report({
      rule: "output-path",
      severity: "error",
      message: `${file} is written to ${output}, ${clash}`,
      help: "Rename one of them.",
      related: [{ file: first.file, line: 1, message: "the other file" }],
      ...startOf(file),
    });
  }
}
