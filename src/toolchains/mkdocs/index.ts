import type { Toolchain } from "../../model/toolchain.js";
import { isOwnSettings, readSites } from "../site-settings.js";

export const mkdocs: Toolchain = {
  name: "mkdocs",
  recognizes: (path) => /(^|\/)mkdocs\.ya?ml$/.test(path) && isOwnSettings(path),
  read: async (files, context) => readSites(files, context, (await import("./conventions.js")).readSite),
};
