import type { Contents } from "./contents.js";
import type { Navigation, Position } from "./navigation.js";
/** Up to this many entries, every page carries the whole menu. */
export declare const MOST_FOR_WHOLE_MENU = 60;
/** `contents` is there for a site with too many entries for the whole menu. */
export declare function sidebar(navigation: Navigation, position: Position, root: string, contents?: Contents): string;
