import type { BlockContent, DefinitionContent, List, PhrasingContent } from "mdast";
export type Block = BlockContent | DefinitionContent;
export declare const text: (value: string) => PhrasingContent;
export declare const code: (value: string) => PhrasingContent;
/** It may name something of another package, so it stays plain text where it does not resolve. */
export declare function optionalReference(target: string, shown: PhrasingContent): PhrasingContent;
/** Puts a term before the first paragraph of its description. */
export declare function described(term: PhrasingContent[], description: Block[], separator?: string): Block[];
export declare function listOf(items: readonly Block[][], start?: number): List;
export declare const isNote: (name: string) => boolean;
export declare function note(name: string, children: Block[], title?: string): Block;
