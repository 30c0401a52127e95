import type { Language } from "../language.js";

export const javascript: Language = {
  name: "javascript",
  extensions: [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts"],
  fences: ["js", "javascript", "ts", "typescript"],
  mayHoldDoctests: () => false,
  doctests: () => Promise.reject(new Error("javascript doctests are not built yet")),
};
