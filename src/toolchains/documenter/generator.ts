// Documenter as the project's `builder`.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { posix, relative, resolve } from "node:path";
import type { Generator } from "../../model/generator.js";
import type { ToolContext, ToolDocument } from "../../model/toolchain.js";
import { TITLE } from "./doctests.js";
import type { MakeJl } from "./make-jl/index.js";

export function generatorOf(
  path: string,
  script: MakeJl,
  derived: readonly ToolDocument[],
  { rootPath, sources }: ToolContext,
): Generator {
  const source = script.source ?? posix.join(posix.dirname(path), "src");
  // Paths in the log start where Julia was started, at the script, or at the pages.
  const folders = [rootPath, posix.dirname(path), source];
  const pathOf = (name: string): string => {
    const paths = folders.map((folder) =>
      resolve(sources.absolute(folder), name.replace(/^~(?=\/)/, homedir())),
    );
    return relative(sources.absolute(rootPath), paths.find((each) => existsSync(each)) ?? `${paths[0]}`);
  };
  return {
    title: TITLE,
    command: "julia --project=docs docs/make.jl",
    output: posix.relative(
      `/${rootPath}`,
      `/${script.examples?.folder ?? posix.join(rootPath, "docs/build")}`,
    ),
    installedWith: { language: "julia", folder: "docs" },
    filesOfItsDeploy: ["siteinfo.js", "versions.js"],
    async readLog(log, context) {
      const [{ readFindings }, { Places }] = await Promise.all([
        import("./log/findings.js"),
        import("./log/places.js"),
      ]);
      return readFindings(log, new Places(context, folders, derived), context);
    },
    readDoctests: async (log) => (await import("./log/doctests.js")).readDoctests(log, pathOf),
    sourceOf(built) {
      const names = [built.replace(/\.html$/, ".md"), built.replace(/\/index\.html$/, ".md")];
      return derived.find(({ page }) => names.some((name) => posix.join(source, name) === page))?.path;
    },
  };
}
