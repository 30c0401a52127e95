import { type Value } from "../../languages/julia/values/value.js";
import type { PageEntry } from "../schema.js";
import type { Key, Settings } from "./settings.js";
/** Turns Documenter's `pages` into ours. */
export declare class PageReader {
    #private;
    private readonly settings;
    private readonly isGenerated;
    /** The paths of the pages that were read, relative to the source folder. */
    readonly listed: Set<string>;
    /** Some entry could not be read. */
    isPartial: boolean;
    constructor(settings: Settings, isGenerated: (page: string) => boolean);
    list(items: readonly Value[], key: Key): PageEntry[];
}
