import type { Toolchain } from "../../model/toolchain.js";

export const documenter: Toolchain = {
  name: "documenter",
  recognizes: (path) => path === "docs/make.jl",
  read: async ([script = ""], context) => (await import("./conventions.js")).readConventions(script, context),
};
