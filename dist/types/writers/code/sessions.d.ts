import type { Code } from "mdast";
/** A line of a block. Output has no prompt; a script's input has an empty one. */
export interface Part {
    prompt?: string;
    text: string;
}
/** The name of the grammar for a fence's tag, which is in lower case. */
export declare const grammarOf: (tag: string) => string;
/** Tells input from output, line by line. Undefined for code that is neither a session nor a script with output. */
export declare function splitBlock(code: string, tag: string): Part[] | undefined;
/** `jldoctest; setup = …` and `js{1,3}` name a language too. */
export declare const tagOf: ({ lang }: Code) => string;
/** JavaScript and TypeScript are one language to docmend, and a signature may have types. */
export declare const signatureTag: (language: string) => string;
