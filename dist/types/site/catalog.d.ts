import type { Docstring, Found } from "../languages/api.js";
import type { PageDraft } from "./draft.js";
import type { DocstringNode } from "./nodes.js";
import type { Spot } from "./passage.js";
/** A heading or `@id` that `@ref` can name. */
export interface Label {
    page: string;
    id: string;
    title: string;
    spot: Spot;
    /** From `@id`. It wins over headings that merely have that title. */
    explicit: boolean;
}
/** One item of the API in a page: the docstrings that one line of `@docs` names. */
export interface Entry {
    docstrings: [Docstring, ...Docstring[]];
    key: string;
    anchor: string;
    draft: PageDraft;
    /** The line that asks for it. */
    spot: Spot;
    canonical: boolean;
    node: DocstringNode;
}
export declare const keyOf: ({ language, key, name }: Docstring, own?: string) => string;
/** One docstring for each thing that was found; several mean that the query is ambiguous. */
export declare const rivalsOf: ({ found }: Found) => Docstring[];
/** All that can be referred to by name. */
export declare class Catalog {
    #private;
    /** A block or a generated page includes docstrings that only running code could list. */
    incomplete: boolean;
    /** Several under one name mean that it is ambiguous. */
    readonly labels: Map<string, Label[]>;
    /** The canonical entries, by key. */
    readonly entries: Map<string, Entry>;
    /** The entries of blocks with `canonical=false`. */
    readonly repeats: Entry[];
    /** Docstrings that count as being in the manual. */
    readonly covered: Set<Docstring>;
    /** Docstrings whose text is in some page, and so has been checked. */
    readonly shown: Set<Docstring>;
    constructor(
    /** A block or a generated page includes docstrings that only running code could list. */
    incomplete: boolean);
    addLabel(name: string, label: Label): void;
    addEntry(entry: Entry): void;
    /** Where a reference to what was found leads. */
    entryFor({ found, key }: Found): Entry | undefined;
}
