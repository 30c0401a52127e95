export declare function inlineCode(text: string): string;
/** Any text as one line of Markdown that shows it and does nothing else. Its `code` stays code. */
export declare const inlineText: (text: string) => string;
