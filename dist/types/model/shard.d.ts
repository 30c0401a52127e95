export interface Shard {
    /** From 1. */
    index: number;
    count: number;
}
/** Reads `2/4`. `option` names where it was written. */
export declare function parseShard(text: string, option: string): Shard;
/** Deals items out in turn, so that shares differ by one at most, and every machine deals alike. */
export declare const shareOf: <Item>(items: readonly Item[], shard: Shard | undefined) => Item[];
