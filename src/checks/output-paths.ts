import type { Findings } from "../diagnostics/diagnostic.js";
import { foldCase } from "../site/files.js";
import type { Site, SiteFile } from "../site/model.js";
import { SiteUrls } from "../site/urls.js";
import { startOf } from "../source/source-file.js";

/** Reports files that would overwrite one another, here or on a disk that ignores letter case. */
export function checkOutputPaths(
  site: Pick<Site, "config" | "pages">,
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
