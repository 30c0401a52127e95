import { posix } from "node:path";
import type { Toolchain } from "../../model/toolchain.js";
import { isOwnSettings, readSites } from "../site-settings.js";

const isUsual = (path: string): boolean => /(^|\/)mkdocs\.ya?ml$/.test(path);

/** A file such as mkdocs-base.yml counts only in a folder that has no mkdocs.yml. */
const withoutVariants = (files: readonly string[]): string[] =>
  files.filter(
    (path) =>
      isUsual(path) || !files.some((other) => isUsual(other) && posix.dirname(other) === posix.dirname(path)),
  );

export const mkdocs: Toolchain = {
  name: "mkdocs",
  recognizes: (path) =>
    /(^|\/)(mkdocs([-_.][\w.-]+)?|properdocs|zensical)\.ya?ml$/.test(path) &&
    isOwnSettings(path) &&
    !path.startsWith(".github/workflows/"),
  read: async (files, context) =>
    readSites(withoutVariants(files), context, (await import("./conventions.js")).readSite),
};
