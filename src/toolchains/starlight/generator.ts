import { posix } from "node:path";
import type { Generator, LogContext } from "../../model/generator.js";
import type { ToolContext } from "../../model/toolchain.js";
import { nodeCommand, pathBetween } from "../logs/commands.js";
import { entriesOf, reportLogged } from "../logs/messages.js";
import type { NodeSite } from "../node-sites/conventions.js";

const ENTRY = /^(?:\d\d:\d\d:\d\d )?(?:\[(WARN|ERROR|\w+Error)\] )?(.*)/;
const SOURCE = /([^\s"'`(]+\.(?:mdx?|mdoc|astro))\b(?::(\d+):(\d+))?/;

/** A new site gets these too: they are about parts that a site need not have. */
const HARMLESS =
  /collection "i18n" does not exist|Entry docs → 404 was not found|Sitemap integration requires/;

/** Astro starts each entry with the time, and names the file in the message or a few lines below it. */
async function readAstroLog(log: string, folder: string, context: LogContext): Promise<string> {
  const rest: string[] = [];
  for (const entry of entriesOf(log, (line) => /^(\d\d:\d\d:\d\d |\[)/.test(line))) {
    const [, level, message = ""] = ENTRY.exec(entry[0]) ?? [];
    if (HARMLESS.test(message)) continue;
    const isFailure =
      context.failed &&
      level !== "WARN" &&
      (level !== undefined || entry.some((line) => /^\s*Stack trace:/.test(line)));
    const places = entry.map((line) => SOURCE.exec(line)).filter((place) => place !== null);
    const [, name, line, column] = places.find((place) => place[2]) ?? places[0] ?? [];
    const file = name && (level || isFailure) ? await context.fileNamed(name, [folder]) : undefined;
    const end = entry.findIndex((each) => /^\s*(Stack trace|Location|Hint|Error reference):/.test(each));
    const below = entry.slice(1, end < 0 ? undefined : end).filter((each) => each.trim() !== "");
    // Vite says only that it failed, and the cause follows.
    const [said = message, ...details] = /Build failed in/.test(message) ? below : [message, ...below];
    if (file || level === "WARN")
      reportLogged(
        {
          message: said.replace(/^\d+:\d+: /, ""),
          stops: isFailure,
          file,
          line: Number(line),
          column: Number(column),
          details,
        },
        context,
      );
    else rest.push(...entry);
  }
  return rest.join("\n");
}

export function generatorOf(settingsFile: string, site: NodeSite, tool: ToolContext): Generator {
  const { dir } = posix.parse(settingsFile);
  const folder = pathBetween(tool.rootPath, dir);
  const base = '--base "$DOCMEND_BASE_PATH"';
  return {
    title: "Starlight",
    ...nodeCommand({ program: "astro", site: dir, flags: base, takesFolder: false }, tool),
    output: posix.join(folder, "dist"),
    needsBuilder: true,
    settingsFile,
    basePathHelp: `Add \`${base}\` to \`astro build\`.`,
    readLog: (log, context) => readAstroLog(log, dir, context),
    sourceOf: (built) => site.sourceOf?.(built.replace(/(^|\/)index\.html$|\.html$/, "")),
  };
}
