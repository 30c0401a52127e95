import type { Range } from "../../../source/text.js";
import type { Literal } from "../syntax/tokens.js";
import type { Nodes } from "../syntax/tree.js";
export type Content = {
    kind: "string" | "symbol" | "name";
    text: string;
}
/** `nothing` is null. */
 | {
    kind: "scalar";
    value: boolean | number | null;
}
/** `r"…"`, `s"…"` and their kin. */
 | {
    kind: "prefixed";
    literal: Literal;
}
/** `:(…)` or `quote … end`. */
 | {
    kind: "code";
    text: string;
}
/** A vector or a tuple. Some items may be computed. */
 | {
    kind: "list";
    items: Value[];
} | {
    kind: "pair";
    items: [Value, Value];
} | {
    kind: "lambda";
    parameter: Nodes;
    body: Nodes;
}
/** A call of a function that we do not run. `name` is without its module. */
 | {
    kind: "call";
    name: string;
    items: Value[];
    keywords: Map<string, Value>;
}
/** Only running the code could tell. `branches` are the values of a condition's branches. */
 | {
    kind: "computed";
    branches?: Value[];
};
/** What an expression stands for, as far as its text shows, and where it is written. */
export type Value = Range & {
    file: string;
} & Content;
export type Call = Extract<Value, {
    kind: "call";
}>;
export declare const COMPUTED: Content;
export declare const textOf: (value: Value | undefined) => string | undefined;
export declare const truthOf: (value: Value | undefined) => boolean | undefined;
/** The items of a vector; any other value is the only item. */
export declare const itemsOf: (value: Value | undefined) => Value[];
export declare const absolutePath: (path: string) => string;
/** A path that the code in `file` wrote, relative to the repository; undefined if it is outside. */
export declare function repositoryPath(path: string, file: string): string | undefined;
/** Variables can double a vector, or wrap it once more, at each line. */
export declare function isTooLarge(content: Content): boolean;
