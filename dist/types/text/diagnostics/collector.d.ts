import { type Diagnostic, type Findings } from "./diagnostic.js";
export declare class Collector implements Findings {
    #private;
    /** A finding met twice, as in a docstring that two pages include, is kept once with all its related places. */
    report(diagnostic: Diagnostic): void;
    note(remark: string): void;
    get diagnostics(): Diagnostic[];
    get notes(): string[];
}
