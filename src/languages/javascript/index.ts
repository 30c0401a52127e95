import type { Language } from "../../model/language.js";
import { FENCES, isSession, mayHoldDoctests, seemsToHoldExamples } from "./hints.js";
import { presentation } from "./presentation.js";

export const javascript: Language = {
  name: "javascript",
  extensions: [".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx"],
  fences: FENCES,
  mayHoldDoctests,
  isSession,
  seemsToHoldExamples,
  usesEarlierBlocks: true,
  presentation,
  initSteps: async (context) => (await import("./init.js")).nodeSteps(context),
  doctests: async () => (await import("./doctests.js")).javascriptDoctests,
  api: async (context) => (await import("./api/index.js")).readJavaScriptApi(context),
};
