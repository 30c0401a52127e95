import { existsSync, realpathSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { Cache } from "../cache/cache.js";
import { type LoadedConfig, loadConfig } from "../config/load.js";
import type { Config } from "../config/schema.js";
import type { Findings } from "../diagnostics/diagnostic.js";
import { describeSystemError, UsageError } from "../diagnostics/errors.js";
import { childEnvironment } from "../doctest/environment.js";
import type { PoolOptions } from "../doctest/pool.js";
import { BUILT_IN_LANGUAGES, Languages } from "../languages/registry.js";
import type { MarkdownOptions } from "../markdown/parse.js";
import { type Extensions, loadPlugins } from "../plugins/load.js";
import { isInside, SourceStore } from "../source/source-store.js";
import { findFiles, type ProjectFiles, selectFiles } from "./files.js";
import type { Options } from "./options.js";

/** A project as it is at the start of one run. */
export interface Project {
  options: Options;
  /** Absolute. */
  root: string;
  config: Config;
  locateConfig: LoadedConfig["locate"];
  sources: SourceStore;
  files: ProjectFiles;
  /** The files to report on, where the options name some. */
  selected: ReadonlySet<string> | undefined;
  languages: Languages;
  extensions: Extensions;
  markdown: MarkdownOptions;
  cache: Cache;
  /** `pool.env` is the environment for every child. */
  pool: PoolOptions;
}

function realFolder(path: string): string {
  const help = "Give the folder that holds the project.";
  try {
    const real = realpathSync.native(path);
    if (statSync(real).isDirectory()) return real;
  } catch (error) {
    throw new UsageError(`cannot open the root ${path}: ${describeSystemError(error)}`, help);
  }
  throw new UsageError(`the root ${path} exists, but is not a folder`, help);
}

function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

export async function openProject(options: Options, findings: Findings): Promise<Project> {
  const root = realFolder(options.root);
  const top = options.top === undefined ? (repositoryOf(root) ?? root) : realFolder(options.top);
  if (!isInside(top, root))
    throw new UsageError(`the root ${options.root} is outside the repository`, "Give a folder within it.");
  const sources = new SourceStore(top);
  const { config, locate } = await loadConfig(root, options.config, sources, findings);
  const extensions = await loadPlugins(config, root, options, { locate, sources });
  const languages = new Languages([...extensions.languages, ...BUILT_IN_LANGUAGES]);
  const env = childEnvironment(options.env ?? {}, options.secrets);
  const files = await findFiles({
    root,
    config,
    sources,
    languages,
    env,
    report: (found) => findings.report(found),
  });
  const known = [...files.pages, ...files.code, ...(files.readme ? [files.readme] : [])];
  return {
    options,
    root,
    config,
    locateConfig: locate,
    sources,
    files,
    selected: options.files?.length
      ? selectFiles(options.files, known, { root, sources, languages })
      : undefined,
    languages,
    extensions,
    markdown: { dialect: config.dialect, added: extensions.remark?.syntax },
    cache: new Cache(options.cache === false ? undefined : root),
    pool: { config, root, env, jobs: options.jobs ?? availableParallelism() },
  };
}
