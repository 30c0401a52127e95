import { posix } from "node:path";
import type { Generator } from "../../model/generator.js";
import type { ToolContext } from "../../model/toolchain.js";
import { listsPackage, pythonInstall, shellWord } from "../logs/commands.js";
import type { MkDocsPlaces } from "./log.js";

/** Zensical reads mkdocs.yml too, so only the project's dependencies tell which of the two it uses. */
export const usesZensical = async (context: ToolContext): Promise<boolean> =>
  listsPackage("zensical", context);

/** MkDocs and Zensical take the same flags, and each finds its usual settings file by itself. */
export function generatorOf(
  title: "MkDocs" | "Zensical",
  places: MkDocsPlaces,
  siteFolder: string | undefined,
  context: ToolContext,
): Generator {
  const settings = posix.relative(`/${context.rootPath}`, `/${places.settings}`);
  const flag = !/^(mkdocs\.ya?ml|zensical\.toml)$/.test(settings) ? ` -f ${shellWord(settings)}` : "";
  // A file that is named for one of the programs which read these settings says which one builds the site.
  const program = /(?:^|\/)(properdocs|zensical)\.\w+$/.exec(settings)?.[1] ?? title.toLowerCase();
  return {
    title,
    command: `${program} build --clean${flag}`,
    output: posix.join(posix.dirname(settings), siteFolder ?? "site"),
    installedWith: pythonInstall(program, context),
    settingsFile: places.settings,
    readLog: async (log, logContext) => (await import("./log.js")).readMkDocsLog(log, places, logContext),
  };
}
