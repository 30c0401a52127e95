import type { LogContext } from "../../model/generator.js";
import type { SourceFile } from "../../text/source-file.js";
import { entriesOf, type Logged, reportLogged } from "../logs/messages.js";
import { exactLinks } from "../logs/written-links.js";

/** Where a site's settings and pages are, relative to the repository. */
export interface MkDocsPlaces {
  settings: string;
  pages: string;
}

const LEVEL = /^(WARNING|ERROR|CRITICAL|INFO|DEBUG) +- +(.*)/;
/** Zensical draws a frame around the source, and heads it with the place. */
const FRAMED = /^(Warning|Error): (.*)/;
const FRAME_HEAD = /─\[ ?(.+?):(\d+):(\d+) ?\]/;

/** Zensical's message does not name what its frame underlines. */
function underlined(
  frame: readonly string[],
  message: string,
  file: SourceFile,
  line: number,
  column: number,
): Pick<Logged, "message" | "line" | "column" | "range"> {
  const width = frame.map((each) => /│ +([─┬]+)$/.exec(each)?.[1]?.length).find(Boolean);
  const text = line <= file.lineCount ? file.lineText(line) : "";
  const marked = width && text.slice(column - 1, column - 1 + width);
  if (!marked) return { message, line, column };
  const start = file.lineStart(line) + column - 1;
  return { message: `${message}: ${marked}`, range: { start, end: start + marked.length } };
}

async function placeOf(
  message: string,
  { settings, pages }: MkDocsPlaces,
  context: LogContext,
): Promise<Partial<Logged>> {
  const [, page, url] =
    /^Doc file '([^']+)' contains an? [\w ]*?(?:link|image) '([^']+)'/.exec(message) ?? [];
  // Griffe and mkdocs-autorefs put their name before the place.
  const [prefix = "", name = page, line] = /^(?:\w+: )?([^:\s]+\.\w+):(?:(\d+):)? /.exec(message) ?? [];
  const file = name === undefined ? undefined : await context.fileNamed(name, [pages]);
  const target = /cross-reference target '([^']+)'/.exec(message)?.[1];
  const at = file && target ? file.text.indexOf(`${target}]`) : -1;
  if (file && target && at >= 0)
    return { file, range: { start: at, end: at + target.length }, message: message.slice(prefix.length) };
  if (file)
    return {
      file,
      line: Number(line),
      range: url ? exactLinks(file.text, url)[0] : undefined,
      message: message.slice(prefix.length),
    };
  const key = /^(?:Config value|A reference to|An absolute path to) '([^']+)'/.exec(message)?.[1];
  const config = key === undefined ? undefined : await context.sources.readIfPresent(settings);
  return config && key ? { file: config, line: config.lineAt(Math.max(0, config.text.indexOf(key))) } : {};
}

/** Reads the logs of MkDocs and of Zensical, which builds the same projects. */
export async function readMkDocsLog(log: string, places: MkDocsPlaces, context: LogContext): Promise<string> {
  const isStrict = /^Aborted\b.*strict/im.test(log);
  const rest: string[] = [];
  for (const entry of entriesOf(log, (line) => /^[^\s─]/.test(line))) {
    // Zensical passes on griffe's warnings without their level.
    const head = entry[0].replace(/^(?=griffe: )/, "WARNING - ");
    const [, level = "INFO", message = ""] = LEVEL.exec(head) ?? FRAMED.exec(head) ?? [];
    const stops = context.failed && (isStrict || !/^warning$/i.test(level));
    const [, name, line, column] = FRAME_HEAD.exec(entry[1] ?? "") ?? [];
    const file = name && (await context.fileNamed(name, [places.pages]));
    if (file)
      reportLogged(
        { stops, file, ...underlined(entry, message, file, Number(line), Number(column)) },
        context,
      );
    else if (/^(WARNING|ERROR|CRITICAL)$/.test(level))
      reportLogged(
        { message, stops, details: entry.slice(1), ...(await placeOf(message, places, context)) },
        context,
      );
    else if (!LEVEL.test(entry[0])) rest.push(...entry);
  }
  return rest.join("\n");
}
