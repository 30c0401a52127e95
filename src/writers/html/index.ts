import type { Writer } from "../writer.js";

export const writer: Writer = {
  name: "html",
  write: () => Promise.reject(new Error("the html writer is not built yet")),
};
