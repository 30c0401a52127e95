import type { File, Node, Statement } from "@babel/types";
import type { Range } from "../../source/text.js";
export interface SyntaxProblem {
    message: string;
    offset: number;
}
export type Parsed = {
    file: File;
    problem?: undefined;
} | {
    file?: undefined;
    problem: SyntaxProblem;
};
/** Parses JavaScript or TypeScript. With `lenient`, any fault that the parser can step over is let pass. */
export declare function parseCode(code: string, { lenient }?: {
    lenient?: boolean | undefined;
}): Parsed;
export declare const spanOf: ({ start, end }: {
    start?: number | null;
    end?: number | null;
}) => Range;
export declare const sourceOf: (code: string, node: Node) => string;
/** The top-level statements. A leading string is an expression here, not a directive. */
export declare function statementsOf({ program }: File): Statement[];
/** A node, and the way to it. */
export interface Path {
    node: Node;
    parent?: Path;
}
/** Visits each node before its descendants, without recursion. Return `false` to skip a node's children. */
export declare function walkCode(roots: readonly Node[], visit: (node: Node, path: Path) => unknown): void;
export declare const isFunction: ({ type }: Node) => boolean;
/** The variables that a pattern binds. */
export declare function boundNames(pattern: Node | null): string[];
/** The name that an identifier or a string spells, as a key or in an import list. */
export declare function nameOf(node: Node | null | undefined): string | undefined;
/** `a.b.c` as a list of names; undefined for any other expression. */
export declare function dottedName(node: Node): string[] | undefined;
/** The expression inside parentheses and type assertions. */
export declare function unwrapped(node: Node): Node;
/** What an `export` statement declares, or else the statement itself. */
export declare const withoutExport: (node: Node) => Node;
