export declare const isHtml: (path: string) => boolean;
/** The URL path of a published file. It never ends in index.html, and needs no escaping in an attribute. */
export declare const addressOf: (path: string) => string;
/** The same page with `prettyurls` set the other way. */
export declare const otherSpelling: (path: string) => string;
