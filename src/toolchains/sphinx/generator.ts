import { posix } from "node:path";
import type { Generator } from "../../model/generator.js";
import type { ToolContext } from "../../model/toolchain.js";
import { pythonInstall, shellWord } from "../logs/commands.js";
import { docnameOf, type SphinxSite } from "./site.js";

/** Pages keep their addresses only with the builder that made them so far, which the project's scripts name. */
async function usesFolders({ folder }: SphinxSite, { sources, rootPath }: ToolContext): Promise<boolean> {
  const names = [".readthedocs.yaml", ".readthedocs.yml", "tox.ini", "noxfile.py", "pyproject.toml"];
  const paths = [...names.map((name) => posix.join(rootPath, name)), posix.join(folder, names[0] ?? "")];
  const files = await Promise.all(paths.map((path) => sources.readIfPresent(path)));
  return files.some((file) =>
    /(builder: *|-[bM]["',\s]*|--builder["',\s=]*)["']?dirhtml/.test(file?.text ?? ""),
  );
}

/** The command is that of the first site. */
export async function generatorOf(
  sites: readonly [SphinxSite, ...SphinxSite[]],
  context: ToolContext,
): Promise<Generator> {
  const [site] = sites;
  const source = posix.relative(`/${context.rootPath}`, `/${site.folder}`) || ".";
  // sphinx-quickstart puts `build` beside a folder that it names `source`.
  const output = posix.join(source, posix.basename(source) === "source" ? "../build/html" : "_build/html");
  const builder = (await usesFolders(site, context)) ? "dirhtml" : "html";
  const byName = new Map(
    sites
      .toReversed()
      .flatMap((each) => Array.from(each.pages.keys(), (path) => [docnameOf(path, each), path] as const)),
  );
  return {
    title: "Sphinx",
    command: `sphinx-build -E -b ${builder} ${shellWord(source)} ${shellWord(output)}`,
    output,
    needsBuilder: true,
    installedWith: pythonInstall("sphinx", context, ["furo", "myst", "pydata"]),
    settingsFile: site.conf,
    // docutils links faulty markup to its message, which Sphinx leaves out of the page.
    ownLinks: /^#id\d+$/,
    readLog: async (log, logContext) => (await import("./log.js")).readSphinxLog(log, sites, logContext),
    sourceOf: (built) =>
      byName.get(built.replace(/\.html$/, "")) ?? byName.get(built.replace(/\/index\.html$/, "")),
  };
}
