import type { Heading, List, Table } from "mdast";
import type { Admonition } from "../../../site/nodes.js";
import type { PageContext } from "./context.js";
export declare function heading({ depth, data, children }: Heading, page: PageContext): string;
export declare function list({ ordered, start, spread, children }: List, page: PageContext): string;
export declare function table({ align, children: [head, ...body] }: Table, page: PageContext): string;
export declare function admonition({ kind, title, id, children }: Admonition, page: PageContext): string;
