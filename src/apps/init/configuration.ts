import { posix } from "node:path";
import { isPage } from "../../formats/markdown/names.js";
import type { ConfigInput } from "../../model/config/schema.js";
import { MkDocsReader } from "../../toolchains/mkdocs/settings.js";
import type { Survey } from "./survey.js";

export interface ConfigPlan {
  /** No key has a value if the defaults fit. */
  values: ConfigInput;
  /** The file that it was translated from. */
  from?: string;
  notes: string[];
}

const MKDOCS_FILES = ["mkdocs.yml", "mkdocs.yaml", "docs/mkdocs.yml"];
const OTHER_PAGE_FOLDERS = ["doc", "documentation", "manual"];

export async function planConfig(survey: Survey): Promise<ConfigPlan> {
  const { config, files } = survey.project;
  const translation = [...survey.project.conventions.values()].find((each) => each.translate)?.translate?.();
  if (translation) return translation;
  const from = MKDOCS_FILES.find((name) => survey.has(name));
  const file = from && (await survey.file(from));
  if (file) {
    const reader = new MkDocsReader(file);
    const values = reader.read(posix.dirname(from));
    if (values.sitename === config.sitename) values.sitename = undefined;
    const { source = "" } = values;
    const isUsable = survey.list(source).length > 0 && !survey.pathOf(source).startsWith("..");
    if (!isUsable)
      reader.notes.push(`${from} takes its pages from ${source}, where the repository has none.`);
    if (!isUsable || survey.pathOf(source) === files.sourceFolder) values.source = undefined;
    return { values, from, notes: reader.notes };
  }
  const holdsPages = (folder: string): boolean => survey.list(folder).some(isPage);
  const source = files.sourceFolder === undefined ? OTHER_PAGE_FOLDERS.find(holdsPages) : undefined;
  return { values: { source }, notes: [] };
}
