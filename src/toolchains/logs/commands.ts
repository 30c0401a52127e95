// The commands that are suggested for `builder`.
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { field, isMapping, parseJson } from "../../base/untyped.js";
import type { Generator } from "../../model/generator.js";
import type { ToolContext } from "../../model/toolchain.js";

/** A word for the shell. Most need no quotes, and read better without. */
export const shellWord = (text: string): string =>
  /^[\w./-]+$/.test(text) ? text.replace(/^-/, "./-") : `'${text.replaceAll("'", `'\\''`)}'`;

/** Both are relative to the repository. The result is "" for the same folder. */
export const pathBetween = (from: string, to: string): string => posix.relative(`/${from}`, `/${to}`);

export function textAt(path: string, { sources }: ToolContext): string | undefined {
  try {
    return readFileSync(sources.absolute(path), "utf8");
  } catch {
    return undefined;
  }
}

/** The folder of the package that installs a site's generator: the nearest that has a package.json. */
function packageOf(site: string, { rootPath, sources }: ToolContext): string {
  for (let folder = site; folder.length > rootPath.length; folder = posix.parse(folder).dir)
    if (existsSync(sources.absolute(posix.join(folder, "package.json")))) return folder;
  return rootPath;
}

/** The package's own script for the site, if that does more, such as writing the API's pages first. */
function preparingScript(manifest: unknown, build: string): string | undefined {
  const listed = field(manifest, "scripts");
  const scripts = new Map(
    Object.entries(isMapping(listed) ? listed : {}).map(([name, text]) => [name, String(text)]),
  );
  // Unlike npm, pnpm and Yarn hand our flags on to a script that they start.
  const plain = (step = ""): string => step.trim().replace(/^(npx|pnpm|yarn) (run |exec )?| \.\/?$/g, "");
  const found = [...scripts].find(([name, text]) => {
    const steps = text.split("&&");
    const last = plain(steps.at(-1));
    const builds = last === build || plain(scripts.get(last)) === build;
    return builds && /^[\w:.-]+$/.test(name) && (steps.length > 1 || scripts.has(`pre${name}`));
  });
  return found?.[0];
}

/** How to run `PROGRAM build FLAGS` for the site in a folder. Only some programs take that folder as an argument. */
export function nodeCommand(
  {
    program,
    site,
    flags,
    takesFolder,
  }: { program: string; site: string; flags: string; takesFolder: boolean },
  context: ToolContext,
): Pick<Generator, "command" | "installedWith"> {
  const own = packageOf(site, context);
  const cwd = takesFolder ? own : site;
  const argument = pathBetween(cwd, site);
  const build = `${program} build${argument && ` ${shellWord(argument)}`}`;
  const manifest = parseJson(textAt(posix.join(own, "package.json"), context) ?? "");
  const script = cwd === own ? preparingScript(manifest, build) : undefined;
  // Yarn's Plug'n'Play makes no node_modules, in which npm would look.
  const yarn = textAt(posix.join(own, ".yarnrc.yml"), context) ?? textAt(".yarnrc.yml", context);
  const needsYarn = yarn !== undefined && !/^nodeLinker: *["']?(node-modules|pnpm)/m.test(yarn);
  const run = needsYarn
    ? `yarn run ${script ?? build}`
    : script
      ? `npm run ${script} --`
      : `npx --no ${build}`;
  const folder = pathBetween(context.rootPath, cwd);
  return {
    command: `${folder && `cd ${shellWord(folder)} && `}${run} ${flags}`,
    installedWith: { language: "javascript", folder: pathBetween(context.rootPath, own) || "." },
  };
}

const LISTS_OF_PACKAGES =
  /^(pyproject\.toml|setup\.(py|cfg)|([\w-]+\/){0,2}[\w-]*(requirements|docs)[\w/-]*\.(txt|in))$/;

/** Whether one of the project's lists of Python packages has a name that starts with `name`. */
export function listsPackage(name: string, context: ToolContext): boolean {
  const { paths, rootPath } = context;
  const pattern = new RegExp(`(^\\s*|["'])${name}(?![\\w.]*["']?\\s*/)`, "im");
  return paths.some(
    (path) =>
      LISTS_OF_PACKAGES.test(pathBetween(rootPath, path)) && pattern.test(textAt(path, context) ?? ""),
  );
}

/** For a generator that PyPI has. `brought` names packages that bring it along. */
export const pythonInstall = (
  name: string,
  context: ToolContext,
  brought: readonly string[] = [],
): NonNullable<Generator["installedWith"]> => ({
  language: "python",
  folder: ".",
  unlisted: () =>
    [name, ...brought].some((each) => listsPackage(each, context))
      ? undefined
      : `python -m pip install ${name}`,
});
