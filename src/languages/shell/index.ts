import type { Language } from "../../model/language.js";

export const shell: Language = {
  name: "shell",
  extensions: [],
  fences: ["console"],
  mayHoldDoctests: (_text, fenceInfo) => fenceInfo.includes("doctest"),
  doctests: async () => (await import("./doctests.js")).shellDoctests,
};
