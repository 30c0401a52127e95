// Which files one run of pytest takes examples from.
import { posix } from "node:path";
import { shellWords, wordsOf } from "../../languages/python/project-files.js";
import { type Arguments, readArguments } from "./commands.js";
import { folderOf, foldersAbove, isWithin, nameOf } from "./names.js";
import type { Settings } from "./settings.js";

const NOT_ENTERED = ["*.egg", ".*", "_darcs", "build", "CVS", "dist", "node_modules", "venv", "{arch}"];

const patterns = new Map<string, RegExp>();

/** Python's `fnmatch`, in which `*` also matches a slash. */
export function fnmatch(pattern: string, text: string, star = ".*"): boolean {
  const spelled = (part: string): string => {
    if (part.startsWith("*")) return star;
    if (part.length === 1) return part === "?" ? "." : part.replace(/[^\w/]/, "\\$&");
    return part.replace(/[\\^]|(?<!^)\[/g, "\\$&").replace("[!", "[^");
  };
  const key = star + pattern;
  try {
    if (!patterns.has(key))
      patterns.set(key, new RegExp(`^${pattern.replace(/\*+|\[[^\]]+\]|./g, spelled)}$`));
    return patterns.get(key)?.test(text) ?? false;
  } catch {
    // A range that runs backwards matches nothing.
    return false;
  }
}

/** As pytest matches a pattern: against the name, or with a slash against the end of the path. */
export const matchesPath = (pattern: string, path: string): boolean =>
  pattern.includes("/") ? fnmatch(`*/${pattern}`, `/top/${path}`) : fnmatch(pattern, nameOf(path));

/** pytest's settings with the arguments of one command. Paths are relative to the repository. */
export class PytestRun {
  readonly folder: string;
  readonly settingsFile: string | undefined;
  readonly values: Record<string, unknown>;
  readonly options: Arguments["options"];
  /** Where it looks for tests. */
  readonly paths: string[];
  readonly usesPlus: boolean;
  readonly takesModules: boolean;
  readonly #globs: string[];
  readonly #ignored: string[];
  readonly #ignoredGlobs: string[];
  readonly #notEntered: string[];

  constructor(settings: Settings, command: readonly string[], find: (pattern: string) => string[]) {
    const overrides = (words: readonly string[]): Record<string, string> => {
      const { options } = readArguments(words);
      const given = [...(options.get("-o") ?? []), ...(options.get("--override-ini") ?? [])];
      return Object.fromEntries(given.map((each) => each.split(/=(.*)/s)));
    };
    const words = [...wordsOf(overrides(command).addopts ?? settings.values.addopts), ...command];
    const { options, positional } = readArguments(words);
    this.folder = settings.folder;
    this.settingsFile = settings.file;
    this.values = { ...settings.values, ...overrides(words) };
    this.options = options;
    const asPackage = (name: string): string[] =>
      options.has("--pyargs") ? ["", "src/", "lib/"].map((base) => base + name.replaceAll(".", "/")) : [];
    const found = (names: string[]): string[] =>
      names.flatMap((name) => [name, ...asPackage(name)]).flatMap((name) => find(this.#inFolder(name)));
    const chosen = [found(positional), found(this.words("testpaths"))].find((each) => each.length > 0);
    this.paths = chosen ?? [this.folder];
    const asksForPlus = options.has("--doctest-plus") || options.has("--doctest-only");
    this.usesPlus = asksForPlus || (this.#isOn("doctest_plus") && !options.has("--doctest-modules"));
    this.takesModules = this.usesPlus || options.has("--doctest-modules");
    const takesText = this.usesPlus && (this.#isOn("doctest_rst") || options.has("--doctest-rst"));
    const ending = this.given("--text-file-format")[0] ?? this.words("text_file_format")[0] ?? "rst";
    this.#globs = [...this.given("--doctest-glob"), ...(takesText ? [`*.${ending}`] : [])];
    this.#ignored = this.given("--ignore").map((name) => this.#inFolder(name));
    this.#ignoredGlobs = this.given("--ignore-glob").map((name) => this.#inFolder(name));
    this.#notEntered = "norecursedirs" in this.values ? this.words("norecursedirs") : NOT_ENTERED;
  }

  get runsDoctests(): boolean {
    return this.takesModules || this.#globs.length > 0;
  }

  given(option: string): string[] {
    return this.options.get(option) ?? [];
  }

  /** The expressions of `-k` or `-m` that leave tests out. Those that pick some are for one of several commands. */
  leavingOut(option: string): string[] {
    return this.given(option).filter((value) => /^not [\w .()]+$/.test(value));
  }

  words(key: string): string[] {
    return wordsOf(this.values[key]);
  }

  /** A setting that has one entry on each line. */
  lines(key: string): string[] {
    const value = this.values[key];
    return typeof value === "string" ? value.split("\n").filter(Boolean) : wordsOf(value);
  }

  /** Whether the project says that this file is not to be run. */
  ignores(path: string): boolean {
    const plusPatterns = this.usesPlus ? this.lines("doctest_norecursedirs").flatMap(shellWords) : [];
    const isNamed = (each: string): boolean =>
      this.#ignored.includes(each) ||
      this.#ignoredGlobs.some((glob) => fnmatch(glob, each)) ||
      plusPatterns.some((pattern) => matchesPath(pattern, each));
    return this.#waysTo(path).some((steps) => steps.some(isNamed));
  }

  reaches(path: string): boolean {
    const isClosed = (folder: string): boolean =>
      this.#notEntered.some((pattern) => matchesPath(pattern, folder));
    return this.#waysTo(path).some((steps) => !steps.slice(1).some(isClosed)) && !this.ignores(path);
  }

  /** Whether it runs the file's `>>>` examples if it comes upon it. */
  wants(path: string): boolean {
    const name = nameOf(path);
    if (name.endsWith(".py"))
      return this.takesModules && !["setup.py", "__main__.py", this.usesPlus && "conf.py"].includes(name);
    if (this.usesPlus && (name.startsWith("_") || /(^|\/)docs\/(.*\/)?(_|api\/)/.test(`${folderOf(path)}/`)))
      return false;
    if (/\.(rst|txt)$/.test(name) && this.paths.includes(path)) return true;
    return (this.#globs.length > 0 ? this.#globs : ["test*.txt"]).some((glob) => matchesPath(glob, path));
  }

  /** For each of its paths that holds the file: the file, and the folders in between. */
  #waysTo(path: string): string[][] {
    return this.paths
      .filter((start) => isWithin(start, path))
      .map((start) => [path, ...foldersAbove(path)].filter((each) => each.length > start.length));
  }

  #inFolder(name: string): string {
    return posix.join(this.folder, name).replace(/^\.\/?$|\/$/, "");
  }

  #isOn(key: string): boolean {
    return /^(?!false$|0$|no$|off$)./i.test(String(this.values[key] ?? ""));
  }
}
