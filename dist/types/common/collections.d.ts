export declare function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void;
/** Groups and their items keep their order. Node 20 has no `Map.groupBy`. */
export declare function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]>;
