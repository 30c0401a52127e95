import type { Toolchain } from "../../model/toolchain.js";
import { pytestFlags, SETTINGS_FILES } from "./flags.js";

export const pytest: Toolchain = {
  name: "pytest",
  recognizes: (path) => SETTINGS_FILES.includes(path),
  read: (_paths, { sources, rootPath }) => ({
    config: { values: { doctest: { python_flags: pytestFlags(sources.absolute(rootPath)) } } },
  }),
};
