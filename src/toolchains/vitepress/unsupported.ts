// What in a VitePress site only VitePress can run. Each kind gets one warning.
import { posix } from "node:path";
import { field } from "../../base/untyped.js";
import type { ToolContext } from "../../model/toolchain.js";
import { type Location, startOf } from "../../text/source-file.js";
import { isFile, pagesIn, reportUnrendered } from "../site-settings.js";
import type { Evaluator } from "./evaluate.js";
import { isDynamicRoute } from "./layout.js";
import type { Module } from "./modules.js";
import { unknownPlugins } from "./plugins.js";
import { isFunction, UNKNOWN } from "./values.js";

export interface Configuration {
  module: Module;
  evaluator: Evaluator;
  settings: unknown;
  /** The folder of pages. */
  folder: string;
}

/** The script of a theme that extends or replaces the default one. */
export function ownThemeOf(settingsFile: string, context: ToolContext): string | undefined {
  const folder = settingsFile.slice(0, settingsFile.lastIndexOf(".vitepress/"));
  return ["ts", "js", "mts", "mjs"]
    .map((ending) => `${folder}.vitepress/theme/index.${ending}`)
    .find((path) => isFile(path, context));
}

export function reportUnsupported(
  { module, evaluator, settings, folder }: Configuration,
  context: ToolContext,
): void {
  const report = (what: string, place: Location | undefined): void =>
    place && reportUnrendered(what, place, context);
  const theme = ownThemeOf(module.file.path, context);
  if (theme)
    report(
      `docmend has its own theme, so the styles and components in ${posix.dirname(theme)} are not used`,
      startOf(theme),
    );

  const markdown = field(settings, "markdown");
  const plugins = unknownPlugins(field(markdown, "config"));
  if (plugins.length > 0)
    report(
      `docmend does not run the site's own changes to markdown-it (${plugins.join(", ")}), so what they add is missing from the site`,
      evaluator.placeOf(markdown, "config"),
    );

  const rewrites = field(settings, "rewrites");
  if (rewrites === UNKNOWN || (isFunction(rewrites) && evaluator.resultOf(rewrites, "index.md") === UNKNOWN))
    report(
      "docmend cannot tell where `rewrites` moves pages without running it, so those addresses are missing from the site",
      evaluator.placeOf(settings, "rewrites"),
    );

  const [route, ...more] = pagesIn(folder, context).filter(isDynamicRoute);
  if (route)
    report(
      `docmend does not run the scripts of dynamic routes, so the pages made of this file${more.length > 0 ? ` and ${more.length} more` : ""} are missing from the site`,
      startOf(route),
    );
}
