/** The quote that the first of these texts to hold a string uses. */
export declare function quoteOf(...texts: string[]): string;
export interface Style {
    /** The value that the new one replaces. */
    old: string;
    quote: string;
    /** Where the old value does not tell, write arrays as Node does: `[ 1, 2 ]`. */
    likeNode?: boolean;
}
/** A printed value with the author's quotes and spacing, and on one line if it fits and the old one was. */
export declare function restyle(printed: string, style: Style): string;
