import { existsSync, realpathSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { childEnvironment } from "../base/environment.js";
import { describeSystemError } from "../base/errors.js";
import { shellQuoted } from "../base/words.js";
import { DIALECTS } from "../model/config/dialects.js";
import type { Config } from "../model/config/schema.js";
import type { Options } from "../model/options.js";
import { Cache } from "../project/cache.js";
import { loadConfig } from "../project/config/load.js";
import { sets, withConventions } from "../project/config/merge.js";
import { readConventions } from "../project/conventions.js";
import { findFiles, selectFiles } from "../project/files.js";
import { Formats } from "../project/formats.js";
import { Languages } from "../project/languages.js";
import { listProject } from "../project/listing.js";
import type { Project } from "../project/project.js";
import { Collector } from "../text/diagnostics/collector.js";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import { UsageError } from "../text/diagnostics/usage-error.js";
import { Secrets } from "../text/secrets.js";
import { isInside, SourceStore } from "../text/source-store.js";
import {
  BUILT_IN_FORMATS,
  BUILT_IN_LANGUAGES,
  BUILT_IN_TOOLCHAINS,
  knownNames,
  settingsSyntax,
} from "./built-ins.js";
import { isRefusedByGit } from "./git-refusal.js";
import { loadPlugins, NO_EXTENSIONS } from "./plugins/load.js";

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

/** The configuration, with what the project's plugins and tools add to it. */
async function readSettings(options: Options, findings: Findings, { withPlugins }: { withPlugins: boolean }) {
  const root = realFolder(options.root);
  const top = options.top === undefined ? (repositoryOf(root) ?? root) : realFolder(options.top);
  if (!isInside(top, root))
    throw new UsageError(`the root ${options.root} is outside the repository`, "Give a folder within it.");
  const sources = new SourceStore(top);
  const own = await loadConfig(root, options.config, sources, knownNames());
  const extensions = withPlugins
    ? await loadPlugins(own.values, root, options.plugins !== false, { locate: own.locate, sources })
    : NO_EXTENSIONS;
  const env = childEnvironment(options.env ?? {}, options.secrets);
  const listing = listProject(root, { top, env, usesGit: !own.values.html.disable_git });
  if (!listing.byGit && !own.values.html.disable_git && isRefusedByGit(top, env)) {
    findings.note(
      "Git refuses this repository because another user owns it, so the files that git ignores were checked too. " +
        `If you trust it, run \`git config --global --add safe.directory ${shellQuoted(top)}\`.`,
    );
  }
  const conventions = await readConventions(
    [...extensions.toolchains, ...BUILT_IN_TOOLCHAINS],
    listing.paths,
    {
      rootPath: sources.relative(root),
      sources,
      isConfigured: (key) => sets(own.written, key),
      report: (diagnostic) => findings.report(diagnostic),
      note: (remark) => findings.note(remark),
    },
  );
  const { config, locate } = withConventions(own, [...conventions.values()], root);
  const learned =
    config.dialect === own.values.dialect
      ? undefined
      : [...conventions.values()].find((each) => each.dialect);
  const dialect = learned?.dialect?.base === config.dialect ? learned.dialect : DIALECTS[config.dialect];
  return { root, sources, extensions, env, listing, conventions, config, locate, dialect };
}

/** The configuration as far as it can be known without running a plugin. */
export const configOf = async (options: Options): Promise<Config> =>
  (await readSettings(options, new Collector(), { withPlugins: false })).config;

export async function openProject(options: Options, findings: Findings): Promise<Project> {
  const { env, listing, locate, ...settings } = await readSettings(options, findings, { withPlugins: true });
  const { root, config, extensions } = settings;
  const languages = new Languages([...extensions.languages, ...BUILT_IN_LANGUAGES]);
  const formats = new Formats([...extensions.formats, ...BUILT_IN_FORMATS]);
  const known = { ...settings, languages, formats };
  const files = await findFiles({ ...known, env, listing, report: (found) => findings.report(found) });
  const { doctest, offline, shard, acceptErrors, repository, publication, onProgress } = options;
  return {
    ...known,
    options: { doctest, offline, shard, acceptErrors, repository, publication, onProgress },
    locateConfig: locate,
    files,
    selected: options.files?.length
      ? selectFiles(options.files, [...files.documents.keys(), ...files.code], known)
      : undefined,
    settingsSyntax,
    secrets: new Secrets(env, options.secrets),
    cache: new Cache(options.cache === false ? undefined : root),
    pool: { config, root, env, jobs: options.jobs ?? availableParallelism() },
  };
}
