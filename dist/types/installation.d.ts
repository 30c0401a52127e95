export declare const VERSION = "0.1.0";
/** A file of src/ that is not TypeScript, by its path below src/. */
export declare const assetPath: (path: string) => string;
/** The launcher of a program in src/entries/. */
export declare const programPath: (name: string) => string;
