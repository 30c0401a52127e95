import type { Toolchain } from "../../model/toolchain.js";
import { isOwnSettings, readSites } from "../site-settings.js";

export const mkdocs: Toolchain = {
  name: "mkdocs",
  recognizes: (path) =>
    /(^|\/)(mkdocs([-_.][\w.-]+)?|properdocs|zensical)\.ya?ml$/.test(path) &&
    isOwnSettings(path) &&
    !path.startsWith(".github/workflows/"),
  async read(files, context) {
    const { oneForEachFolder } = await import("./settings.js");
    return readSites(
      await oneForEachFolder(files, context),
      context,
      (await import("./conventions.js")).readSite,
    );
  },
};
