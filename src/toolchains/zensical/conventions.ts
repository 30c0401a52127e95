import { posix } from "node:path";
import { parse } from "smol-toml";
import { field } from "../../base/untyped.js";
import type { Conventions, ToolContext } from "../../model/toolchain.js";
import { generatorOf } from "../mkdocs/generator.js";
import { zensicalSite } from "../mkdocs/zensical.js";
import { pathFrom } from "../site-settings.js";

/** Zensical itself reports a file that is not valid. */
function settingsIn(text: string): unknown {
  try {
    const all = parse(text);
    return all.project ?? all;
  } catch {
    return undefined;
  }
}

export async function readConventions(path: string, context: ToolContext): Promise<Conventions | undefined> {
  const settings = settingsIn((await context.sources.readIfPresent(path))?.text ?? "");
  const folderOf = (key: string): string | undefined => {
    const value = field(settings, key);
    return typeof value === "string" ? value : undefined;
  };
  const pages = pathFrom(posix.dirname(path), folderOf("docs_dir") ?? "docs");
  if (pages === undefined) return undefined;
  const site = await zensicalSite(settings, path, context);
  return {
    ...site,
    generator: {
      ...generatorOf("Zensical", { settings: path, pages }, folderOf("site_dir"), context),
      needsBuilder: true,
    },
  };
}
