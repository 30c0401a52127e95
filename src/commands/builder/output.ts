import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { describeSystemError, UserError } from "../../base/errors.js";
import { refusal } from "../../project/config/refusal.js";
import { OUTPUT_RECORD } from "../../project/output-folder.js";
import type { Project } from "../../project/project.js";
import { compareText, type Findings } from "../../text/diagnostics/diagnostic.js";
import { isInside } from "../../text/source-store.js";

/** Records that generators and git keep beside a site. They are of no use to readers, and may hold local paths. */
const NOT_FOR_READERS = new Set([
  ".git",
  ".doctrees",
  ".buildinfo",
  ".buildinfo.bak",
  ".docmend",
  OUTPUT_RECORD,
]);

/** Absolute. All that it holds is published, so it must be a folder of its own within the repository. */
export function outputFolder(output: string, { root, sources, locateConfig }: Project): string {
  const written = resolve(root, output);
  const folder = existsSync(written) ? realpathSync.native(written) : written;
  const fault = isInside(folder, root)
    ? "holds the whole project, which would be published"
    : !isInside(sources.top, folder) || isInside(sources.absolute(".git"), folder)
      ? "is outside the repository's files"
      : undefined;
  if (fault === undefined) return folder;
  const place = locateConfig(["builder", "output"]);
  const help =
    "Let the generator write to a folder of its own within the repository, such as docs/_build/html.";
  const message = `builder.output "${output}" ${fault}`;
  throw refusal([{ rule: "config", severity: "error", message, help, ...place }], sources.get(place.file));
}

/** The files of the built site: the absolute path of each, by its path in the site. */
export function builtFiles(folder: string, { sources }: Project, findings: Findings): Map<string, string> {
  const files = new Map<string, string>();
  const visit = (real: string, prefix: string, above: readonly string[]): void => {
    for (const name of readdirSync(real).sort(compareText)) {
      if (NOT_FOR_READERS.has(name)) continue;
      const target = existsSync(join(real, name)) ? realpathSync.native(join(real, name)) : undefined;
      // A link may lead to a file of the project, but would bring in too much with one of its folders.
      const stats = target === undefined ? undefined : statSync(target);
      const limit = stats?.isDirectory() ? folder : sources.top;
      if (
        !target ||
        !isInside(limit, target) ||
        isInside(sources.absolute(".git"), target) ||
        above.includes(target)
      )
        findings.note(
          `${prefix}${name} was left out of the site, because it is a symbolic link that leads out of it.`,
        );
      else if (stats?.isDirectory()) visit(target, `${prefix}${name}/`, [...above, target]);
      else if (stats?.isFile()) files.set(prefix + name, target);
    }
  };
  try {
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) visit(folder, "", [folder]);
  } catch (error) {
    throw new UserError(
      `cannot read the builder's output in ${folder}: ${describeSystemError(error)}`,
      "Make its files readable.",
    );
  }
  return files;
}
