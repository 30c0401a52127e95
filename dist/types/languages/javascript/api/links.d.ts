import type { Link, Root } from "mdast";
import type { Dialect } from "../../../config/schema.js";
import type { Positioner } from "../../../markdown/positions.js";
import { type Range } from "../../../source/text.js";
/** What to write after `@ref` for a link's target, and whether the link may stay plain text. */
export type TargetOf = (written: string) => {
    target: string;
    optional: boolean;
};
export interface Prose {
    text: string;
    dialect: Dialect;
    at: Positioner;
    targetOf: TargetOf;
}
export declare function referenceTo(written: string, label: string, { targetOf }: Prose, asCode?: boolean): Link;
/** A range of a comment as Markdown, with its inline tags as links and its positions in the whole comment. */
export declare function parseProse(range: Range, prose: Prose): Promise<Root>;
