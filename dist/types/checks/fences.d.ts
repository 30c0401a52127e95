import type { Languages } from "../languages/registry.js";
import type { Fence } from "../markdown/fences.js";
import { type Spot } from "../site/passage.js";
/** The tags that docmend acts on and that `tag` may be a slip for. */
export declare function tagsMeant(tag: string, code: string, languages: Languages): string[];
export declare function checkFence(fence: Fence, spot: Spot, languages: Languages): void;
