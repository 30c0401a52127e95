import type { Root } from "mdast";
import type { Extension } from "micromark-util-types";
export type ParseSegment = (segment: string, isFirst: boolean, extensions: Extension[]) => Promise<Root>;
/** The tree that one call of `parse` would give, in linear time. Throws `PastLimit`. */
export declare function parseInSegments(text: string, parse: ParseSegment, windowLines?: number): Promise<Root>;
