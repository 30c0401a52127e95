import { generatorsOf } from "../../commands/builder/generators.js";
import { isPage } from "../../formats/markdown/names.js";
import type { ConfigInput } from "../../model/config/schema.js";
import type { Survey } from "./survey.js";

export interface ConfigPlan {
  /** No key has a value if the defaults fit. */
  values: ConfigInput;
  /** The file that it was translated from. */
  from?: string;
  notes: string[];
}

const OTHER_PAGE_FOLDERS = ["doc", "documentation", "manual"];

export async function planConfig(survey: Survey): Promise<ConfigPlan> {
  const { files } = survey.project;
  const translation = [...survey.project.conventions.values()].find((each) => each.translate)?.translate?.();
  if (translation) return translation;
  const generator = generatorsOf(survey.project).find((each) => each.needsBuilder || each.hasOwnTheme);
  if (generator) {
    const { title, command, output } = generator;
    const note = `${title} builds the site, so the workflow must install it, with its theme and extensions, before docmend runs.`;
    return { values: { builder: { command, output } }, notes: [note] };
  }
  const holdsPages = (folder: string): boolean => survey.list(folder).some(isPage);
  const source = files.sourceFolder === undefined ? OTHER_PAGE_FOLDERS.find(holdsPages) : undefined;
  return { values: { source }, notes: [] };
}
