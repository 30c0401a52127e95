import type { Format } from "../model/format.js";
export declare class Formats {
    readonly all: readonly Format[];
    /** An earlier format wins an ending that two claim. */
    constructor(all: readonly Format[]);
    named(name: string): Format | undefined;
    ofFile(path: string): Format | undefined;
    /** Whether such a file, in the folder of pages, becomes a page of the site. */
    isPage(path: string): boolean;
}
