import type { LogContext } from "../../model/generator.js";
import { MappedText } from "../../text/mapped-text.js";
import type { SourceFile } from "../../text/source-file.js";
import { isBlank, type Range } from "../../text/text.js";
import { entriesOf, type Logged, reportLogged } from "../logs/messages.js";
import { placesInDocstring, placesInPage } from "./log-places.js";
import { docstringOf, PythonObjects } from "./objects.js";
import type { SphinxSite } from "./site.js";

type Place = Pick<Logged, "file" | "line" | "range">;

/** A warning may follow the name of a step on its line. */
const WARNING =
  /^(?:[a-z][\w ]*\.\.\. (?:\[[ \d]+%\] )?)?(?:(\S.*?): )?(?:WARNING|ERROR|CRITICAL|SEVERE): (.*)/;
const PROGRESS =
  /^(\w[\w -]*( \[\w+\])?(\.\.\.|: targets for)|updating environment|done$|build (succeeded|finished)|Writing evaluated|myst v|The HTML pages)/;
const LOCATION = /^(?:(.*?):)??(?:docstring of ([^:\s]+))?(?::(\d*)(?::.*)?)?$/;
const IMPORT_FAILURE = /^autodoc: failed to import (?:\w+ )?'([\w.]+)'(?: from module '([\w.]+)')?/;
const FRAME = /^\s*File "([^"]+)", line (\d+)/;
const EXCEPTION = /^\s*([\w.]+(?:Error|Exception)\b.*)/;

const INSTALL = "Install the project and what it depends on before docmend runs, or correct the name.";

class LogReader {
  #objects: Promise<PythonObjects> | undefined;
  readonly #taken = new Set<string>();

  constructor(
    private readonly sites: readonly SphinxSite[],
    private readonly context: LogContext,
  ) {}

  async read([first, ...details]: readonly string[], stops: boolean): Promise<boolean> {
    const [, location, said] = WARNING.exec(first ?? "") ?? [];
    if (said === undefined) return false;
    const place = location === undefined ? await this.#guess(said) : await this.#locate(location, said);
    const cause = IMPORT_FAILURE.test(said) ? lastException(details) : undefined;
    const message = cause
      ? `${said.replace(/;.*/, "")}: ${cause}`
      : place || !location
        ? said
        : `${location}: ${said}`;
    const help = cause?.includes("No module named") ? INSTALL : undefined;
    reportLogged({ message, stops, ...place, help, details: cause ? [] : details }, this.context);
    return true;
  }

  /** A failure of conf.py, or of other code of the project that Sphinx ran. */
  async readCrash(lines: readonly string[]): Promise<void> {
    const start = lines.findIndex((line) => /^(Configuration|Extension) error\b/.test(line));
    if (start < 0) return;
    const report = lines.slice(start);
    const [, cause, line] =
      /syntax error in your configuration file: (.*) \(conf\.py, line (\d+)\)/.exec(report.join("\n")) ?? [];
    let place: Place | undefined = line ? { file: await this.#conf(), line: Number(line) } : undefined;
    for (const [, name = "", at] of report.map((each) => FRAME.exec(each) ?? [])) {
      const file = name && (await this.context.fileNamed(name));
      if (file) place = { file, line: Number(at) };
    }
    const message = cause ?? lastException(report)?.replace(/^sphinx\.errors\.\w+: /, "") ?? report[1] ?? "";
    const extension = /Could not import extension ([\w.]+)/.exec(message)?.[1];
    place ??= extension ? await this.#inConf(extension) : undefined;
    if (place) reportLogged({ message: `Sphinx stopped: ${message}`, stops: true, ...place }, this.context);
  }

  async #locate(location: string, message: string): Promise<Place | undefined> {
    const [, name, owner, number] = LOCATION.exec(location) ?? [];
    const path = owner === undefined ? location.replace(/:(\d*|None)(:<.*)?$/, "") : (name ?? "");
    const line = Number(number ?? /:(\d+)(:<.*)?$/.exec(location)?.[1]);
    if (owner !== undefined) {
      this.#objects ??= PythonObjects.read(this.context, this.context.config);
      const item = (await this.#objects).findMember(owner);
      const docstring = item && docstringOf(item);
      if (docstring)
        return this.#firstFree(docstring.file, placesInDocstring(docstring, line || 1, message), message);
      const { source } = item?.module ?? {};
      return item && source && { file: source.file, line: source.locate(item.range).line };
    }
    const file = await this.context.fileNamed(
      path,
      this.sites.map(({ folder }) => folder),
    );
    const ranges = file && line ? placesInPage(MappedText.of(file), line, message) : [];
    return file && { line, ...this.#firstFree(file, ranges, message) };
  }

  /** A paragraph that has one fault twice gets the same warning twice. */
  #firstFree(file: SourceFile, ranges: readonly Range[], message: string): Place {
    const keyOf = (range: Range | undefined): string => `${file.path}:${range?.start} ${message}`;
    const range = ranges.find((each) => !this.#taken.has(keyOf(each))) ?? ranges[0];
    this.#taken.add(keyOf(range));
    return { file, range };
  }

  /** For a warning without a place: the directive or the setting that it names. */
  async #guess(message: string): Promise<Place | undefined> {
    const [, name, module] = IMPORT_FAILURE.exec(message) ?? [];
    if (name === undefined) {
      const setting = this.sites
        .flatMap(({ script }) => [...script.lines.keys()])
        .find((each) => each.includes("_") && message.includes(each));
      return setting === undefined ? undefined : this.#inConf(setting);
    }
    const directive = new RegExp(
      `(?:\\.\\. auto\\w+:: *|\\{auto\\w+\\} *)(?:${module ?? ""}\\.)?${name}(?![\\w.])`,
    );
    for (const path of this.sites.flatMap(({ pages }) => [...pages.keys()])) {
      const file = await this.context.sources.readIfPresent(path);
      const at = file?.text.search(directive) ?? -1;
      if (file && at >= 0) return { file, line: file.lineAt(at) };
    }
    return undefined;
  }

  #conf(): Promise<SourceFile | undefined> {
    return this.context.sources.readIfPresent(this.sites[0]?.conf ?? "");
  }

  async #inConf(word: string): Promise<Place | undefined> {
    const file = await this.#conf();
    const at = file?.text.search(new RegExp(`(?<=^[^#\\n]*)\\b${word.replace(/\W/g, "\\$&")}\\b`, "m")) ?? -1;
    return file && at >= 0 ? { file, line: file.lineAt(at) } : undefined;
  }
}

const lastException = (lines: readonly string[]): string | undefined =>
  lines.map((line) => EXCEPTION.exec(line)?.[1]).findLast(Boolean) ??
  lines.find((line) => /^No module named/.test(line));

export async function readSphinxLog(
  log: string,
  sites: readonly SphinxSite[],
  context: LogContext,
): Promise<string> {
  const reader = new LogReader(sites, context);
  const lines = log.split("\n");
  // With -q, Sphinx does not say why it failed, but without a crash only -W can be the reason.
  const hasCrashed = /^\w[\w ]* (error|occurred)\b[:!]|^Traceback$/m.test(
    log.replace(/^Warning, treated.*/m, ""),
  );
  const stops =
    context.failed && (/treated as errors?/.test(log) || !(hasCrashed || log.includes("Running Sphinx")));
  // Before version 8.1, -W stopped at the first warning, and left out the word.
  const marked = log.replace(/^(Warning, treated as error:\n)(\S.*?:\d*):(?!\d)/m, "$1$2: WARNING: ");
  const rest: string[] = [];
  for (const entry of entriesOf(marked, (line) => WARNING.test(line) || PROGRESS.test(line)))
    if (!(await reader.read(entry, stops))) rest.push(...entry.filter((line) => !isBlank(line)));
  if (context.failed) await reader.readCrash(lines);
  if (/^loading pickled environment\.\.\. done/m.test(log))
    context.note(
      "Sphinx read only the pages that had changed, so warnings may be missing. Add -E to its command to get all.",
    );
  return rest.join("\n");
}
