export declare function escapeCharacter(character: string): string;
/** Text that TeX prints as it is. `longest` is the length up to which a word is never broken. */
export declare const escapeText: (text: string, longest?: number) => string;
/** One line of code, in which every space counts. */
export declare const escapeCode: (line: string, longest?: number) => string;
/** For bookmarks and the PDF's properties, which take any character but no command. */
export declare const escapePlain: (text: string) => string;
/** For `\href`. Undefined unless it is a web or mail address: a PDF can also be told to run a program. */
export declare function escapeUrl(url: string): string | undefined;
