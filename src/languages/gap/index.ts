import type { Language } from "../../model/language.js";
import { presentation } from "./presentation.js";

export const gap: Language = {
  name: "gap",
  extensions: [".g", ".gd", ".gi", ".tst"],
  fences: ["gap"],
  mayHoldDoctests: (text) => /gap(>|&gt;)/.test(text),
  debianPackages: (project) => (project.hasDoctests || project.has("PackageInfo.g") ? ["gap-core"] : []),
  presentation,
  doctests: async () => (await import("./doctests.js")).gapDoctests,
  api: async (context) => (await import("./api/index.js")).readGapApi(context),
};
