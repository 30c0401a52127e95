import type { Language } from "../../model/language.js";
import { presentation } from "./presentation.js";

export const python: Language = {
  name: "python",
  extensions: [".py", ".pyi"],
  fences: ["pycon", "python", "py", "python3", "python-repl", "pycon3"],
  mayHoldDoctests: (text, fenceInfo) =>
    text.includes(">>>") || fenceInfo.includes("name=") || (fenceInfo !== "" && text.includes("#>")),
  isSession: (code) =>
    /^[ \t]*>>> \S/.test(code.replace(/^(\s*(#|\$ |Python \d|Type "|\[(GCC|Clang)).*\n|\s*\n)+/, "")),
  seemsToHoldExamples: (text) => /^[ \t]*>>> \S/m.test(text),
  usesEarlierBlocks: true,
  initSteps: async (context) => (await import("./init.js")).pythonSteps(context),
  doctestFence: { tag: "pycon", prompt: ">>>", needsPrompt: true },
  presentation,
  doctests: async () => (await import("./doctests.js")).pythonDoctests,
  api: async (context) => (await import("./api/index.js")).readPythonApi(context),
};
