import type { Toolchain } from "../../model/toolchain.js";
import { conventionsOf, isOwnSite } from "../node-sites/conventions.js";

export const starlight: Toolchain = {
  name: "starlight",
  recognizes: (path) => /(^|\/)astro\.config\.[cm]?[jt]s$/.test(path) && isOwnSite(path),
  async read(settingsFiles, context) {
    const { readStarlightSite } = await import("./site.js");
    const sites = await Promise.all(settingsFiles.map((path) => readStarlightSite(path, context)));
    const first = sites.findIndex((site) => site !== undefined);
    const generator =
      sites[first] &&
      (await import("./generator.js")).generatorOf(settingsFiles[first] ?? "", sites[first], context);
    return conventionsOf(
      sites.filter((site) => site !== undefined),
      generator,
    );
  },
};
