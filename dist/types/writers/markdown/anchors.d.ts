import type { Site } from "../../site/model.js";
import type { Destination } from "../../site/nodes.js";
/** Addresses among the written Markdown files, which have the paths of their pages. */
export declare class MarkdownLinks {
    #private;
    constructor({ pages }: Site);
    /** An id that the author wrote in HTML stays as it is. */
    fragment(page: string, id: string): string;
    link(from: string, destination: Destination): string;
}
