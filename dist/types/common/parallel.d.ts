/** Works through `items` with at most `width` at once. */
export declare function inParallel<Item>(items: IterableIterator<Item>, width: number, work: (item: Item) => Promise<void>): Promise<void>;
