import type { Function as FunctionNode, Node, TSDeclareFunction, TSDeclareMethod } from "@babel/types";
import { type Range, type TextEdit } from "../../../source/text.js";
import { type Comment } from "./comments.js";
export type Callable = FunctionNode | TSDeclareFunction | TSDeclareMethod;
/** For a function that only its comment shows to be one: a `@callback`, or the result of a call. */
export declare function signatureFromTags(head: string, comment: Comment): string;
export declare class Signatures {
    #private;
    private readonly code;
    private readonly comments;
    constructor(code: string, comments: readonly Range[]);
    /** A range of the source as it would stand at the margin. */
    text({ start, end }: Range, edits?: readonly TextEdit[]): string;
    /** From after the decorators up to `end`. */
    head(node: Node, end?: number): string;
    /** `head` is what stands before the type parameters. Types that the code lacks come from the comment. */
    callable(head: string, node: Callable, comment: Comment | undefined): string;
    /** `head`, its type, and its value if that is short enough to tell something. */
    variable(head: string, value: Node | null | undefined, comment: Comment | undefined): string;
}
