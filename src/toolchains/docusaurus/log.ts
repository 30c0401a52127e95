import type { LogContext } from "../../model/generator.js";
import { entriesOf, reportLogged } from "../logs/messages.js";
import { exactLinks, likelyLinks } from "../logs/written-links.js";
import type { NodeSite } from "../node-sites/conventions.js";

interface Site {
  folder: string;
  site: NodeSite;
  settingsFile: string;
}

const LEVEL = /^\[(WARNING|ERROR|INFO|SUCCESS)\] */;
/** Rspack draws a frame around each error. */
const GUTTER = /^ *(│ ?|(╰─▶ +)?× )/gm;
const IN_FILE = /\bfile "([^"]+)"(?: \((\d+):(\d+)\))?/;

const LISTED_PAGE = /^\s*- Broken (link|anchor) on source page path = (.*):$/;

/** A page's address starts with the base path, which may be any number of folders. */
function sourceAt(address: string, site: NodeSite): { path: string; base: string } | undefined {
  const parts = address.split("/");
  for (let cut = 1; cut <= parts.length; cut++) {
    const path = site.sourceOf?.(parts.slice(cut).join("/"));
    if (path !== undefined && (cut < parts.length || address.endsWith("/")))
      return { path, base: `${parts.slice(0, cut).join("/")}/` };
  }
  return undefined;
}

/** The list of dead links or anchors has each page's address, and below it the links as they are written. */
async function readDeadLinks(
  lines: readonly string[],
  stops: boolean,
  { site, settingsFile }: Site,
  context: LogContext,
): Promise<void> {
  const settings = await context.sources.readIfPresent(settingsFile);
  // Where nothing is published, the base path is the project's own.
  const own = lines
    .map((line) => LISTED_PAGE.exec(line)?.[2])
    .map((page) => page && sourceAt(page, site)?.base);
  const base = context.basePath === "/" ? (own.find(Boolean) ?? "/") : context.basePath;
  let [kind, page] = ["", ""];
  for (const line of lines) {
    [, kind = kind, page = page] = LISTED_PAGE.exec(line) ?? [];
    const url = /^\s*-> linking to (\S+)/.exec(line)?.[1];
    if (url === undefined) continue;
    const path = sourceAt(page, site)?.path;
    const file = path === undefined ? undefined : await context.sources.readIfPresent(path);
    const written = url.startsWith(base) ? url.slice(base.length - 1) : url;
    const ranges = file ? likelyLinks(file.text, written) : [];
    // Docusaurus has warned already of a link to a missing Markdown file, but it is this that stops it.
    if (!stops && /\.mdx?(#|$)/.test(url) && kind === "link") continue;
    const message = `Docusaurus found a broken ${kind} to ${written}`;
    for (const range of ranges) reportLogged({ message, stops, file, range }, context);
    if (ranges.length > 0) continue;
    const inSettings = settings ? exactLinks(settings.text, written) : [];
    for (const range of inSettings) reportLogged({ message, stops, file: settings, range }, context);
    const help = "It is not in the text of a page, so look in the sidebars and the components.";
    if (inSettings.length === 0) reportLogged({ message, stops, help }, context);
  }
}

async function readEntry(
  entry: readonly string[],
  stops: boolean,
  own: Site,
  context: LogContext,
): Promise<boolean> {
  if (entry.some((line) => line.includes("on source page path = "))) {
    await readDeadLinks(entry, stops, own, context);
    return true;
  }
  let isRead = false;
  for (const [at, text] of entry.entries()) {
    const [, name, line, column] = IN_FILE.exec(text) ?? [];
    const file = name && (await context.fileNamed(name, [own.folder]));
    if (!file) continue;
    isRead = true;
    const next = entry.findIndex((each, row) => row > at && each.includes("MDX compilation failed"));
    const below = entry.slice(at + 1, next < 0 ? undefined : next);
    // The cause has a place of its own, and is read next.
    if (below[0]?.startsWith("Cause:") && IN_FILE.test(below[0])) continue;
    const said = text
      .replace(/^.*?(\[\w+\]|Error:|Cause:) */, "")
      .replace(/ (in|for) (source )?file "[^"]+"( \(\d+:\d+\))?/, "");
    const items = said.includes("unused Markdown directives")
      ? below.map((each) => /^- (.*) \((\d+):(\d+)\)$/.exec(each)).filter((item) => item !== null)
      : [];
    for (const [, directive, row, place] of items)
      reportLogged(
        {
          message: `Docusaurus does not know the directive ${directive}`,
          stops,
          file,
          line: Number(row),
          column: Number(place),
        },
        context,
      );
    if (items.length > 0) continue;
    const cause = /^\s*Cause: (.*)/.exec(below[0] ?? "")?.[1];
    const detail = (key: string): number =>
      Number(new RegExp(`"${key}": (\\d+)`).exec(below.join("\n"))?.[1]);
    const place = cause
      ? { line: detail("line"), column: detail("column") }
      : { line: Number(line), column: Number(column) };
    reportLogged({ message: cause ? `${said}: ${cause}` : said, stops, file, ...place }, context);
  }
  return isRead;
}

export async function readDocusaurusLog(log: string, own: Site, context: LogContext): Promise<string> {
  const rest: string[] = [];
  for (const entry of entriesOf(log.replace(GUTTER, ""), (line) => LEVEL.test(line))) {
    const level = LEVEL.exec(entry[0])?.[1];
    const isRead =
      level !== "INFO" && (await readEntry(entry, context.failed && level !== "WARNING", own, context));
    if (!isRead) rest.push(...entry);
  }
  return rest.join("\n");
}
