import type katex from "katex";
import type { Nodes } from "mdast";
import type { PageContext } from "./context.js";
export type Katex = typeof katex;
export type Typeset = (tex: string, display: boolean) => {
    html: string;
} | {
    problem: string;
};
/** Typesets the formulas of one page, where a macro that one defines holds for those after it. */
export declare function typesetter({ renderToString }: Katex, siteMacros: Readonly<Record<string, string>>): Typeset;
export declare function math(node: Nodes & {
    value: string;
}, page: PageContext): string;
