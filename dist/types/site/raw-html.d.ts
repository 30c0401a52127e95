import type { Html } from "mdast";
import type { Range } from "../source/text.js";
import type { Destination, Raw } from "./nodes.js";
/** An attribute that names or links something. The range is that of its value in the HTML. */
export interface Attribute extends Range {
    role: "id" | "link" | "embed";
    /** With character references read. */
    value: string;
}
/** The ids and URLs of a piece of HTML, leaving out comments and scripts. */
export declare function attributesOf(html: string): Attribute[];
/** The headings of a piece of HTML: the text of each, and the offset at which that starts. */
export declare function headingsOf(html: string): {
    text: string;
    offset: number;
}[];
/** The node's HTML, with each link within the site spelled by `urlOf`, and with the anchors of its headings. */
export declare function withLinks(node: Html | Raw, urlOf: (destination: Destination) => string): string;
