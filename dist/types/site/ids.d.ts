import type { Catalog, Entry } from "./catalog.js";
import type { Draft, Target } from "./draft.js";
import { type SlugStyle } from "./slugs.js";
export declare const idOf: ({ node }: Target) => string;
/** Gives anchors to a draft's headings and entries. Those that the author chose come first, and so never move. */
export declare function assignIds(draft: Draft, entries: readonly Entry[], catalog: Catalog): void;
/** The anchors that another tool would give the draft's headings, each with the one that it has here. */
export declare function anchorsInStyle(draft: Draft, style: SlugStyle): Map<string, string>;
