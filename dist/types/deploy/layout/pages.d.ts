/** A file without the mark is someone else's. */
export declare const isOurPage: (text: string | undefined) => boolean;
/** The mark goes after the doctype or the XML declaration. */
export declare const marked: (text: string) => string;
/** The page at `from` that leads to the file `to`, keeping query and fragment. Both are paths from the site's top. */
export declare function redirectPage(from: string, to: string): string;
/** It is served at any depth, so `top` is a path from the host's root. The script forwards what has only moved. */
export declare function plainNotFoundPage(top: string): string;
