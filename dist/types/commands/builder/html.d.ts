import type { Range } from "../../text/text.js";
export interface BuiltLink {
    url: string;
    /** `code` is a script or a style sheet, and `embed` an image or the like. */
    role: "link" | "code" | "embed";
    /** The tag that holds it. */
    tag: Range;
}
/** What the checks and the additions need of an HTML file. Offsets are in its text. */
export interface BuiltPage {
    title: string;
    ids: Set<string>;
    links: BuiltLink[];
    /** The address in its `<base>`. */
    base?: string;
    /** It only forwards to another address. */
    redirects: boolean;
    /** The tags that state its canonical address. */
    canonical: Range[];
    /** Where tags can be added. Both are undefined in a piece of HTML that is no whole page. */
    headEnd?: number;
    bodyEnd?: number;
}
/** Latin-1 maps bytes to characters one to one, so a file in an unknown encoding is written back as it was. */
export declare function readHtml(path: string): {
    text: string;
    encoding: BufferEncoding;
};
export declare function scanPage(html: string): BuiltPage;
