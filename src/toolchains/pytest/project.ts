// How a project runs pytest. The toolchains of pytest's plugins share this.
import { readdirSync } from "node:fs";
import { posix } from "node:path";
import type { PytestHost } from "../../languages/python/blocks.js";
import type { ToolContext } from "../../model/toolchain.js";
import { textOfManifest } from "../../project/config/package-name.js";
import { commandsIn, readArguments } from "./commands.js";
import {
  folderOf,
  foldersAbove,
  isCommandFile,
  isConftest,
  isSettingsFile,
  isWithin,
  nameOf,
} from "./names.js";
import { fnmatch, PytestRun } from "./selection.js";
import { findSettings, type Settings, valuesIn } from "./settings.js";

/** The options that bear on how an example runs. The others ask for reports, workers and the like. */
const PASSED_ON = ["-p", "-W", "--pythonwarnings", "--import-mode", "--deselect", "--ds", "--dc"];
const PASSED_FLAGS = ["--doctest-ignore-import-errors"];
const PREPARING_KEYS = ["filterwarnings", "pythonpath", "usefixtures", "env", "DJANGO_SETTINGS_MODULE"];

/** Outside git, the list of a project's files does not reach this deep into a hidden folder. */
function workflowsOf({ rootPath, sources }: ToolContext): string[] {
  const folder = posix.join(rootPath, ".github/workflows");
  try {
    return readdirSync(sources.absolute(folder)).map((name) => `${folder}/${name}`);
  } catch {
    return [];
  }
}

export class PytestProject {
  /** The commands that the project writes down, then plain `pytest` in each folder that has settings. */
  readonly runs: PytestRun[];
  readonly conftests: string[];
  readonly commandFiles: string[];
  #filesAndFolders: string[] | undefined;
  readonly #texts = new Map<string, string>();
  readonly #folders: Set<string>;

  constructor(readonly context: ToolContext) {
    const { paths, rootPath } = context;
    const settings = findSettings(paths, (path) => this.text(path));
    const top = settings.get(rootPath) ?? { folder: rootPath, values: {} };
    settings.set(rootPath, top);
    const find = (pattern: string): string[] => this.find(pattern);
    this.commandFiles = [...new Set([...paths, ...workflowsOf(context)])].filter((path) =>
      isCommandFile(rootPath === "" ? path : path.slice(rootPath.length + 1)),
    );
    const commands = this.commandFiles.flatMap((path) => commandsIn(path, this.text(path)));
    this.runs = [
      ...[...settings.values()].map((each) => new PytestRun(each, [], find)),
      ...commands.map((command) => new PytestRun(this.#settingsNamedIn(command) ?? top, command, find)),
    ];
    this.conftests = paths.filter(isConftest);
    this.#folders = new Set(settings.keys());
  }

  /** The files and folders that a shell would put in the place of a pattern. */
  find(pattern: string): string[] {
    this.#filesAndFolders ??= [
      ...new Set(this.context.paths.flatMap((path) => [path, ...foldersAbove(path)])),
    ];
    return this.#filesAndFolders.filter((path) =>
      /[*?[]/.test(pattern) ? fnmatch(pattern, path, "[^/]*") : path === pattern,
    );
  }

  text(path: string): string {
    const text = this.#texts.get(path) ?? textOfManifest(this.context.sources.absolute(path));
    this.#texts.set(path, text);
    return text;
  }

  /** Those under the settings that are nearest to the file come first. Plain `pytest` is among them. */
  runsFor(path: string): [PytestRun, ...PytestRun[]] {
    const folders = foldersAbove(path).filter((folder) => this.#folders.has(folder));
    const own = folders.flatMap((folder) => this.runs.filter((run) => run.folder === folder));
    return (own.length > 0 ? own : this.runs) as [PytestRun, ...PytestRun[]];
  }

  /** Nearest first. */
  conftestsAbove(path: string, run: PytestRun): string[] {
    const above = this.conftests.filter(
      (each) => isWithin(folderOf(each), path) && isWithin(run.folder, each),
    );
    return above.sort((a, b) => b.length - a.length);
  }

  /** Whether pytest does anything for a file's examples that a plain interpreter would not. */
  prepares(path: string, run: PytestRun): boolean {
    return (
      this.#conftestsFor(path, run).length > 0 ||
      PREPARING_KEYS.some((key) => key in run.values) ||
      PASSED_ON.some((option) => run.given(option).some((value) => !value.startsWith("no:"))) ||
      run.leavingOut("-k").length > 0 ||
      PASSED_FLAGS.some((flag) => run.options.has(flag)) ||
      this.text(`${run.folder || "."}/pyproject.toml`).includes("pytest11")
    );
  }

  host(runs: PytestHost["runs"], path: string, run: PytestRun): PytestHost {
    const { sources } = this.context;
    const folder = sources.absolute(run.folder);
    const conftests = this.#conftestsFor(path, run);
    const isKept = (value: string): boolean => runs !== "doctests" || value !== "no:doctest";
    const args = [
      ...["--rootdir", folder, "--confcutdir", folder],
      ...(run.settingsFile ? ["-c", sources.absolute(run.settingsFile)] : []),
      ...(runs === "doctests" ? ["--doctest-modules", "--doctest-glob=*"] : []),
      ...PASSED_ON.flatMap((option) =>
        run
          .given(option)
          .filter(isKept)
          .flatMap((value) => [option, value]),
      ),
      ...["-k", "-m"].flatMap((option) => run.leavingOut(option).flatMap((value) => [option, value])),
      ...PASSED_FLAGS.filter((flag) => runs === "doctests" && run.options.has(flag)),
      // pytest loads the conftest.py of each path that it is given, and those above it.
      ...(conftests.length > 0 ? conftests.map((each) => sources.absolute(each)) : [`${folder}/conftest.py`]),
    ];
    const definesNames = this.conftestsAbove(path, run).some((each) =>
      /doctest_namespace|Sybil/.test(this.text(each)),
    );
    return { runs, folder, args, definesNames };
  }

  #settingsNamedIn(command: readonly string[]): Settings | undefined {
    const { options } = readArguments(command);
    const [name] = options.get("-c") ?? options.get("--config-file") ?? [];
    const { rootPath, paths } = this.context;
    const file = posix.join(rootPath, name ?? "");
    if (!paths.includes(file)) return undefined;
    const kind = { ".toml": "pyproject.toml", ".cfg": "setup.cfg" }[posix.extname(file)] ?? "pytest.ini";
    return {
      folder: rootPath,
      file,
      values: valuesIn(isSettingsFile(file) ? nameOf(file) : kind, this.text(file)) ?? {},
    };
  }

  /** The nearest one, and those that pytest loads as it starts, whose hooks hold for all files. */
  #conftestsFor(path: string, run: PytestRun): string[] {
    const isInitial = (conftest: string): boolean =>
      run.paths.some((start) => isWithin(start, path)) && run.paths.includes(folderOf(conftest));
    return [...new Set([...this.conftestsAbove(path, run).slice(0, 1), ...this.conftests.filter(isInitial)])];
  }
}

const projects = new WeakMap<object, PytestProject>();

export function pytestProject(context: ToolContext): PytestProject {
  const project = projects.get(context.sources) ?? new PytestProject(context);
  projects.set(context.sources, project);
  return project;
}
