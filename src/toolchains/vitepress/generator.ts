import { posix } from "node:path";
import type { Generator, LogContext } from "../../model/generator.js";
import type { ToolContext } from "../../model/toolchain.js";
import { nodeCommand, pathBetween } from "../logs/commands.js";
import { reportLogged } from "../logs/messages.js";
import { likelyLinks } from "../logs/written-links.js";

const DEAD_LINK = /^\(!\) Found dead link (\S+) in file (.+?)(?::(\d+))?$/;

/** The line that Vue names is one of the HTML that VitePress made, so only the page is taken from it. */
const NOT_COMPILED = /^\[vite:vue\] \[plugin vite:vue\] (.+\.md)(?: \(\d+:\d+\))?: (.*)/;
const UNRESOLVED =
  /^(?:\[vite\]: Rollup failed to resolve import|Could not resolve) ("[^"]+") from "([^"]+\.md)"/;

/** Whether the line says that a page could not be compiled. */
async function readFailure(text: string, pages: string, context: LogContext): Promise<boolean> {
  const [, uncompiled, cause] = NOT_COMPILED.exec(text) ?? [];
  const [, missing, name = uncompiled] = UNRESOLVED.exec(text) ?? [];
  const file = name && (await context.fileNamed(name, [pages, posix.dirname(pages)]));
  const message = `VitePress cannot compile this page: ${cause ?? `${missing} does not exist`}`;
  if (file) reportLogged({ message, stops: context.failed, file }, context);
  return Boolean(file);
}

async function readLog(log: string, pages: string, context: LogContext): Promise<string> {
  const rest: string[] = [];
  for (const text of log.split("\n")) {
    if (await readFailure(text, pages, context)) continue;
    const [, url, name = "", line] = DEAD_LINK.exec(text) ?? [];
    const file = url === undefined ? undefined : await context.fileNamed(name, [pages]);
    if (!file || url === undefined) rest.push(text);
    else {
      const range = likelyLinks(file.text, url.replace(/\/index$/, "/"))[0];
      const message = `VitePress found a dead link to ${url}`;
      reportLogged({ message, stops: context.failed, file, range, line: Number(line) }, context);
    }
  }
  return rest.join("\n");
}

export function generatorOf(
  settingsFile: string,
  pages: string,
  outDir: string | undefined,
  tool: ToolContext,
): Generator {
  const site = settingsFile.slice(0, settingsFile.lastIndexOf(".vitepress/")).replace(/\/$/, "");
  const base = '--base "$DOCMEND_BASE_PATH"';
  return {
    title: "VitePress",
    ...nodeCommand({ program: "vitepress", site, flags: base, takesFolder: true }, tool),
    output: posix.join(pathBetween(tool.rootPath, site), outDir ?? ".vitepress/dist"),
    settingsFile,
    basePathHelp: `Add \`${base}\` to \`vitepress build\`.`,
    readLog: (log, context) => readLog(log, pages, context),
  };
}
