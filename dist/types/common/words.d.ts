export declare const capitalized: (word: string) => string;
/** One word to a POSIX shell, whatever it holds. */
export declare const shellQuoted: (text: string) => string;
/**
 * Whether the text is these pieces in order, with anything between them: a pattern that was cut at its wildcards.
 * Taking each piece at its leftmost place needs no backtracking.
 */
export declare function matchesWithGaps(text: string, [first, ...middle]: readonly string[]): boolean;
