import { posix } from "node:path";
import { withoutEnding } from "../../base/paths.js";
import { matchesWithGaps } from "../../base/words.js";
import type { Layout, Redirect } from "../../model/layout.js";
import { ignoredFiles } from "../ignored-files.js";
import { isWebAddress, pathFrom, themePictures } from "../site-settings.js";
import { runsOtherCode } from "./plugins.js";
import type { MkDocsProject } from "./project.js";
import type { Setting } from "./settings.js";

const THEME_FILES =
  /^(img\/favicon\.ico|assets\/images\/favicon\.png|sitemap\.xml|objects\.inv|llms(-full)?\.txt|feed_\w+\.(xml|json))$/;
const API_PLUGINS = ["gen-files", "api-autonav", "mkdocs-autoapi", "mkapi"];

/** The file that MkDocs writes a page to. */
function outputOf(page: string, settings: Setting): string {
  const stem = withoutEnding(page).replace(/(^|\/)README$/, "$1index");
  const isFlat = settings.get("use_directory_urls").value === false || posix.basename(stem) === "index";
  return isFlat ? `${stem}.html` : `${stem}/index.html`;
}

/** A pattern of Python's, where JavaScript reads it alike. */
function patternOf(source: string): RegExp[] {
  try {
    return [new RegExp(`^(?:${source})`)];
  } catch {
    return [];
  }
}

/** `exclude_docs` and `draft_docs` are written as .gitignore is. The exclude plugin has patterns of its own. */
async function exclusions({ settings, plugins }: MkDocsProject): Promise<Layout["excludes"]> {
  const written = ["exclude_docs", "draft_docs"].flatMap((key) => settings.get(key).texts);
  const ignored =
    written.length > 0
      ? (await import("ignore"))
          .default({ ignorecase: false, allowRelativePaths: true })
          .add(["/templates/", ...written].join("\n").replace(/[ \t]+#.*/g, ""))
      : undefined;
  const globs =
    plugins
      .get("exclude")
      ?.get("glob")
      .texts.map((glob) => glob.split("*")) ?? [];
  const patterns = plugins.get("exclude")?.get("regex").texts.flatMap(patternOf) ?? [];
  return (path) =>
    (ignored ? ignored.ignores(path) : path.startsWith("templates/")) ||
    globs.some((pieces) => matchesWithGaps(path, pieces)) ||
    patterns.some((pattern) => pattern.test(path));
}

function redirectsOf({ settings, plugins }: MkDocsProject): Redirect[] {
  return (plugins.get("redirects")?.get("redirect_maps").entries ?? []).flatMap(([from, { text, place }]) =>
    text === undefined ? [] : [{ from: outputOf(from, settings), to: text, place }],
  );
}

function externalLinksIn(entry: Setting, title?: string): { title: string; url: string }[] {
  const url = entry.text;
  if (url !== undefined) return isWebAddress(url) ? [{ title: title ?? url, url }] : [];
  return [
    ...entry.list.flatMap((item) => externalLinksIn(item)),
    ...entry.entries.flatMap(([name, inner]) => externalLinksIn(inner, name)),
  ];
}

/** Hooks and the scripts of gen-files can add pages. A name that their code spells out is taken to be one. */
async function generatedFiles(project: MkDocsProject): Promise<Layout["mayGenerate"]> {
  const { settings, plugins, folder, docsFolder, context } = project;
  const ignored = await ignoredFiles(docsFolder, context);
  const inNavigation = runsOtherCode(project) ? JSON.stringify(settings.get("nav").value ?? "") : "";
  const names = [...settings.get("hooks").texts, ...(plugins.get("gen-files")?.get("scripts").texts ?? [])];
  const paths = names.flatMap((name) => pathFrom(folder, name) ?? []);
  const scripts = await Promise.all(paths.map((path) => context.sources.readIfPresent(path)));
  const apiFolder =
    plugins.has("api-autonav") && (plugins.get("api-autonav")?.get("api_root_uri").text ?? "reference");
  return (path) => {
    const parts = posix.relative(`/${docsFolder}`, `/${path}`).split("/");
    if (THEME_FILES.test(parts.join("/"))) return "the theme or a plugin writes that file";
    if (parts[0] === apiFolder) return "the plugin api-autonav writes that file";
    const words = [
      parts.at(-1),
      ...(parts.length > 1 ? [`"${parts[0]}"`, `'${parts[0]}'`, `"${parts[0]}/`] : []),
    ];
    const script = scripts.find((each) => words.some((word) => word && each?.text.includes(word)));
    if (script) return `${script.path} writes that file`;
    return inNavigation.includes(JSON.stringify(parts.join("/")))
      ? "a plugin or a hook writes that file"
      : ignored(path);
  };
}

export async function layoutOf(project: MkDocsProject): Promise<Layout> {
  const { settings, docsFolder, context } = project;
  const icon = pathFrom(docsFolder, settings.get("theme", "favicon").text ?? "img/favicon.ico");
  return {
    excludes: await exclusions(project),
    // A logo is drawn for the theme's coloured header, and is often white.
    copies: themePictures({ favicon: icon }, context),
    externalLinks: externalLinksIn(settings.get("nav")),
    addressesOf: (page) => [outputOf(page, settings)],
    addsDocstrings: API_PLUGINS.filter((name) => project.plugins.has(name)).map(
      (name) => `the plugin ${name}`,
    )[0],
    redirects: redirectsOf(project),
    mayGenerate: await generatedFiles(project),
  };
}
