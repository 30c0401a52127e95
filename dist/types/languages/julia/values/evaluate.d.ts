import type { Range } from "../../../source/text.js";
import { type Group, type Nodes } from "../syntax/tree.js";
import { type Call, type Content, type Value } from "./value.js";
export interface Environment {
    /** The file's path in the repository, and the text that the nodes are in. */
    path: string;
    text: string;
    variable?(name: string): Value | undefined;
    /** The names in a folder of the repository. */
    readdir?(path: string): string[] | undefined;
}
/** Reads the values of expressions that need no Julia: literals, variables, and simple ways to join them. */
export declare class Evaluator {
    #private;
    private readonly environment;
    constructor(environment: Environment);
    evaluate(written: Nodes): Value;
    placeOf(nodes: Nodes): Range & {
        file: string;
    };
    /** The arguments in a call's brackets. `f(; pages)` passes the variable of that name. */
    arguments({ children }: Group): Pick<Call, "items" | "keywords">;
    /** The values of `body` for a `loop` such as `name in names`. */
    comprehension(body: Nodes, loop: Nodes): Content;
}
