import type { Toolchain } from "../../model/toolchain.js";

export const sphinx: Toolchain = {
  name: "sphinx",
  // A site among tests, templates or borrowed code is not the project's documentation.
  recognizes: (path) =>
    /(^|\/)conf\.py$/.test(path) &&
    !/(^|\/)(tests?|testing|fixtures|examples?|templates?|_?vendor(ed)?|third_party|site-packages|_?build)\//.test(
      path,
    ),
  read: async (paths, context) => (await import("./conventions.js")).readConventions(paths, context),
};
