import type { Writer } from "../writer.js";

export const writer: Writer = {
  name: "markdown",
  write: () => Promise.reject(new Error("the markdown writer is not built yet")),
};
