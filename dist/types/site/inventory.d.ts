import type { Catalog } from "./catalog.js";
import type { InventoryItem, Page, Site } from "./model.js";
/** Pages, the headings whose title is unique, and docstrings. */
export declare function inventoryOf(pages: readonly Page[], titles: ReadonlyMap<string, string>, catalog: Catalog): InventoryItem[];
/** objects.inv, in Sphinx's format, which Documenter writes too. */
export declare function encodeInventory(site: Pick<Site, "config" | "pages" | "inventory" | "version">): Uint8Array;
export interface ForeignItem {
    name: string;
    domain: string;
    role: string;
    /** From the top of that project's site. */
    address: string;
}
/** Throws if the bytes are not an inventory. */
export declare function decodeInventory(bytes: Buffer): ForeignItem[];
