import type { Node, ObjectExpression } from "@babel/types";
import { type CommentIndex } from "./comments.js";
import { type Definition } from "./model.js";
import { type Signatures } from "./signatures.js";
/** Reads what the statements of one file define. `at` is always the node that a comment would stand above. */
export declare class DeclarationReader {
    #private;
    private readonly code;
    private readonly comments;
    private readonly signatures;
    constructor(code: string, comments: CommentIndex, signatures: Signatures);
    /** The definitions that a statement makes within a module or namespace. */
    statement(at: Node, parent: Definition): Definition[];
    /** Declares a name by what it is given: a function, a class, an object or any other value. */
    value(definition: Definition, given: Node | null | undefined, at: Node, head?: string): void;
    properties({ properties }: ObjectExpression, parent: Definition, mark?: "." | "#"): void;
}
