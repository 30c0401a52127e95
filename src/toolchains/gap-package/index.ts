import type { Toolchain } from "../../model/toolchain.js";

const UP_TO_WHITESPACE = /\bcompareFunction\s*:=\s*("uptowhitespace"|TEST\.compareFunctions\.uptowhitespace)/;

/** The script with which a GAP package runs its test files says how their outputs are compared. */
export const gapPackage: Toolchain = {
  name: "gap-package",
  recognizes: (path) => /^tst\/test(all|install|standard)?\.g$/.test(path),
  async read(scripts, { sources }) {
    for (const path of scripts) {
      const code = (await sources.read(path))?.text.replace(/#.*/g, "") ?? "";
      if (UP_TO_WHITESPACE.test(code))
        return { config: { values: { doctest: { gap_compare: "uptowhitespace" } } } };
    }
    return undefined;
  },
};
