import type { View } from "./frame.js";
/** A column beside the article, or on narrow screens a bar above it that opens the list. */
export declare function outline({ outline: entries, place }: View): string;
