import type { Image, Link } from "mdast";
import type { PageContext } from "./context.js";
export declare function link({ url, title, data, children }: Link, page: PageContext): string;
export declare function image({ url, title, alt, data }: Image, page: PageContext): string;
/** The link that leads to a heading or a docstring from itself. */
export declare const permalink: (id: string | undefined, page: PageContext) => string;
