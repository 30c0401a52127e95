import type { Range } from "../../source/text.js";
import { type Statement, type Token } from "./tokens.js";
/** A module, class or function. */
export interface Definition extends Range {
    kind: "module" | "class" | "function";
    name: string;
    /** From `def`, `async` or `class` up to, but without, the colon. */
    header: Token[];
    decorators: Token[][];
    docstring?: Token[];
    /** Classes and functions defined directly in it, also under `if` and `try`. */
    children: Definition[];
    /** Its other statements, at any depth of `if` and `try`. */
    statements: Statement[];
}
/** The tree of definitions, by indentation. */
export declare function outline(statements: readonly Statement[], length: number): Definition;
