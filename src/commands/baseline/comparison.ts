import { existsSync, realpathSync } from "node:fs";
import { posix, resolve } from "node:path";
import type { Config } from "../../model/config/schema.js";
import type { Options } from "../../model/options.js";
import { WRITER_RULES } from "../../model/rules/writer.js";
import { DEFAULT_CONFIG_FILE } from "../../project/config/load.js";
import type { Diagnostic, Report } from "../../text/diagnostics/diagnostic.js";
import type { SourceStore } from "../../text/source-store.js";
import { mergeSharedCauses, unmerged } from "../shared-causes.js";
import { BASELINE_FILE, DamagedBaseline, type Entry, readEntries } from "./file.js";
import { entryOf, pair } from "./identity.js";

/** A run of the checks to which no baseline was applied. */
export interface Run {
  report: Report;
  sources: SourceStore;
  config: Config;
  /** The site, if the writers ran. */
  out?: string;
}

/** A missing interpreter hides every example's result, so it must be mended and not put up with. */
const canBeKnown = ({ rule }: Diagnostic): boolean => rule !== "interpreter";

/** The rules that need the project's code to run. */
const RUNS_CODE = new Set(["doctest", "example-block"]);

/** A run's findings beside the entries of the project's baseline. */
export class Comparison {
  /** The baseline's file, relative to the repository. */
  readonly path: string;
  readonly #root: string;
  readonly #config: string | undefined;
  readonly #findings: Diagnostic[];
  #entries: Entry[] = [];
  #found = new Map<Diagnostic, Entry>();
  #known = new Map<Diagnostic, Entry>();

  constructor(
    private readonly run: Run,
    private readonly options: Options,
  ) {
    this.#findings = unmerged(run.report.diagnostics);
    this.#root = run.sources.relative(realpathSync.native(options.root));
    this.path = posix.join(this.#root, BASELINE_FILE);
    const config = posix.normalize(options.config?.replaceAll("\\", "/") ?? DEFAULT_CONFIG_FILE);
    this.#config = config === DEFAULT_CONFIG_FILE ? undefined : config;
  }

  /** Reads the file, and pairs its entries with the findings. */
  async load(): Promise<this> {
    return this.#compareWith((await readEntries(this.run.sources, this.path)) ?? []);
  }

  /** For a file that is about to be replaced. Resolves to what was wrong with it, if anything. */
  async loadEvenIfDamaged(): Promise<string | undefined> {
    try {
      await this.load();
      return undefined;
    } catch (error) {
      if (!(error instanceof DamagedBaseline)) throw error;
      this.#compareWith([]);
      return error.message;
    }
  }

  /** The report without the known findings. */
  get report(): Report {
    return this.#without(this.#known);
  }

  /** The report as it will be once `recorded` is the baseline. */
  get reportOnceRecorded(): Report {
    return this.#without(this.#found);
  }

  /** How many entries are known to occur no longer. */
  get mended(): number {
    return this.#entries.length - this.remaining.length;
  }

  /** The entries that still occur, or that this run could not have found. */
  get remaining(): Entry[] {
    const moved = ([found, entry]: [Diagnostic, Entry]): Entry => ({
      ...entry,
      file: this.#pathOf(found.file),
    });
    const met = new Set(this.#known.values());
    const unseen = this.#entries.filter((entry) => !met.has(entry) && !this.#wasLookedFor(entry));
    return [...Array.from(this.#known, moved), ...unseen];
  }

  /** Those, and one for each new finding. */
  get recorded(): Entry[] {
    const fresh = [...this.#found].filter(([found]) => !this.#known.has(found));
    return [...this.remaining, ...fresh.map(([, entry]) => ({ ...entry, config: this.#config }))];
  }

  #compareWith(entries: Entry[]): this {
    const { sources } = this.run;
    const describe = (found: Diagnostic): Entry =>
      entryOf(found, this.#pathOf(found.file), sources.get(found.file));
    this.#entries = entries;
    this.#found = new Map(this.#findings.filter(canBeKnown).map((found) => [found, describe(found)]));
    this.#known = pair(this.#found, entries, (entry) => this.#wasLookedFor(entry));
    return this;
  }

  #without(known: ReadonlyMap<Diagnostic, Entry>): Report {
    const { report } = this.run;
    return {
      ...report,
      diagnostics: mergeSharedCauses(this.#findings.filter((each) => !known.has(each))),
      baselined: known.size,
    };
  }

  #pathOf(path: string): string {
    return posix.relative(`/${this.#root}`, `/${path}`);
  }

  /** Whether this run would have found the entry's fault, were it still there. */
  #wasLookedFor(entry: Entry): boolean {
    const { sources, config, out } = this.run;
    const { root, files = [], offline } = this.options;
    const path = posix.join(this.#root, entry.file);
    if (!existsSync(sources.absolute(path))) return true;
    const isSelected =
      files.length === 0 || files.some((file) => resolve(root, file) === sources.absolute(path));
    if (!isSelected || entry.config !== this.#config) return false;
    if (RUNS_CODE.has(entry.rule)) return this.#wasRun(entry, path);
    if (entry.rule === "linkcheck") return Boolean(config.linkcheck) && !offline;
    return out !== undefined || !WRITER_RULES.some(({ name }) => name === entry.rule);
  }

  #wasRun({ text }: Entry, path: string): boolean {
    const { report, sources } = this.run;
    if (this.options.doctest === false || this.options.shard || !report.diagnostics.every(canBeKnown))
      return false;
    // This machine may lack a package that the example needs.
    const start = text.replace(/…$/, "");
    const holdsIt = (line: number): boolean =>
      sources.get(path)?.lineText(line).replace(/\s+/g, " ").includes(start) ?? true;
    return !report.unchecked.some(({ file, line }) => file === path && holdsIt(line));
  }
}
