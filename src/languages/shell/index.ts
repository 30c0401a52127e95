import type { Language } from "../../model/language.js";
import { presentation } from "./presentation.js";

export const shell: Language = {
  name: "shell",
  extensions: [],
  fences: ["console"],
  mayHoldDoctests: (_text, fenceInfo) => fenceInfo.includes("doctest"),
  doctestFence: {
    tag: "console",
    prompt: "$ ",
    mistakenFor: /^((ba|z)?sh|shell|terminal|(sh|shell|bash)-?session)$/,
  },
  presentation,
  doctests: async () => (await import("./doctests.js")).shellDoctests,
};
