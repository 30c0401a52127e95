/** Whether a file, of this size, holds exactly this content. */
export declare function holds(path: string, size: number, content: string | Uint8Array): boolean;
