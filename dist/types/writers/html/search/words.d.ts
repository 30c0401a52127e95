export declare const LONGEST_WORD = 64;
export declare const wordsOf: (text: string) => string[];
/** Without letter case and accents. */
export declare const fold: (word: string) => string;
/** `parseHTTPDate` and `parse_http_date` are also found by their three parts. */
export declare function partsOf(word: string): string[];
