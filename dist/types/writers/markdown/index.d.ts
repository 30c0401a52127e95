import type { Writer } from "../writer.js";
export declare const writer: Writer;
