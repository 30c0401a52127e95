import type { Link } from "mdast";
import type { SiteContext } from "./context.js";
import type { Draft, Placed } from "./draft.js";
/** What a link names. */
export interface Query {
    text: string;
    /** The name of the heading that it may mean. */
    label: string;
    /** `code`: the link's text, in backticks. `title`: quoted, or words. `name`: one word, which may be either. */
    form: "code" | "title" | "name";
}
/** `target` is what follows `@ref`; without one, the link's text is the target. */
export declare function queryOf(node: Link, target: string): Query;
/** Resolves an `@ref` link. One that leads nowhere becomes its text. */
export declare function resolveReference(placed: Placed<Link>, draft: Draft, context: SiteContext): Promise<void>;
