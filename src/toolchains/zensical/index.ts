import type { Toolchain } from "../../model/toolchain.js";
import { isOwnSettings } from "../site-settings.js";

/** A project that Zensical builds from a mkdocs.yml is MkDocs's toolchain's. */
export const zensical: Toolchain = {
  name: "zensical",
  recognizes: (path) => /(^|\/)zensical\.toml$/.test(path) && isOwnSettings(path),
  read: async ([path = ""], context) => (await import("./conventions.js")).readConventions(path, context),
};
