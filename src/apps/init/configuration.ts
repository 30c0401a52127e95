import { generatorsOf } from "../../commands/builder/generators.js";
import { unreadExamples } from "../../doctest/unread.js";
import { isPage } from "../../formats/markdown/names.js";
import type { ConfigInput } from "../../model/config/schema.js";
import { plural } from "../../text/text.js";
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
    const note = `${title} builds the site. Check that the workflow installs it, with its theme and extensions, before docmend runs.`;
    return { values: { builder: { command, output } }, notes: [note] };
  }
  const holdsPages = (folder: string): boolean => survey.list(folder).some(isPage);
  const source = files.sourceFolder === undefined ? OTHER_PAGE_FOLDERS.find(holdsPages) : undefined;
  return { values: { source }, notes: [] };
}

/** What docmend would miss in this project with no configuration. */
export function gapsOfDefaults({ project }: Survey): string[] {
  const unread = unreadExamples(project, new Set());
  const names = `${unread
    .slice(0, 3)
    .map(({ file }) => file)
    .join(", ")}${unread.length > 3 ? ", …" : ""}`;
  const gaps = [
    project.files.documents.size === 0 &&
      "No pages were found. If there are some, set `source` to their folder in docmend.yml.",
    unread.length > 0 &&
      `docmend will not read ${plural(unread.length, "file")} with what seem to be examples (${names}). \`docmend check --verbose\` says why.`,
  ];
  return gaps.filter((gap) => gap !== false);
}
