import type { Range } from "../../../source/text.js";
import { type Token } from "./tokens.js";
/** What stands between brackets, or between a keyword and its `end`. `text` is the opening bracket or keyword. */
export interface Group extends Range {
    kind: "group";
    text: string;
    spaced: boolean;
    children: Node[];
}
export type Node = Token | Group;
export type Nodes = readonly Node[];
export interface Tree {
    nodes: Node[];
    /** The first place where the nesting does not work out. */
    flaw?: Range & {
        message: string;
    };
}
export declare const isGroup: (node: Node | undefined, text: string) => node is Group;
export declare const spanOf: (nodes: Nodes) => Range;
export declare function parse(source: string): Tree;
/** Whether the expression goes on after a line break. */
export declare function isUnfinished(nodes: Nodes): boolean;
/** The statements of a file or block, without line breaks. A blank or comment line gives an empty one. */
export declare function statementsOf(nodes: Nodes): Node[][];
/** Parts between separators, without line breaks or empty parts. */
export declare function splitAt(nodes: Nodes, ...separators: string[]): Node[][];
/** The two sides of the first `separator`; the right is undefined if there is none. */
export declare function cutAt(nodes: Nodes, separator: string): [left: Nodes, right: Nodes | undefined];
/** Every node at any depth, in order. */
export declare function descendantsOf(nodes: Nodes, found?: Node[]): Node[];
/** The nodes of one expression that stands alone, such as a line of `@docs`. */
export declare const parseExpression: (source: string) => Node[];
/** The branches of an `if` block. That of `else` has no condition. */
export declare function branchesOf({ children }: Group): {
    condition?: Nodes;
    statements: Nodes[];
}[];
