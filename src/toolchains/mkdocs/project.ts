import type { ToolContext } from "../../model/toolchain.js";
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
