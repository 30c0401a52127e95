import type { Nodes } from "mdast";
/** How a tool makes an anchor of a heading, and of its repeats, which count from 1. */
export interface SlugStyle {
    of(heading: Nodes): string;
    repeat(slug: string, count: number): string;
}
export declare const titleOf: (node: Nodes) => string;
/** Documenter makes its anchors of the Markdown, with the marks of emphasis and links still in it. */
export declare function markedText(node: Nodes): string;
/** Documenter's anchor for a text. In both dialects it is also the name by which `@ref` finds a heading. */
export declare const labelOf: (text: string) => string;
export declare const SLUG_STYLES: {
    github: {
        of: (heading: Nodes) => string;
        repeat: (slug: string, count: number) => string;
    };
    documenter: {
        of: (heading: Nodes) => string;
        repeat: (slug: string, count: number) => string;
    };
};
/** Hands out the anchors of one page, each once. */
export declare class Slugger {
    #private;
    private readonly style;
    private readonly taken;
    constructor(style: SlugStyle, taken: Set<string>);
    claim(slug: string): string;
}
