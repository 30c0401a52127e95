import type { Extension } from "micromark-util-types";
/** `[a](@ref foo bar)`, `[a](@id x)` and `[a](@extref …)`. CommonMark allows no space in a destination. */
export declare const referenceLinkTokens: Extension;
