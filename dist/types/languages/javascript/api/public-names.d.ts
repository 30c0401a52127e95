import { type ModuleGraph } from "./graph.js";
import { type Definition } from "./model.js";
interface Naming {
    name: string;
    /** The entry point that exports it, or else its file. */
    module: string;
    exported: boolean;
}
/**
 * Gives each definition the one name under which it is documented: the name that users import, from the first
 * entry point that has it. Where two want the same name, the later one gets its module's name in front.
 */
export declare class PublicNames {
    #private;
    private readonly graph;
    constructor(graph: ModuleGraph);
    of(definition: Definition): Naming;
}
export {};
