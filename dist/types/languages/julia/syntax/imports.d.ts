import { type Nodes } from "./tree.js";
export interface Import {
    /** How many dots the path starts with: one is the module itself, two its parent. */
    dots: number;
    path: string[];
    /** The name that it gets. */
    as: string;
    /** `using A` also brings in all that `A` exports. */
    withExports: boolean;
}
/** A statement that starts with `using` or `import`. */
export declare function readImports([keyword, ...nodes]: Nodes): Import[];
