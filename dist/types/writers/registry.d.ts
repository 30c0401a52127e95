import type { Writer } from "./writer.js";
/** Each is loaded only when `format` lists it. */
export declare const BUILT_IN_WRITERS: Readonly<Record<string, () => Promise<Writer>>>;
