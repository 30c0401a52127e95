import type { Language } from "../../model/language.js";
import { presentation } from "./presentation.js";

export const julia: Language = {
  name: "julia",
  extensions: [".jl"],
  fences: ["jldoctest", "julia"],
  // A `julia` fence never runs.
  mayHoldDoctests: (text, fenceInfo) =>
    fenceInfo === "" ? /jldoctest/i.test(text) : fenceInfo.startsWith("jldoctest"),
  doctestFence: { tag: "jldoctest", prompt: "julia>", exclusive: true },
  initSteps: async (project) => (await import("./init.js")).juliaSteps(project),
  presentation,
  doctests: async () => (await import("./doctest/index.js")).juliaDoctests,
  api: async (context) => (await import("./api/index.js")).readApi(context),
};
