import type { Toolchain } from "../../model/toolchain.js";
import { isOwnSettings, readSites } from "../site-settings.js";

export const vitepress: Toolchain = {
  name: "vitepress",
  recognizes: (path) => /(^|\/)\.vitepress\/config(\/index)?\.m?[jt]s$/.test(path) && isOwnSettings(path),
  read: async (files, context) => readSites(files, context, (await import("./conventions.js")).readSite),
};
