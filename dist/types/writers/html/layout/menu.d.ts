export interface MenuEntry {
    /** Its place in reading order among all entries, from 0. */
    order: number;
    title: string;
    /** Undefined for a bare group. */
    address?: string;
    children: MenuEntry[];
}
export interface MenuView {
    /** See `Place.root`. */
    root: string;
    current?: MenuEntry;
    isOpen(group: MenuEntry): boolean;
    /** The items within a group. */
    itemsOf(group: MenuEntry): string;
}
/** The index of the entry that is, or holds, the one with this order. */
export declare const indexOfOrder: (entries: readonly MenuEntry[], order: number) => number;
export declare function menuLink(entry: MenuEntry, root: string, attributes?: string): string;
export declare const menuItems: (entries: readonly MenuEntry[], view: MenuView) => string;
