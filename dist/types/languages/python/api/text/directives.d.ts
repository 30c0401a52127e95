import { type BlockReader } from "./lines.js";
/** What starts with two dots: a directive, a citation, or a comment or target, which shows nothing. */
export declare const readDirective: BlockReader;
/** `!!! note "Title"`, in a docstring that also has sections. */
export declare const readAdmonition: BlockReader;
