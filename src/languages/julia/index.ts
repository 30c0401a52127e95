import type { Language } from "../language.js";

export const julia: Language = {
  name: "julia",
  extensions: [".jl"],
  fences: ["jldoctest", "julia"],
  mayHoldDoctests: () => false,
  doctests: () => Promise.reject(new Error("julia doctests are not built yet")),
};
