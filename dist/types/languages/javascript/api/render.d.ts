import type { Root } from "mdast";
import { type Comment } from "./comments.js";
import { type Prose } from "./links.js";
/** Lays a comment out in one order: notices, text, lists of tags, examples, further reading. */
export declare class CommentRenderer {
    #private;
    private readonly comment;
    private readonly prose;
    /** The language of examples that have no fence. */
    private readonly language;
    constructor(comment: Comment, prose: Prose, 
    /** The language of examples that have no fence. */
    language: string);
    render(): Promise<Root>;
}
