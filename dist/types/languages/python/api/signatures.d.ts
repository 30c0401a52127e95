import type { Definition } from "../outline.js";
import { type Token } from "../tokens.js";
/** Tokens as they were written, on one line and without comments. */
export declare function spell(tokens: readonly Token[]): string;
/** The runs between the separators that are outside all brackets. */
export declare function splitAt(tokens: readonly Token[], separator: string): Token[][];
/** `a.b.c` at the start of the tokens, as its names. */
export declare function dottedName(tokens: readonly Token[]): string[];
export declare const isDecorated: ({ decorators }: Definition, ...names: string[]) => boolean;
export interface Header {
    /** `[T]`, or empty. */
    typeParameters: string;
    /** A function's parameters, or a class's bases and keywords. */
    inParentheses: Token[][];
    returns: string;
}
export declare function headerOf({ header }: Definition): Header;
/** What a caller passes: a method's `self` or `cls` is left out. */
export declare function parametersOf(definition: Definition, isMethod: boolean): string[];
export declare function callSignature(start: string, parameters: readonly string[], returns?: string): string;
export declare function functionSignature(name: string, definition: Definition, isMethod: boolean): string;
/** A value is shown only if it is short. */
export declare function variableSignature(name: string, annotation: string, value: string): string;
