import type { Toolchain } from "../../model/toolchain.js";
import { conventionsOf, isOwnSite } from "../node-sites/conventions.js";

export const docusaurus: Toolchain = {
  name: "docusaurus",
  recognizes: (path) => /(^|\/)docusaurus\.config\.[cm]?[jt]s$/.test(path) && isOwnSite(path),
  async read(settingsFiles, context) {
    const { readDocusaurusSite } = await import("./site.js");
    const { generatorOf } = await import("./generator.js");
    const sites = await Promise.all(settingsFiles.map((path) => readDocusaurusSite(path, context)));
    return conventionsOf(sites, sites[0] && generatorOf(settingsFiles[0] ?? "", sites[0], context));
  },
};
