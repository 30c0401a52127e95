import { field, isMapping, items } from "../../base/untyped.js";
import { Call, staticConfig, textOr } from "../node-sites/static-config.js";

export interface Settings {
  sourceFolder: string;
  publicFolder: string;
  base: string;
  /** The folders of translations. A page that one lacks is served from the default language. */
  locales: string[];
  /** "" where the default language has no folder. */
  defaultLocale: string;
  redirects: string[];
  validatesLinks: boolean;
  /** A plugin, or a setting that is computed, may add pages or move them. */
  isOpen: boolean;
}

export const STARLIGHT = "@astrojs/starlight";
const ADDS_NO_PAGES =
  /^@astrojs\/|links-validator|image-zoom|docsearch|theme|sidebar|expressive-code|mermaid|icon|tailwind/;

const keysOf = (value: unknown): string[] => (isMapping(value) ? Object.keys(value) : []);
const isComputed = (value: unknown): boolean =>
  typeof value === "symbol" || value instanceof Call || keysOf(value).includes("...");

export function readSettings(code: string): Settings {
  const config = staticConfig(code);
  const integrations = items(config.integrations);
  const own = integrations.find((each) => each instanceof Call && each.callee === STARLIGHT);
  const options = own instanceof Call ? own.args[0] : undefined;
  const plugins = [...integrations, ...items(field(options, "plugins"))].map((each) =>
    each instanceof Call ? each.callee : "",
  );
  const locales = field(options, "locales");
  const settings = [config, config.base, config.redirects, options, locales, field(options, "plugins")];
  return {
    sourceFolder: textOr(config.srcDir, "src"),
    publicFolder: textOr(config.publicDir, "public"),
    base: textOr(config.base, "/"),
    locales: keysOf(locales).filter((name) => name !== "root"),
    defaultLocale: textOr(field(options, "defaultLocale"), "").replace(/^root$/, ""),
    redirects: keysOf(config.redirects),
    validatesLinks: plugins.includes("starlight-links-validator"),
    isOpen: !own || settings.some(isComputed) || plugins.some((name) => !ADDS_NO_PAGES.test(name)),
  };
}
