declare const CODES: {
    readonly bold: readonly [1, 22];
    readonly dim: readonly [2, 22];
    readonly inverse: readonly [7, 27];
    readonly red: readonly [31, 39];
    readonly green: readonly [32, 39];
    readonly yellow: readonly [33, 39];
    readonly cyan: readonly [36, 39];
};
export type Style = Record<keyof typeof CODES, (text: string) => string> & {
    coloured: boolean;
};
export declare function styleFor(coloured: boolean): Style;
/** Shows control characters instead of letting a terminal obey them. */
export declare const printable: (text: string) => string;
export {};
