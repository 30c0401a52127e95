import type { Toolchain } from "../../model/toolchain.js";
import { adaptingWhere } from "./adapting.js";
import { isCommandFile, isConftest, isSettingsFile, isTextPage } from "./names.js";

export const pytest: Toolchain = {
  name: "pytest",
  recognizes: (path) => isSettingsFile(path) || isConftest(path) || isCommandFile(path),
  read: async (_paths, context) =>
    context.paths.some((path) => isSettingsFile(path) || path.endsWith(".py"))
      ? (await import("./conventions.js")).readConventions(context)
      : undefined,
};

export const doctest: Toolchain = {
  name: "doctest",
  recognizes: (path) => path.endsWith(".py") || isTextPage(path),
  read: async (_paths, context) => (await import("./plugins/doctest.js")).readDoctest(context),
};

export const sybil: Toolchain = {
  name: "sybil",
  recognizes: isConftest,
  read: async (paths, context) => (await import("./plugins/sybil.js")).readSybil(paths, context),
};

export const pytestExamples: Toolchain = {
  name: "pytest-examples",
  recognizes: (path) => /(^|\/)test_[^/]*(doc|example|readme)[^/]*\.py$/i.test(path),
  read: async (paths, context) => (await import("./plugins/examples.js")).readExamples(paths, context),
};

/** The comments with which a page keeps an example from running hold whether or not their tool is set up. */
export const pytestComments: Toolchain = {
  name: "pytest-comments",
  recognizes: (path) => /\.(md|markdown|rst|txt|tex)$/i.test(path),
  read: () =>
    adaptingWhere(
      /(<!--|\.\.|[%#])[ \t;]*(skip:|invisible-code|clear-namespace|doctest-(skip|requires|remote))|test=["']skip/,
      async () => (await import("./plugins/comments.js")).honourComments,
    ),
};
