import { realpathSync } from "node:fs";
import { resolve, sep } from "node:path";
import type { Generator, LogContext } from "../../model/generator.js";
import type { Project } from "../../project/project.js";
import type { Findings } from "../../text/diagnostics/diagnostic.js";
import type { SourceFile } from "../../text/source-file.js";
import { isInside } from "../../text/source-store.js";
import { reportLogged } from "../../toolchains/logs/messages.js";

const LEVEL = String.raw`\[?(warn(?:ing)?|error|severe|critical|fatal)\b\]?[\s:-]*`;
const PLACE = String.raw`((?:[A-Za-z]:[\\/])?[^:"'\s][^:"]{0,500}?\.\w+)(?::(\d+)(?::(\d+))?|\((\d+)(?:,(\d+))?\))?`;
/** As compilers write, `a.md:3:1: warning: text`, or as loggers do, `WARN a.md:3: text`. */
const MESSAGE = new RegExp(
  String.raw`^\s*(?:${LEVEL}(?:\d{4}/\d\d/\d\d [\d:]{8} )?)?"?${PLACE}"?(?::| -)?\s+(?:${LEVEL})?(\S.*)`,
  "i",
);
const UNPLACED = new RegExp(String.raw`^\s*${LEVEL}(?<=[\]:-]\s*|\s\s)(\S.*)`, "i");

async function fileNamed(
  name: string,
  folders: readonly string[],
  project: Project,
): Promise<SourceFile | undefined> {
  const { sources, root } = project;
  for (const folder of [...folders.map((each) => sources.absolute(each)), root]) {
    try {
      const real = realpathSync.native(resolve(folder, name));
      const isOwn =
        isInside(sources.top, real) && !/(^|\/)(node_modules|site-packages)\//.test(sources.relative(real));
      const file = isOwn && (await sources.readIfPresent(sources.relative(real)));
      if (file) return file;
    } catch {
      // No such file is there.
    }
  }
  return undefined;
}

/** The forms that most programs use. A line counts only if it names a level, or a line of one of our files. */
async function readCommonForms(log: string, context: LogContext, folders: readonly string[]): Promise<void> {
  for (const text of log.split("\n")) {
    const [, before, name, line1, column1, line2, column2, after, message = ""] = MESSAGE.exec(text) ?? [];
    const [level, line, column] = [before ?? after, line1 ?? line2, column1 ?? column2];
    const isRemark = /^(info|note|debug)\b/i.test(message);
    const file = name && (level ?? line) && !isRemark ? await context.fileNamed(name, folders) : undefined;
    const [, ownLevel, unplaced] = UNPLACED.exec(text) ?? [];
    const stops = context.failed && !/^warn/i.test(level ?? ownLevel ?? "warn");
    if (file) reportLogged({ message, stops, file, line: Number(line), column: Number(column) }, context);
    else if (name && after) reportLogged({ message: text.trim(), stops }, context);
    // The finding about the failure shows the last errors already.
    else if (unplaced && !stops) reportLogged({ message: unplaced, stops }, context);
  }
}

/** Makes findings of the log: first by the readers of the project's own generators, then by the common forms. */
export async function readLog(
  log: string,
  { failed, basePath, generators }: { failed: boolean; basePath: string; generators: readonly Generator[] },
  project: Project,
  findings: Findings,
): Promise<void> {
  const { config, settingsSyntax, sources, files, root } = project;
  // A finding must read the same in every checkout, or the baseline would not know it.
  const relative = (text: string): string => text.replaceAll(sources.top + sep, "");
  const context: LogContext = {
    config,
    settingsSyntax,
    sources,
    failed,
    basePath,
    rootPath: sources.relative(root),
    paths: [...new Set([...files.documents.keys(), ...files.code, ...files.unread])].sort(),
    builderPlace: project.locateConfig(["builder", "command"]),
    fileNamed: (name, folders = []) => fileNamed(name, folders, project),
    report: ({ message, notes, ...rest }) =>
      findings.report({ ...rest, message: relative(message), ...(notes && { notes: notes.map(relative) }) }),
    note: (remark) => findings.note(remark),
  };
  let rest = log;
  for (const generator of generators) rest = (await generator.readLog?.(rest, context)) ?? rest;
  await readCommonForms(rest, context, [context.rootPath, files.sourceFolder ?? "", ""]);
}
