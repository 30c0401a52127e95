// Keeps the sites and the releases of a repository's packages apart.
import { posix } from "node:path";
import { versionOfTag } from "../../deploy/version-names.js";
import type { ExistingWorkflow } from "./existing.js";
import type { Survey } from "./survey.js";

export const slugOf = (path: string): string => path.replace(/[^\w.]+/g, "-").replace(/^[.-]+|-+$/g, "");

/** Packages of one repository are laid out alike. */
function hasSiblings(survey: Survey): boolean {
  const own = new Set(survey.list(".").filter((name) => !name.startsWith(".")));
  const siblings = survey
    .list("..")
    .filter((name) => !/^(\.|node_modules$)/.test(name) && name !== posix.basename(survey.rootPath));
  return siblings.some((name) => survey.list(`../${name}`).some((each) => own.has(each)));
}

/** The settings under `deploy` for one package of several. Undefined for a project that has the repository to itself. */
export function packageDeploy(
  survey: Survey,
  workflows: readonly ExistingWorkflow[],
): { dirname: string; tag_prefix?: string } | undefined {
  const { rootPath } = survey;
  const others = workflows
    .flatMap(({ docmend }) => docmend.map(({ root }) => String(root)))
    .filter((root) => root !== rootPath);
  if (rootPath === "" || (others.length === 0 && !hasSiblings(survey))) return undefined;
  const name = posix.basename(rootPath);
  const isTaken = others.some((root) => posix.basename(root) === name);
  // As in box-v1.2.3, box@1.2.3, @acme/box@1.2.3 and packages/box/v1.2.3.
  const prefixes = survey.tags().flatMap((tag) => {
    const [, start = "", separator] = /^(.*)([-@/])v?\d+\.\d/.exec(tag) ?? [];
    return posix.basename(start) === name && versionOfTag(tag, start + separator) ? start + separator : [];
  });
  return { dirname: slugOf(isTaken ? rootPath : name) || "package", tag_prefix: prefixes[0] };
}
