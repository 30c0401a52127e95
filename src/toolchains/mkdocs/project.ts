import { posix } from "node:path";
import type { ToolContext } from "../../model/toolchain.js";
import { pagesIn, pathFrom } from "../site-settings.js";
import type { Setting } from "./settings.js";

/** What the readers of one mkdocs.yml share. Folders are relative to the repository. */
export interface MkDocsProject {
  context: ToolContext;
  settings: Setting;
  /** The folder of mkdocs.yml. */
  folder: string;
  docsFolder: string;
  plugins: ReadonlyMap<string, Setting>;
  extensions: ReadonlyMap<string, Setting>;
}

/** Undefined if the settings in the file `path` lead to no pages. */
export function projectOf(settings: Setting, path: string, context: ToolContext): MkDocsProject | undefined {
  const folder = pathFrom(posix.dirname(path), ".") ?? "";
  const docsFolder = pathFrom(folder, settings.get("docs_dir").text ?? "docs");
  if (docsFolder === undefined || pagesIn(docsFolder, context).length === 0) return undefined;
  const [plugins, extensions] = [settings.get("plugins").named, settings.get("markdown_extensions").named];
  return { context, settings, folder, docsFolder, plugins, extensions };
}
