import type { Language } from "../model/language.js";
export declare class Languages {
    readonly all: readonly Language[];
    /** An earlier language wins a fence or an ending that two claim. */
    constructor(all: readonly Language[]);
    named(name: string): Language | undefined;
    ofFile(path: string): Language | undefined;
    ofFence(tag: string): Language | undefined;
}
