/** Data for the browser's `load`. It is a script because a page opened from file:// may fetch nothing else. */
export declare const dataScript: (json: string) => string;
