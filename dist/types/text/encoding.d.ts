/** How a file's bytes and text correspond. `encode` is exact for any text that `canEncode` accepts. */
export interface Encoding {
    name: string;
    encode(text: string): Buffer;
    canEncode(text: string): boolean;
}
export type Decoded = {
    text: string;
    encoding: Encoding;
} | {
    problem: string;
    help: string;
    line: number;
    column: number;
};
export declare const UTF8: Encoding;
/** Undefined unless the bytes start as UTF-16 does. */
export declare function decodeIfUtf16(bytes: Buffer): Decoded | undefined;
/** For a file that is only read, never reported on or rewritten: invalid bytes become U+FFFD. */
export declare function readText(path: string): string;
/** Decodes by what the file marks. It never guesses a code page, so that writing back loses nothing. */
export declare function decode(bytes: Buffer, path: string): Promise<Decoded>;
