/** The names at the top of a published site that docmend gives a meaning. */
export declare const MANIFEST = "docmend-versions.json";
export declare const SCRIPT = "docmend-versions.js";
export declare const STABLE = "stable";
export declare const PREVIEWS = "previews";
export declare const previewFolder: (pullRequest: number) => string;
export declare function pullRequestOf(folder: string): number | undefined;
/** Whether a relative path with `/` stays below the folder that it starts from. */
export declare const isSafePath: (path: string) => boolean;
