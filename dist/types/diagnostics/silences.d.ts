import type { SourceFile } from "../source/source-file.js";
/**
 * The `docmend-ignore RULE` comments of a file. After other text, one covers its own line. Alone on a line, it
 * covers the next line that is not blank, and all of a fence or docstring that opens there.
 */
export declare class Silences {
    #private;
    constructor(file: SourceFile, rulesNamed: (name: string) => string[]);
    covers(rule: string, line: number): boolean;
}
