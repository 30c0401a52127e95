export declare const contentTypeOf: (file: string) => string;
/** What a URL's path names within `folder`. Hidden files, and whatever a link leads to outside, do not exist. */
export declare function findEntry(folder: string, pathname: string): {
    path: string;
    isFolder: boolean;
} | undefined;
