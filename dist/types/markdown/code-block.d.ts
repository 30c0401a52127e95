/** A run of at least `least` backticks that is longer than any in the text. */
export declare const delimiterFor: (text: string, least: number) => string;
/** A Markdown block that no text can close. */
export declare function codeBlock(text: string, language?: string): string;
