import type { PublishedSite } from "./site.js";
/** Removes our patch releases beyond `keep_patches`. The 404 page leads their readers to the newest patch. */
export declare function retireOldPatches({ tree, manifest, config }: PublishedSite): Promise<void>;
