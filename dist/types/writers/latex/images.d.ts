import type { Site } from "../../site/model.js";
/** The images of a document, under names of our own that need no escaping. */
export declare class Images {
    #private;
    /** By path in the writer's folder. */
    readonly files: Map<string, Uint8Array<ArrayBufferLike>>;
    constructor({ files }: Site);
    /** The name to include: of the file itself, or else of one beside it that differs only in its ending. */
    include(path: string): string | undefined;
}
