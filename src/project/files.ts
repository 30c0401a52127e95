import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { DEFAULT_CONFIG_FILE } from "../config/load.js";
import type { Config } from "../config/schema.js";
import { compareText, type Findings } from "../diagnostics/diagnostic.js";
import { describeSystemError, UsageError } from "../diagnostics/errors.js";
import type { Languages } from "../languages/registry.js";
import { isPage } from "../markdown/page.js";
import { startOf } from "../source/source-file.js";
import { isInside, type SourceStore } from "../source/source-store.js";

/** Which files make up a project. All paths are relative to the repository, and sorted. */
export interface ProjectFiles {
  /** The folder of pages; undefined where the README is the whole site. */
  sourceFolder: string | undefined;
  pages: string[];
  /** The other files of the source folder, which the site gets as they are. */
  statics: string[];
  /** Always checked, though it is a page only where there is no source folder. */
  readme: string | undefined;
  code: string[];
}

interface Context extends Pick<Findings, "report"> {
  root: string;
  config: Config;
  sources: SourceStore;
  languages: Languages;
  env: Record<string, string>;
}

const NEVER_ENTERED = /^(\.|node_modules$|__pycache__$)/;
// Generated, borrowed or test code, where an example is not documentation.
const NOT_DOCUMENTED =
  /(^|\/)(\.[^/]*|node_modules|vendor|third_party|venv|site-packages|tests?|__tests__|fixtures|testdata)\/|(^|\/)(setup|conftest|__main__)\.py$|\.(min|test|spec)\.[cm]?[jt]sx?$/;

const PRODUCTS = /(?<=^|\/)(dist|build|coverage)\//g;

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;

/** Files below a folder, relative to it. A link to a folder is followed once, and only within the repository. */
function listFiles(folder: string, { sources, report }: Context, skip: (path: string) => boolean): string[] {
  const files: string[] = [];
  const entered = new Set<string>();
  const visit = (below: string): void => {
    const path = join(folder, below);
    try {
      const real = realpathSync.native(path);
      if (entered.has(real) || !isInside(sources.top, real)) return;
      entered.add(real);
      for (const entry of readdirSync(path, { withFileTypes: true })) {
        const name = posix.join(below, entry.name);
        if (NEVER_ENTERED.test(entry.name) || skip(name)) continue;
        if (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(join(folder, name)))) visit(name);
        else files.push(name);
      }
      entered.delete(real);
    } catch (error) {
      const message = `cannot read the folder: ${describeSystemError(error)}`;
      report({
        rule: "unreadable",
        severity: "error",
        message,
        help: "Make it readable, or add it to `exclude`.",
        ...startOf(sources.relative(path)),
      });
    }
  };
  visit("");
  return files.sort(compareText);
}

/** What git tracks or would track, which leaves out virtual environments and build products. */
function listUnignored({ root, config, sources, env }: Context): string[] {
  if (config.html.disable_git || !existsSync(join(sources.top, ".git"))) return [];
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const { status, stdout } = spawnSync("git", args, { cwd: root, env, encoding: "utf8", maxBuffer: 2 ** 30 });
  return status === 0 ? [...new Set(stdout.split("\0"))].filter(Boolean).sort(compareText) : [];
}

async function globMatcher(globs: readonly string[]): Promise<(path: string) => boolean> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const tidy = globs.map((glob) => glob.replace(/^\.\/|\/$/g, "") || ".");
  return picomatch(
    tidy.flatMap((glob) => (glob === "." ? ["**"] : [glob, `${glob}/**`])),
    { dot: true },
  );
}

async function findCode(context: Context, excluded: (path: string) => boolean): Promise<string[]> {
  const { root, config, languages } = context;
  if (config.code) {
    const chosen = await globMatcher(config.code);
    return listFiles(root, context, excluded).filter((path) => chosen(path) && languages.ofFile(path));
  }
  const unignored = listUnignored(context);
  // A folder with a build product's name may be a Python package.
  const isProduct = (path: string): boolean =>
    [...path.matchAll(PRODUCTS)].some(
      ({ 0: name, index }) => !existsSync(join(root, path.slice(0, index), name, "__init__.py")),
    );
  const isLeftOut = (path: string): boolean => NOT_DOCUMENTED.test(path) || isProduct(path);
  const skipped = (path: string): boolean => excluded(path) || isLeftOut(`${path}/`);
  const all = unignored.length > 0 ? unignored : listFiles(root, context, skipped);
  // A folder with its own configuration is another project, and one with pyvenv.cfg an environment.
  const foreign = all
    .filter((path) => path.endsWith(`/${DEFAULT_CONFIG_FILE}`) || path.endsWith("/pyvenv.cfg"))
    .map((path) => `${posix.dirname(path)}/`);
  return all.filter(
    (path) =>
      languages.ofFile(path) &&
      !isLeftOut(path) &&
      !excluded(path) &&
      !foreign.some((folder) => path.startsWith(folder)) &&
      existsSync(join(root, path)),
  );
}

function holdsPage(folder: string): boolean {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).filter(
      ({ name }) => !NEVER_ENTERED.test(name),
    );
    return (
      entries.some(({ name }) => isPage(name)) ||
      entries.some((entry) => entry.isDirectory() && holdsPage(join(folder, entry.name)))
    );
  } catch {
    // Listing it later reports why it cannot be read.
    return true;
  }
}

function findSourceFolder({ root, config, sources }: Context): string | undefined {
  if (config.source === undefined)
    return ["docs/src", "docs"]
      .map((name) => join(root, name))
      .find((path) => isFolder(path) && holdsPage(path));
  const folder = resolve(root, config.source);
  const help = "Set `source` to the folder of your pages, relative to the project's root.";
  if (!isFolder(folder))
    throw new UsageError(
      `source "${config.source}" ${existsSync(folder) ? "exists, but is not a folder" : "does not exist"}`,
      help,
    );
  if (!isInside(sources.top, realpathSync.native(folder)))
    throw new UsageError(`source "${config.source}" is a folder, but is outside the repository`, help);
  return folder;
}

/** Folders where another tool has built these docs. Other ignored files may be generated pages, and are kept. */
function builtSites(folder: string, { config, env }: Context): string[] {
  const names = ["_build", "_site", "build", "site"].filter((name) => isFolder(join(folder, name)));
  if (names.length === 0 || config.html.disable_git) return [];
  return (
    spawnSync("git", ["check-ignore", ...names], { cwd: folder, env, encoding: "utf8" }).stdout?.split(
      "\n",
    ) ?? []
  );
}

export async function findFiles(context: Context): Promise<ProjectFiles> {
  const { root, config, sources } = context;
  const excluded = await globMatcher(config.exclude);
  const inRepository = (folder: string) => (path: string) => sources.relative(join(folder, path));
  const readmeName = readdirSync(root)
    .sort(compareText)
    .find((name) => /^readme\./i.test(name) && isPage(name) && !excluded(name));
  const readme = readmeName && inRepository(root)(readmeName);
  const code = (await findCode(context, excluded)).map(inRepository(root));

  const folder = findSourceFolder(context);
  const rootPath = sources.relative(root);
  const fromRoot = (path: string): string =>
    posix.relative(`/${rootPath}`, `/${inRepository(folder ?? root)(path)}`);
  const built = folder ? builtSites(folder, context) : [];
  const content = folder
    ? listFiles(
        folder,
        context,
        (path) => built.includes(path) || (config.exclude.length > 0 && excluded(fromRoot(path))),
      ).map(inRepository(folder))
    : [];
  const pages = content.filter(isPage);
  // A docs folder without Markdown belongs to another tool.
  if (!folder || pages.length === 0)
    return { sourceFolder: undefined, pages: readme ? [readme] : [], statics: [], readme, code };
  return {
    sourceFolder: sources.relative(folder),
    pages,
    statics: content.filter((path) => !isPage(path)),
    readme,
    code,
  };
}

/** The files named on the command line, which need not be among the project's. A folder means its files. */
export function selectFiles(
  names: readonly string[],
  known: readonly string[],
  { root, sources, languages }: Pick<Context, "root" | "sources" | "languages">,
): Set<string> {
  const selected = names.flatMap((name) => {
    const absolute = resolve(root, name);
    if (!existsSync(absolute)) throw new UsageError(`${name} does not exist`, "Check the path.");
    const real = realpathSync.native(absolute);
    if (!isInside(sources.top, real))
      throw new UsageError(`${name} is outside the project`, "Pass --root with the folder that holds it.");
    const path = sources.relative(real);
    if (isFolder(real)) return known.filter((file) => path === "" || file.startsWith(`${path}/`));
    if (isPage(path) || languages.ofFile(path)) return [path];
    const endings = [".md", ...languages.all.flatMap((language) => language.extensions)];
    throw new UsageError(
      `${name} is not a kind of file that docmend reads`,
      `It reads ${endings.join(", ")}.`,
    );
  });
  return new Set(selected.sort(compareText));
}
