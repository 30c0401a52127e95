import { addTo } from "../base/collections.js";
import type { Api, Found, Lookup } from "../model/api.js";
import type { Project } from "../project/project.js";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import type { SourceFile } from "../text/source-file.js";
import type { Meta } from "./meta.js";

/** The docstrings of a project. Those of a language are read when something first needs them. */
export class Apis {
  /** The source files of each language that the project has. */
  readonly paths = new Map<string, string[]>();
  readonly #reading = new Map<string, Promise<Api | undefined>>();
  readonly #read = new Map<string, Api>();

  constructor(
    private readonly project: Project,
    private readonly findings: Findings,
  ) {
    for (const path of project.files.code) {
      const name = project.languages.ofFile(path)?.name;
      if (name !== undefined) addTo(this.paths, name, path);
    }
  }

  /** The languages in which names are looked up. A Documenter site's scripts and assets are not its API. */
  languagesFor({ Language }: Meta): string[] {
    if (Language) return [Language];
    const { language } = this.project.dialect;
    return language !== undefined && this.paths.has(language) ? [language] : [...this.paths.keys()];
  }

  async filesOf(language: string): Promise<SourceFile[]> {
    const files = await Promise.all(
      (this.paths.get(language) ?? []).map((path) => this.project.sources.read(path)),
    );
    return files.filter((file) => file !== undefined);
  }

  of(language: string): Promise<Api | undefined> {
    const reading = this.#reading.get(language) ?? this.#load(language);
    this.#reading.set(language, reading);
    return reading;
  }

  async all(meta: Meta): Promise<Api[]> {
    const apis: (Api | undefined)[] = [];
    for (const language of this.languagesFor(meta)) apis.push(await this.of(language));
    return apis.filter((api) => api !== undefined);
  }

  isRead(language: string): boolean {
    return this.#read.has(language);
  }

  /** What all languages find. Of their failures, the most telling. */
  async lookup(query: string, meta: Meta, purpose?: "reference"): Promise<Lookup> {
    const answers = (await this.all(meta)).map((api) =>
      api.lookup(query, meta.CurrentModule || undefined, purpose),
    );
    const found = answers.filter((answer): answer is Found => "found" in answer && answer.found.length > 0);
    if (found[0]) return { ...found[0], found: found.flatMap((answer) => answer.found) };
    return (
      answers.find((answer) => "unknown" in answer) ??
      answers.find((answer) => "missing" in answer && answer.missing === "undocumented") ?? {
        missing: "undefined",
      }
    );
  }

  /** The documented names, each cut to as many parts as `like` has, for finding the nearest. */
  *namesLike(like: string): Iterable<string> {
    const parts = like.split(".").length;
    for (const api of this.#read.values())
      for (const { name } of api.docstrings) yield name.split(".").slice(-parts).join(".");
  }

  async #load(name: string): Promise<Api | undefined> {
    const { config, sources, root, languages, pool } = this.project;
    const api = await languages.named(name)?.api?.({
      config,
      sources,
      env: pool.env,
      rootPath: sources.relative(root),
      files: await this.filesOf(name),
      report: (diagnostic) => this.findings.report(diagnostic),
      note: (remark) => this.findings.note(remark),
    });
    if (api) this.#read.set(name, api);
    return api;
  }
}
