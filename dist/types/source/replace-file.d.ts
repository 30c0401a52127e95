import type { SourceFile } from "./source-file.js";
/**
 * Replaces the file at `realPath` in one step, keeping its encoding, mode and owner.
 * Returns why it did not, if it changed since it was read or cannot be written.
 */
export declare function replaceFile(realPath: string, file: SourceFile, text: string): string | undefined;
