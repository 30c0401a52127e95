import { posix } from "node:path";
import type { Generator } from "../../model/generator.js";
import type { ToolContext } from "../../model/toolchain.js";
import { shellWord } from "../logs/messages.js";
import type { MkDocsPlaces } from "./log.js";

const LISTS_OF_PACKAGES =
  /^(pyproject\.toml|(docs\/|requirements\/)?[\w-]*(requirements|docs)[\w-]*\.(txt|in))$/;

/** Zensical reads mkdocs.yml too, so only the project's dependencies tell which of the two it uses. */
export async function usesZensical({ paths, rootPath, sources }: ToolContext): Promise<boolean> {
  const lists = paths.filter((path) =>
    LISTS_OF_PACKAGES.test(rootPath ? path.slice(rootPath.length + 1) : path),
  );
  const files = await Promise.all(lists.map((path) => sources.readIfPresent(path)));
  return files.some((file) => /(^|["'])zensical\b/m.test(file?.text ?? ""));
}

/** MkDocs and Zensical take the same flags, and each finds its usual settings file by itself. */
export function generatorOf(
  title: "MkDocs" | "Zensical",
  places: MkDocsPlaces,
  siteFolder: string | undefined,
  { rootPath }: ToolContext,
): Generator {
  const settings = posix.relative(`/${rootPath}`, `/${places.settings}`);
  const flag = settings.includes("/") ? ` -f ${shellWord(settings)}` : "";
  return {
    title,
    command: `${title.toLowerCase()} build --clean${flag}`,
    output: posix.join(posix.dirname(settings), siteFolder ?? "site"),
    installedWith: { language: "python", folder: "." },
    readLog: async (log, context) => (await import("./log.js")).readMkDocsLog(log, places, context),
  };
}
