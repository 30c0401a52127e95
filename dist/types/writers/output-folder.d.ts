/** Marks a folder as ours and lists what we wrote there. It is not part of the site. */
export declare const OUTPUT_RECORD = ".docmend-output.json";
/** The folder that a build writes. It deletes only files that an earlier build wrote, and follows no link. */
export declare class OutputFolder {
    #private;
    readonly path: string;
    constructor(path: string);
    write(file: string, content: string | Uint8Array): void;
    /** Removes what the previous build wrote and this one did not. */
    finish(): void;
}
