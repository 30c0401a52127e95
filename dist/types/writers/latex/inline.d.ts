import type { Html, Nodes } from "mdast";
import type { Math as DisplayMath, InlineMath } from "mdast-util-math";
import type { Scope } from "./context.js";
export declare const text: (value: string, { chapter, longestWord }: Scope) => string;
export declare function formula(node: InlineMath | DisplayMath, scope: Scope): string;
/** HTML leaves its text, its images and its line breaks. */
export declare function html(node: Html, scope: Scope): string;
/** The texts of the notes that have only a mark so far. A note may add further ones. */
export declare function waitingFootnotes(scope: Scope): string;
export declare const inlines: (nodes: readonly Nodes[], scope: Scope) => string;
