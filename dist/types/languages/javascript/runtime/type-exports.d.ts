/**
 * Writes `type` into `export { Size } from "./size.js"` where Size is one. A compiler that sees the whole
 * project drops such a name, but a transpiler keeps it, and Node then finds no such export.
 */
export declare function markTypeExports(code: string, path: string): string;
