import type { Toolchain } from "../../model/toolchain.js";

/** The workspaces of npm, Yarn, pnpm, Lerna and Deno. */
export const npm: Toolchain = {
  name: "npm",
  // A workspace has a package below its top.
  recognizes: (path) => /\/(package|deno)\.json$/.test(path),
  read: async (manifests, context) => (await import("./workspaces.js")).readWorkspaces(manifests, context),
};
