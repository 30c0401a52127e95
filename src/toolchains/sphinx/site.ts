import { posix } from "node:path";
import type { ToolContext } from "../../model/toolchain.js";
import { globMatcher } from "../../project/globs.js";
import { readScript, type Script } from "./conf/script.js";
import { isText, type Value } from "./conf/values.js";
import { type DoctestUse, doctestUse } from "./usage.js";

/** A folder with a conf.py, and the pages below it. */
export interface SphinxSite {
  /** Relative to the repository, like all paths here. */
  conf: string;
  folder: string;
  script: Script;
  /** The format of each page. */
  pages: ReadonlyMap<string, string>;
  uses(extension: string): boolean;
  doctestUse: DoctestUse;
}

const OWN_SETTINGS = ["project", "extensions", "master_doc", "root_doc", "html_theme", "source_suffix"];
const MYST = ["myst_parser", "myst_nb"];
const OTHER_MARKDOWN = ["recommonmark", "m2r", "m2r2", "sphinx_mdinclude"];

export const textsIn = (value: Value): string[] => [value].flat(2).filter(isText);

/** The format for each ending of a page's name. */
function formatsOf({ names }: Script, uses: SphinxSite["uses"]): Map<string, string> {
  const markdown = MYST.some(uses) ? "myst" : "markdown";
  const given = names.get("source_suffix");
  const endings = given instanceof Map ? [...given.keys()] : textsIn(given);
  const formatOf = (ending: string): string => {
    const parser = given instanceof Map ? given.get(ending) : undefined;
    return /markdown|myst|^\.md$/.test(isText(parser) ? parser : ending) ? markdown : "rst";
  };
  const all = [
    ...(endings.length > 0 ? endings : [".rst"]),
    ...([...MYST, ...OTHER_MARKDOWN].some(uses) ? [".md"] : []),
  ];
  return new Map(
    all.filter((ending) => ending !== ".ipynb" && ending !== "").map((ending) => [ending, formatOf(ending)]),
  );
}

/** Sphinx's `**` crosses folders wherever it stands in a name. */
const asGlob = (pattern: string): string[] => [pattern, pattern.replace(/\*\*(?=[^/])/g, "**/*")];

/** `others` are the folders of the repository's other sites. Undefined if the file is not Sphinx's. */
export async function readSite(
  conf: string,
  others: readonly string[],
  context: ToolContext,
): Promise<SphinxSite | undefined> {
  const { sources, paths } = context;
  const file = await sources.readIfPresent(conf);
  const script = file && readScript(file, sources.absolute(conf));
  const setting = (name: string): string[] => textsIn(script?.names.get(name));
  const folder = posix.dirname(conf).replace(/^\.$/, "");
  const hasIndex = paths.includes(posix.join(folder, "index.rst"));
  if (!script || !(hasIndex || OWN_SETTINGS.some((name) => script.names.has(name)))) return undefined;
  const extensions = new Set(setting("extensions"));
  const uses = (extension: string): boolean => extensions.has(extension);
  const formats = [...formatsOf(script, uses)];
  const left = [
    "**/_sources",
    ...setting("exclude_patterns"),
    ...setting("templates_path"),
    ...setting("html_extra_path"),
  ];
  const isExcluded = await globMatcher(left.filter(Boolean).flatMap(asGlob));
  const isIncluded = script.names.get("include_patterns")
    ? await globMatcher(setting("include_patterns").filter(Boolean).flatMap(asGlob))
    : () => true;
  const prefix = folder && `${folder}/`;
  const inner = others.filter((other) => other.length > prefix.length && other.startsWith(prefix));
  const pages = new Map<string, string>();
  for (const path of paths) {
    const name = path.slice(prefix.length);
    const [, format] = (path.startsWith(prefix) && formats.find(([ending]) => path.endsWith(ending))) || [];
    if (format && isIncluded(name) && !isExcluded(name) && !inner.some((other) => path.startsWith(other)))
      pages.set(path, format);
  }
  const site = { conf, folder, script, pages, uses };
  return pages.size > 0 ? { ...site, doctestUse: doctestUse(site, context) } : undefined;
}

export const runsDoctests = (site: SphinxSite): boolean => site.doctestUse !== "none";

/** Sphinx's name for a page: its path from the site's folder, without the ending. */
export const docnameOf = (path: string, { folder }: SphinxSite): string =>
  path.slice(folder === "" ? 0 : folder.length + 1).replace(/\.[^./]+$/, "");
