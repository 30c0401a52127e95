import type { Language } from "../language.js";

export const shell: Language = {
  name: "shell",
  extensions: [],
  fences: ["console"],
  mayHoldDoctests: () => false,
  doctests: () => Promise.reject(new Error("shell doctests are not built yet")),
};
