import type { Heading } from "mdast";
import type { DocstringNode } from "../../../site/nodes.js";
import type { PageContext } from "./context.js";
/** A heading in a docstring, whose author cannot know the level of the page's headings around it. */
export declare const rubric: ({ data, children }: Heading, page: PageContext) => string;
export declare function docstring(node: DocstringNode, page: PageContext): string;
