import type { Range } from "../../../source/text.js";
import { type Definition } from "./definitions.js";
import { type Import } from "./imports.js";
import { type Nodes } from "./tree.js";
/** `doc` is the expression of the docstring, most often one literal. */
export type Item = {
    range: Range;
    doc?: Nodes | undefined;
} & ({
    kind: "module";
    name: string;
    items: Item[];
} | {
    kind: "definition";
    definition: Definition;
}
/** `argument` gives a path or a vector of them. `loop` is the head of the `for` around it. */
 | {
    kind: "include";
    argument: Nodes;
    loop?: Nodes;
} | {
    kind: "import";
    imports: Import[];
    reexported: boolean;
} | {
    kind: "export";
    names: string[];
    exported: boolean;
}
/** Code that may define things when it runs: a macro call, a loop over `@eval`. */
 | {
    kind: "opaque";
    nodes: Nodes;
}
/** Looks like a docstring, but Julia attaches it to nothing. */
 | {
    kind: "detached";
    name: string;
    reason: string;
});
/** `within` is the keyword of a block in which a bare string is no docstring. */
export declare function outline(nodes: Nodes, within?: string): Item[];
