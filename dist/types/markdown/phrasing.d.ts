import type { PhrasingContent } from "mdast";
/** Takes the white space off both ends, in place, and leaves out any text that is then empty. */
export declare function withTrimmedEnds(nodes: readonly PhrasingContent[]): PhrasingContent[];
