import type { Writer } from "./writer.js";

/** Each is loaded only when `format` lists it. */
export const BUILT_IN_WRITERS: Readonly<Record<string, () => Promise<Writer>>> = {};
