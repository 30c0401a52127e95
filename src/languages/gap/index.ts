import type { Language } from "../language.js";

export const gap: Language = {
  name: "gap",
  extensions: [".g", ".gd", ".gi", ".tst"],
  fences: ["gap"],
  mayHoldDoctests: () => false,
  doctests: () => Promise.reject(new Error("gap doctests are not built yet")),
};
