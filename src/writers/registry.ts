import type { Writer } from "./writer.js";

/** Each is loaded only when `format` lists it. */
export const BUILT_IN_WRITERS: Readonly<Record<string, () => Promise<Writer>>> = {
  html: async () => (await import("./html/index.js")).writer,
  markdown: async () => (await import("./markdown/index.js")).writer,
  latex: async () => (await import("./latex/index.js")).writer,
};
