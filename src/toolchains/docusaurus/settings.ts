import { field, isMapping, items } from "../../base/untyped.js";
import { staticConfig, textOr, UNKNOWN } from "../node-sites/static-config.js";

/** One use of the docs plugin. */
export interface DocsPlugin {
  id: string;
  path: string;
  route: string;
}

export interface Settings {
  docs: DocsPlugin[];
  /** Where blogs are served. */
  blogs: string[];
  /** Undefined if only running could give it. */
  baseUrl: string | undefined;
  staticFolders: string[];
  format: "mdx" | "markdown" | undefined;
  throwsOnBrokenLinks: boolean;
  /** A plugin, or a setting that is computed, may add pages or move them. */
  isOpen: boolean;
}

const ADDS_NO_PAGES =
  /classic$|content-(docs|blog|pages)$|google-|gtag|analytics|sitemap|pwa|ideal-image|sass|mermaid|live-codeblock|search|svgr|zoom/;

function nameAndOptions(entry: unknown): { name: string; options: unknown } {
  const [name, options = {}] = Array.isArray(entry) ? entry : [entry];
  return { name: textOr(name, ""), options };
}

const isComputed = (options: unknown, keys: readonly string[]): boolean =>
  !isMapping(options) || [...keys, "..."].some((key) => typeof (options[key] ?? "") !== "string");

export function readSettings(code: string): Settings {
  const config = staticConfig(code);
  const parts = [config.presets, config.plugins].flatMap((list) => (list === UNKNOWN ? [list] : items(list)));
  const plugins = parts.filter(Boolean).map(nameAndOptions);
  const uses = (kind: string): unknown[] =>
    plugins
      .flatMap(({ name, options }) => {
        if (name.endsWith("classic")) return [isMapping(options) ? (options[kind] ?? {}) : UNKNOWN];
        return name.endsWith(`content-${kind}`) ? [options] : [];
      })
      .filter((options) => options !== false);
  const docs = uses("docs").length > 0 ? uses("docs") : [{}];
  const format = field(config.markdown, "format");
  return {
    docs: docs.map((options) => ({
      id: textOr(field(options, "id"), "default"),
      path: textOr(field(options, "path"), "docs"),
      route: textOr(field(options, "routeBasePath"), "docs"),
    })),
    blogs: uses("blog").map((options) => textOr(field(options, "routeBasePath"), "blog")),
    baseUrl: isComputed({ baseUrl: config.baseUrl }, ["baseUrl"]) ? undefined : textOr(config.baseUrl, "/"),
    staticFolders: items(config.staticDirectories ?? ["static"]).map((folder) => textOr(folder, "static")),
    format: format === "detect" ? undefined : format === "md" ? "markdown" : "mdx",
    throwsOnBrokenLinks: (config.onBrokenLinks ?? "throw") === "throw",
    isOpen:
      "..." in config ||
      field(config.markdown, "parseFrontMatter") !== undefined ||
      plugins.some(({ name }) => !ADDS_NO_PAGES.test(name)) ||
      docs.some((options) =>
        isComputed(options, ["path", "routeBasePath", "numberPrefixParser", "versions"]),
      ),
  };
}
