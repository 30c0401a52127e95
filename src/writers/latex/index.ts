import type { Writer } from "../writer.js";

export const writer: Writer = {
  name: "latex",
  write: () => Promise.reject(new Error("the latex writer is not built yet")),
};
